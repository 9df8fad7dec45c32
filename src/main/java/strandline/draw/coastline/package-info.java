/** The shore's ink and the marks on the sea. */
package strandline.draw.coastline;
