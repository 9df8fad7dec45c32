/** Chains of barrier islands, and their edits. */
package strandline.document.barriers;
