/** Pens, symbols and ornament that know no map. */
package strandline.draw.art;
