/** Lists of what is on a map: the gazetteer, the hex key and GeoJSON. */
package strandline.io.export.tables;
