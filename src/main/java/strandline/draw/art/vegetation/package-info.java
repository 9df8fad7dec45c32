/** Trees and woods. */
package strandline.draw.art.vegetation;
