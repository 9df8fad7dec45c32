package strandline.document;

import strandline.common.JsonName;
import strandline.document.barriers.ChainEdit;
import strandline.document.coastline.CoastGesture;
import strandline.document.cover.CoverEdit;
import strandline.document.edits.ItemEdit;
import strandline.document.edits.MapEdit;
import strandline.document.edits.PlayEdit;
import strandline.document.edits.SheetEdit;
import strandline.document.elevation.HeightGesture;
import strandline.document.labels.LabelEdit;
import strandline.document.places.PlaceEdit;
import strandline.document.realms.RealmEdit;
import strandline.document.rivers.RiverEdit;

/**
 * One thing that a tool or an edit script asks for, as data in sheet millimetres. Each record's {@link JsonName} is its
 * {@code op} in scripts and project files, and its components are the keys: never rename those.
 */
public sealed interface Edit
        permits CoastGesture,
                HeightGesture,
                ChainEdit,
                RiverEdit,
                CoverEdit,
                PlaceEdit,
                RealmEdit,
                LabelEdit,
                ItemEdit,
                MapEdit,
                PlayEdit,
                SheetEdit {
    default String op() {
        return Keyword.of(getClass());
    }

    default String title() {
        return Keyword.title(op());
    }
}
