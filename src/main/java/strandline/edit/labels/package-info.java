/** Renames features and shapes labels. */
package strandline.edit.labels;
