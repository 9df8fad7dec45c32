/** Sows cover by height and climate, and finds the tracts worth a name. */
package strandline.generate.cover;
