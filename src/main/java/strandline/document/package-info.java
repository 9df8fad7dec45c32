/** The immutable project and its maps, and edits as data. Each layer has a subpackage for its items and its edits. */
package strandline.document;
