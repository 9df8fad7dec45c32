/** Mountains and hills, one by one or joined into chains. */
package strandline.draw.art.relief;
