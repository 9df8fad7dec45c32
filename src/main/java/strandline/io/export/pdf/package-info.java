/** PDF: single sheets, posters, atlases and files for a print shop. */
package strandline.io.export.pdf;
