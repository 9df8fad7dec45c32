/** The sand and marsh of barrier islands. */
package strandline.draw.barriers;
