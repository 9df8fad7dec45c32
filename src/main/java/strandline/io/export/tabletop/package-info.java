/** Packages for virtual tabletops. */
package strandline.io.export.tabletop;
