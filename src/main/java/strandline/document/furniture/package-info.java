/** The cartouche, compass, scale bar and legend. */
package strandline.document.furniture;
