/** Rivers and tarns. */
package strandline.draw.rivers;
