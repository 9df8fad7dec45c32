/** SVG and the web map. */
package strandline.io.export.web;
