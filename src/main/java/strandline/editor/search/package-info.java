/** The search field, which finds commands, tools, settings and places. */
package strandline.editor.search;
