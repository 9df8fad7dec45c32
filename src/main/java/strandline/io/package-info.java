/** Wires up everything that makes, reads and writes maps. */
package strandline.io;
