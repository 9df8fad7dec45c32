/** Pens, symbols and ornament. Nothing here reads a map. */
package strandline.draw.art;
