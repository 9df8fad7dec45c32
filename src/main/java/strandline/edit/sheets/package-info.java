/** Detail sheets: making them, and keeping them true to their parents. */
package strandline.edit.sheets;
