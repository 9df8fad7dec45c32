/** Plane and grid mathematics, with no map in it. */
package strandline.geometry;
