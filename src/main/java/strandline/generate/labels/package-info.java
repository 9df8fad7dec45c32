/** Decides what deserves a name, and places the names together. */
package strandline.generate.labels;
