package strandline.io.export.pdf;

import org.jspecify.annotations.Nullable;
import strandline.geometry.Box;
import strandline.geometry.Point;

/** A box on a page of an atlas that leads to a sheet, or to a spot on it. */
record AtlasLink(Box box, String sheet, @Nullable Point spot) {}
