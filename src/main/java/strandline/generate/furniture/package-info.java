/** Finds room for the furniture, and lays out the grid. */
package strandline.generate.furniture;
