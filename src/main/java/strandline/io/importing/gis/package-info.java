/** Reads GeoJSON, TopoJSON and shapefiles. */
package strandline.io.importing.gis;
