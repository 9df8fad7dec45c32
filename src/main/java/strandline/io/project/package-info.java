/** Project files and their migrations, style files and edit scripts. */
package strandline.io.project;
