/** Makes up names from word lists. */
package strandline.generate.names;
