/** Numbers on a lattice: distances, contours, drainage and least-cost search. */
package strandline.geometry.grid;
