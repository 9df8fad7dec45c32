/** What the editor keeps on disk between runs. */
package strandline.editor.storage;
