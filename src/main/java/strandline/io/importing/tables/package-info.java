/** Reads CSV files and workbooks. */
package strandline.io.importing.tables;
