package strandline.document.memory;

import java.util.List;
import java.util.function.Function;
import strandline.common.JsonName;
import strandline.document.FeatureInfo;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.elevation.HeightEdit;
import strandline.document.elevation.HeightField;
import strandline.geometry.Box;
import strandline.geometry.Point;

/**
 * What one hand edit changed, in its own layer and in those that followed, so that removing it can put all that back.
 * Generated symbols are left out, since sowing them again gives the same ones.
 *
 * @param edits the ids by which it is listed
 * @param zone around everything that it touched
 * @param stale whether something not recorded here has changed the zone since, so that what is put back must be checked
 * @param was the items that it changed or took away, as they were
 * @param made the ids of the items and height strokes that it added
 * @param woke those of them that had been asleep
 * @param strokes the height strokes that it moved, as they were
 * @param ground the patches of the elevation's draft that it changed, as they were
 */
public record EditRecord(
        List<ItemId> edits,
        Box zone,
        boolean stale,
        List<Item<?>> was,
        List<ItemId> made,
        List<ItemId> woke,
        List<HeightEdit> strokes,
        List<HeightField> ground,
        @JsonName("lore") List<InfoChange> infoChanges) {
    /** One feature's name, notes and secrecy before and after. */
    public record InfoChange(FeatureInfo was, FeatureInfo now) {
        /** Today's with this change taken back, except where it has been changed again. */
        public FeatureInfo reverted(FeatureInfo today) {
            return new FeatureInfo(
                    today.id(),
                    back(FeatureInfo::name, today),
                    today.name().equals(now.name()) ? back(FeatureInfo::given, today) : today.given(),
                    back(FeatureInfo::notes, today),
                    back(FeatureInfo::secret, today),
                    back(FeatureInfo::secretName, today),
                    back(FeatureInfo::playerNotesOrEmpty, today));
        }

        private <V> V back(Function<FeatureInfo, V> part, FeatureInfo today) {
            return part.apply(part.apply(today).equals(part.apply(now)) ? was : today);
        }
    }

    public EditRecord {
        edits = List.copyOf(edits);
        was = List.copyOf(was);
        made = List.copyOf(made);
        woke = List.copyOf(woke);
        strokes = List.copyOf(strokes);
        ground = List.copyOf(ground);
        infoChanges = List.copyOf(infoChanges);
    }

    public EditRecord staled() {
        return stale ? this : recalling(was, ground);
    }

    /** A stale copy with other things to put back. */
    public EditRecord recalling(List<Item<?>> items, List<HeightField> patches) {
        return new EditRecord(edits, zone, true, items, made, woke, strokes, patches, infoChanges);
    }

    public EditRecord shifted(Point by) {
        return new EditRecord(
                edits,
                zone.shifted(by).rounded(),
                stale,
                was.stream().<Item<?>>map(item -> item.shifted(by)).toList(),
                made,
                woke,
                strokes.stream().map(stroke -> stroke.shifted(by)).toList(),
                ground.stream().map(patch -> patch.reframed(by, Box.EMPTY)).toList(),
                infoChanges);
    }
}
