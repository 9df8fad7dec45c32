/** Spreads realms from capitals. */
package strandline.generate.realms;
