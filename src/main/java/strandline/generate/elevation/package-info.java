/** Drafts heights above and below the sea. */
package strandline.generate.elevation;
