/** Applies edits and keeps the layers in step. Each layer has a room for its stage. */
package strandline.edit;
