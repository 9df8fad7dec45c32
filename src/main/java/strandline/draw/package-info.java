/** Turns a map into a {@code Drawing}, which every output is made from. Each layer has a subpackage for its painters. */
package strandline.draw;
