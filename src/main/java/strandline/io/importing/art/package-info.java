/** Reads fonts, symbols and art packs. */
package strandline.io.importing.art;
