/** Measures the quality of generated maps from their exports, for {@code strandline figures}. */
package strandline.cli.measure;
