/** Brushes the heights, and fits them to the shore. */
package strandline.edit.elevation;
