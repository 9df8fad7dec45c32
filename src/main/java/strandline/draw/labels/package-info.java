/** Labels and their halos. */
package strandline.draw.labels;
