/** Journeys: what the ground is like to cross, and the quickest way over it. */
package strandline.generate.travel;
