package strandline.io.importing;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import strandline.io.importing.tables.ColumnRole;

/** What an import lets the mapmaker choose, for a dialog to show. It is offered even if the import then fails. */
public sealed interface ImportChoiceOffer {
    /** The picture, with what will be land marked on it. */
    record Sides(BufferedImage picture) implements ImportChoiceOffer {}

    /** The layers that the file has. */
    record Layers(List<String> names) implements ImportChoiceOffer {}

    /** A table's headers, and the one that was taken for each role. */
    record Columns(List<String> headers, Map<ColumnRole, String> taken) implements ImportChoiceOffer {}
}
