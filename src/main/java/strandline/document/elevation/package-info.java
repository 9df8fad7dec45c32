/** The heights, and the strokes on them. */
package strandline.document.elevation;
