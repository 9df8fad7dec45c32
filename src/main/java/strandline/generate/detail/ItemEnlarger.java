package strandline.generate.detail;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.ItemShape;
import strandline.document.MapDocument;
import strandline.document.places.PlaceItem;
import strandline.document.sheet.Enlargement;
import strandline.geometry.Point;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;
import strandline.style.CoverKind;

/**
 * Answers the items that enlarge themselves, from what has been worked out for the detail so far.
 *
 * @param places the parent's, where they stand on the detail
 */
record ItemEnlarger(DetailEnlargement view, DetailLineWiggles wiggles, DetailCover cover, List<PlaceItem> places)
        implements Enlargement {
    /** Areas come before the things that stand on them. */
    List<Item<?>> all() {
        return parent().items()
                .<Item<?>>flatMap(item -> item.enlarged(this).stream())
                .sorted(Comparator.comparing(item -> !(item.shape() instanceof ItemShape.Area)))
                .toList();
    }

    @Override
    public MapDocument parent() {
        return view.parent();
    }

    @Override
    public double symbolGrowth() {
        return view.sheet().world().detail() / parent().world().detail();
    }

    @Override
    public Point of(Point onParent) {
        return view.of(onParent);
    }

    @Override
    public Region of(Region onParent) {
        return view.of(onParent);
    }

    @Override
    public Region wiggled(Region onParent) {
        return wiggles.of(onParent);
    }

    @Override
    public List<Line> way(Line onParent, List<ItemId> stops, boolean bySea) {
        List<Line> runs = new ArrayList<>(wiggles.ofWay(onParent, bySea));
        // A port has moved to the waterside.
        for (PlaceItem stop : places) {
            if (!(stop instanceof PlaceItem.Place place) || !stops.contains(place.id())) continue;
            Point from = of(parent().places()
                    .find(place.id(), PlaceItem.Place.class)
                    .orElseThrow()
                    .at());
            double distance = from.distance(place.at());
            if (distance > 0.01) runs.replaceAll(run -> Curves.dragged(run, from, place.at(), 10 + 2 * distance));
        }
        return runs;
    }

    @Override
    public boolean hasCover(CoverKind kind, Region onDetail) {
        return cover.inherits(kind, onDetail);
    }
}
