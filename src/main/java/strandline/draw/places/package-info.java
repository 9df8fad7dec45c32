/** Places' symbols, roads and bridges. */
package strandline.draw.places;
