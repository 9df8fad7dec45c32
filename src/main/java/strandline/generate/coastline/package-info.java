/** Drafts coasts, and finds their bays, capes, islands and seas. */
package strandline.generate.coastline;
