/** Borders and realms' colours. */
package strandline.draw.realms;
