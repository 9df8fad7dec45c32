/** Small controls with their view models, and the bindings that join the two. */
package strandline.editor.controls;
