/** How a sheet letters names, and the edits of lettering. */
package strandline.document.labels;
