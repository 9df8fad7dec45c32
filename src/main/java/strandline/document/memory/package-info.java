/** What a map keeps but does not show. */
package strandline.document.memory;
