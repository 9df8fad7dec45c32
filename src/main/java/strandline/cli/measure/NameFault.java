package strandline.cli.measure;

import strandline.geometry.Point;

/** A place on a sheet where a name does harm. */
record NameFault(String name, Point at, String what) {}
