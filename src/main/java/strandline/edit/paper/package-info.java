/** Changes of paper and scale. */
package strandline.edit.paper;
