/** Writes maps as pictures, pages and data. */
package strandline.io.export;
