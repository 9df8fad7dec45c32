/** Brings other programs' files into a map. */
package strandline.io.importing;
