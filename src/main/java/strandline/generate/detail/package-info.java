/** Draws a part of one sheet larger, with what the smaller scale had no room for. */
package strandline.generate.detail;
