/** What surrounds the map: the palette of tools, the bar of their options, and the theme. */
package strandline.editor.shell;
