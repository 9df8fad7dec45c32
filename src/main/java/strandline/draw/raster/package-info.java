/** Turns marks into pixels. */
package strandline.draw.raster;
