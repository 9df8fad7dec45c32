/** Applies edits and keeps the layers in step. Each layer has a subpackage for its stage. */
package strandline.edit;
