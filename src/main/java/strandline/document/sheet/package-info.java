/** The paper, and how it lies on the world. */
package strandline.document.sheet;
