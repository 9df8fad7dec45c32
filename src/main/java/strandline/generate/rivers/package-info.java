/** Finds where rain runs, and keeps rivers true to the ground. */
package strandline.generate.rivers;
