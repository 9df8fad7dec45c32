/** Realms, and their edits. */
package strandline.document.realms;
