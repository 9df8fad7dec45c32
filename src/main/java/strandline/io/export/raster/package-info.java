/** PNG, JPEG and other pixel outputs. */
package strandline.io.export.raster;
