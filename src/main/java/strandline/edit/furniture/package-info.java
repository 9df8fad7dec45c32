/** Keeps the furniture on clear paper. */
package strandline.edit.furniture;
