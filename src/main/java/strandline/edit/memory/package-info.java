/** Keeps what a map does not show up to date, and brings it back. */
package strandline.edit.memory;
