/** Reads text in any encoding, and writes files that are never half written. */
package strandline.io.files;
