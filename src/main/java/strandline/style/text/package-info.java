/** Fonts, shaping, and text on a curve. */
package strandline.style.text;
