/** The land, its landforms, and the gestures that shape it. */
package strandline.document.coastline;
