/** Paints ground from one realm to another. */
package strandline.edit.realms;
