/** The frame, the furniture and the grid. */
package strandline.draw.furniture;
