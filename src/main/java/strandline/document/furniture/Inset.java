package strandline.document.furniture;

import strandline.document.MapDocument;
import strandline.geometry.Box;

/**
 * A small copy of a detail sheet. It is a whole map, so that its parent can be drawn without the project.
 *
 * @param sheet the id of the detail
 * @param region the part of the parent that it shows
 * @param source a checksum of the detail as it was copied
 * @param map without fonts and symbols, which are the parent's
 */
public record Inset(String sheet, Box region, int source, MapDocument map) {
    public Inset {
        region = region.rounded();
    }

    public Inset with(MapDocument other) {
        return new Inset(sheet, region, source, other);
    }
}
