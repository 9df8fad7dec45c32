/** Builds barrier islands off gentle shores. */
package strandline.generate.barriers;
