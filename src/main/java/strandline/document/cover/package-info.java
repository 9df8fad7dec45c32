/** Trees, mountains and other cover, the tracts that they form, and their edits. */
package strandline.document.cover;
