package strandline.draw.labels;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import strandline.document.Item;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.furniture.Ornament;
import strandline.document.labels.Label;
import strandline.draw.Mark;
import strandline.draw.Scene;
import strandline.geometry.Arc;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.Region;
import strandline.geometry.Scalars;
import strandline.style.CoverKind;
import strandline.style.LabelRole;
import strandline.style.Pen;
import strandline.style.Style;
import strandline.style.text.Typesetter;

/** The labels that are shown, as text marks. */
public final class LabelPainter {
    private LabelPainter() {}

    /** A name is hidden along with the layer of what it names. */
    public static boolean isShown(Label label, MapDocument map) {
        return !shown(List.of(label), map).isEmpty();
    }

    /** One pass over the hidden layers serves all the labels. */
    private static List<Label> shown(List<Label> labels, MapDocument map) {
        if (!map.shows(LayerId.LABELS)) return List.of();
        Set<String> features = labels.stream()
                .map(label -> String.valueOf(label.feature()))
                .collect(Collectors.toCollection(HashSet::new));
        for (LayerId layer : map.hidden()) for (Item<?> item : map.layer(layer).items()) features.remove(item.id());
        return labels.stream()
                .filter(label -> label.shown().isPresent() && features.contains(String.valueOf(label.feature())))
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

    /** Names get a halo, which veils whatever line or symbol is still under them. */
    public static List<Mark> withHalos(List<Mark.Text> labels, Scene scene) {
        Style.Halos halos = scene.style().halos();
        List<Mark> marks = new ArrayList<>();
        List<Box> panels = scene.map().shows(LayerId.FURNITURE)
                ? scene.map().furniture().items().stream().map(Ornament::bounds).toList()
                : List.of();
        Region land = scene.map().land();
        Set<Point> amongMountains = scene.map().labels().items().stream()
                .filter(label -> scene.style().look(CoverKind.MOUNTAIN).drawn()
                        && (label.role() == LabelRole.PEAK || label.role() == LabelRole.RANGE))
                .flatMap(label -> label.shown().map(Arc::at).stream())
                .collect(Collectors.toSet());
        for (Mark.Text label : labels) {
            Point at = label.arc().at();
            if (!label.bounds().grown(Scene.MARGIN_MM).meets(scene.area())
                    || panels.stream().anyMatch(panel -> panel.contains(at))) continue;
            Pen halo = (land.contains(at) ? halos.land() : halos.water()).scaled(scene.detail());
            if (!halo.draws()) continue;
            // Among mountain strokes, a name reads only if the gaps between its letters are veiled too.
            if (amongMountains.contains(at)) halo = halo.scaled(1.8);
            marks.add(Mark.Stroke.of(
                    label.outline().get(),
                    new Pen(
                            halo.colour(),
                            halo.width() * Scalars.clamp(label.text().em() / 4, 0.8, 1.5))));
        }
        marks.addAll(labels);
        return marks;
    }
}
