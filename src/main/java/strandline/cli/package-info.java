/** The commands. Each reads a project, asks the mapEditor for a change, and hands the result to the exporter. */
package strandline.cli;
