/** The edits that belong to no one layer. */
package strandline.document.edits;
