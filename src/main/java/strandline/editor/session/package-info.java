/** The open project, its queue of work, and its life as a file. It holds no controls. */
package strandline.editor.session;
