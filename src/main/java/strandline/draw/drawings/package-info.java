/** Paints free drawings: pen lines, arrows, areas and washes. */
package strandline.draw.drawings;
