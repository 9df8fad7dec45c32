/** Cover's symbols and washes. */
package strandline.draw.cover;
