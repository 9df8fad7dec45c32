/** Reads pictures and heightmaps. */
package strandline.io.importing.raster;
