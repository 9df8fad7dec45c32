/** Reads SVG drawings. */
package strandline.io.importing.svg;
