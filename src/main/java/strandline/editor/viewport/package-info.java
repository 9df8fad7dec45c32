/** The map on screen: tiles, camera and overlay. */
package strandline.editor.viewport;
