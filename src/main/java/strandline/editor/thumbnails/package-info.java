/** Pictures of places, cover, styles, designs and fonts in the map's style, and the controls that choose among them. */
package strandline.editor.thumbnails;
