/** The one raster under the ink: paper, tints, washes and hillshade. */
package strandline.draw.paper;
