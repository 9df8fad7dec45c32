package strandline.io.importing;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;

/** What an import lets the mapmaker choose, for a dialog to show. It is offered even if the import then fails. */
public sealed interface Offer {
    /** The picture, with what will be land marked on it. */
    record Sides(BufferedImage picture) implements Offer {}

    /** The layers that the file has. */
    record Layers(List<String> names) implements Offer {}

    /** A table's headers, and the one that was taken for each role. */
    record Columns(List<String> headers, Map<Column, String> taken) implements Offer {}
}
