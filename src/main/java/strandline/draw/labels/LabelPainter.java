package strandline.draw.labels;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.common.Scalars;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.drawings.DrawingGroup;
import strandline.document.furniture.FurniturePiece;
import strandline.document.labels.Label;
import strandline.draw.Mark;
import strandline.draw.PaintContext;
import strandline.generate.labels.Leader;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Arc;
import strandline.geometry.shapes.Region;
import strandline.style.CoverKind;
import strandline.style.LabelRole;
import strandline.style.Pen;
import strandline.style.Style;
import strandline.style.text.Typesetter;

/** The labels that are shown, as text marks. */
public final class LabelPainter {
    private static final double LEADER_MM = 0.17;

    private LabelPainter() {}

    /** A name is hidden along with the layer of what it names. */
    public static boolean isShown(Label label, MapDocument map) {
        return !shown(List.of(label), map).isEmpty();
    }

    /** One pass over the hidden layers serves all the labels. */
    private static List<Label> shown(List<Label> labels, MapDocument map) {
        if (!map.shows(LayerId.LABELS)) return List.of();
        Set<ItemId> features =
                labels.stream().map(label -> label.featureOrNone()).collect(Collectors.toCollection(HashSet::new));
        for (LayerId layer : map.hidden()) for (Item<?> item : map.layer(layer).items()) features.remove(item.id());
        features.removeAll(DrawingGroup.hiddenDrawings(map));
        return labels.stream()
                .filter(label -> label.shown().isPresent() && features.contains(label.featureOrNone()))
                .toList();
    }

    public static List<Mark.Text> paint(MapDocument map, Typesetter typesetter) {
        return shown(map.labels().items(), map).stream()
                .flatMap(label -> paint(label, map.style(), typesetter).stream())
                .toList();
    }

    public static Optional<Mark.Text> paint(Label label, Style style, Typesetter typesetter) {
        return label.shown().map(arc -> Mark.Text.of(label.set(typesetter, style), arc));
    }

    /** Names get a halo, which partly covers whatever line or symbol is still under them. */
    public static List<Mark> withHalos(List<Mark.Text> labels, PaintContext context) {
        Style.Halos halos = context.style().halos();
        List<Mark> marks = new ArrayList<>();
        List<Box> panels = context.map().shows(LayerId.FURNITURE)
                ? context.map().furniture().items().stream()
                        .map(FurniturePiece::bounds)
                        .toList()
                : List.of();
        Region land = context.map().land();
        Set<Point> amongMountains = context.map().labels().items().stream()
                .filter(label -> context.style().look(CoverKind.MOUNTAIN).drawn()
                        && (label.role() == LabelRole.PEAK || label.role() == LabelRole.RANGE))
                .flatMap(label -> label.shown().map(Arc::at).stream())
                .collect(Collectors.toSet());
        for (Mark.Text label : labels) {
            Point at = label.arc().at();
            if (!label.bounds().grown(PaintContext.MARGIN_MM).meets(context.area())
                    || panels.stream().anyMatch(panel -> panel.contains(at))) continue;
            Pen halo = (land.contains(at) ? halos.land() : halos.water()).scaled(context.detail());
            if (!halo.draws()) continue;
            // Among mountain strokes, a name reads only if the gaps between its letters are covered too.
            if (amongMountains.contains(at)) halo = halo.scaled(1.8);
            marks.add(Mark.Stroke.of(
                    label.outline().get(),
                    new Pen(
                            halo.colour(),
                            halo.width() * Scalars.clamp(label.text().em() / 4, 0.8, 1.5))));
        }
        for (Mark.Stroke leader : leaders(context.map(), context.typesetter())) {
            // Without a halo, a leader is lost among the strokes of mountains.
            if (halos.land().draws())
                marks.add(Mark.Stroke.of(
                        leader.path(),
                        new Pen(halos.land().colour(), 3.5 * leader.pen().width())));
            marks.add(leader);
        }
        marks.addAll(labels);
        return marks;
    }

    /** The lines that join names to what they name, each in its name's colour. */
    public static List<Mark.Stroke> leaders(MapDocument map, Typesetter typesetter) {
        return shown(map.labels().items().stream().filter(Label::leader).toList(), map).stream()
                .flatMap(label -> Leader.of(label, map, typesetter).stream()
                        .map(leader -> Mark.Stroke.of(
                                leader.line(),
                                new Pen(
                                        label.lettering(map.style()).colour(),
                                        LEADER_MM * Math.max(1, map.sheet().detail())))))
                .toList();
    }

    /** Where the leaders of two maps differ. One changes with its feature, even if its label does not. */
    public static List<Box> changedLeaders(MapDocument before, MapDocument after, Typesetter typesetter) {
        return Stream.concat(before.labels().items().stream(), after.labels().items().stream())
                .filter(Label::leader)
                .filter(label ->
                        !before.labels().find(label.id()).equals(after.labels().find(label.id()))
                                || !Leader.of(label, before, typesetter).equals(Leader.of(label, after, typesetter)))
                .flatMap(label -> Stream.of(before, after).flatMap(map -> Leader.of(label, map, typesetter).stream()))
                .map(leader ->
                        leader.line().bounds().grown(Math.max(1, after.sheet().detail())))
                .toList();
    }
}
