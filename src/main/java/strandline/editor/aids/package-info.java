/** What the editor shows over the map whichever tool is in hand: its own marks, hover cards and heights. */
package strandline.editor.aids;
