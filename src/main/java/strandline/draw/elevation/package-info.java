/** Contours and hillshade. */
package strandline.draw.elevation;
