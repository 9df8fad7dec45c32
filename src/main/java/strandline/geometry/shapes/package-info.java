/** Lines and polygons, and the operations on them. */
package strandline.geometry.shapes;
