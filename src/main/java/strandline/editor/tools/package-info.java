/** The tools, which turn gestures into edits. */
package strandline.editor.tools;
