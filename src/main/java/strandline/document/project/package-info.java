/** A project: its sheets, and the links between them. */
package strandline.document.project;
