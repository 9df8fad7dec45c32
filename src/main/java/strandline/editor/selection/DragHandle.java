package strandline.editor.selection;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import javafx.scene.paint.Color;
import strandline.common.Lazy;
import strandline.common.Scalars;
import strandline.document.Edit;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.ItemShape;
import strandline.document.barriers.BarrierChain;
import strandline.document.barriers.ChainEdit;
import strandline.document.coastline.CoastGesture;
import strandline.document.coastline.Landform;
import strandline.document.drawings.FreeDrawing;
import strandline.document.edits.ItemEdit;
import strandline.document.labels.Label;
import strandline.document.labels.LabelEdit;
import strandline.editor.viewport.ToolOverlay;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Arc;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.style.LabelStyle;
import strandline.style.text.TextBlock;

/** A grip on the selected thing: what dragging it to a point would do, and how that would look. */
public record DragHandle(String name, Point at, Function<Point, Edit> edit, BiConsumer<ToolOverlay, Point> preview) {
    public static final String MOVE = "Move";
    public static final String HOW_TO_MOVE_LAND = "To move this much land, drag its Move handle.";

    public static List<DragHandle> of(ItemPicker picker, ItemId id, double pixel) {
        List<DragHandle> handles = new ArrayList<>(shaping(picker, id, pixel));
        if (new DragRules(picker).needsMoveHandle(id)) handles.add(moving(picker, id, pixel));
        return handles;
    }

    /** It lies just outside the thing, where no drag that is meant for something else starts. */
    private static DragHandle moving(ItemPicker picker, ItemId id, double pixel) {
        Box box = picker.shape(id)
                .map(Face::bounds)
                .orElseGet(() -> picker.map().item(id).orElseThrow().bounds());
        Point at = picker.map().sheet().neatline().nearest(box.grown(8 * pixel).at(0, 0));
        Lazy<List<Line>> outline = new Lazy<>(() -> picker.outline(id));
        return new DragHandle(
                MOVE,
                at,
                to -> new ItemEdit.Move(id, to.minus(at).rounded()),
                (overlay, to) ->
                        outline.get().forEach(line -> overlay.line(line.shifted(to.minus(at)), ToolOverlay.ACCENT)));
    }

    private static List<DragHandle> shaping(ItemPicker picker, ItemId id, double pixel) {
        Item<?> item = picker.map().item(id).orElse(null);
        if (item instanceof Label label)
            return label.arc() == null ? List.of() : ofLabel(picker, label, label.arc(), pixel);
        if (item instanceof FreeDrawing drawing) return DrawingHandles.of(drawing);
        if (item instanceof BarrierChain chain) return ofChain(chain, pixel);
        if (item != null
                && item.shape() instanceof ItemShape.Spot
                && item.drawnWidth().isPresent())
            return List.of(resizing(item, item.drawnWidth().getAsDouble(), pixel));
        return picker.shape(id)
                .map(shape -> ofShape(
                        shape,
                        picker.map()
                                .coastline()
                                .landform(id)
                                .map(Landform::anchor)
                                .orElseGet(() -> shape.interiorPoint().rounded()),
                        pixel))
                .orElse(List.of());
    }

    private static List<DragHandle> ofLabel(ItemPicker picker, Label label, Arc arc, double pixel) {
        TextBlock text = picker.text(label);
        double half = text.width() / 2 + 1 + 6 * pixel;
        double lift = text.height() / 2 + 1 + 8 * pixel;
        Point end = arc.point(half, 0);
        Point start = arc.point(-half, 0);
        Point corner = arc.point(half, -lift - 6 * pixel);
        Point top = arc.point(0, lift);
        Point up = top.minus(arc.at()).unit();
        Point centre = arc.at();
        double perEm = Math.max(1e-6, text.em() * (label.name().length() - 1));
        return List.of(
                ofLabel("Turn", end, picker, label, to -> {
                    double angle = arc.angle()
                            + Math.toDegrees(
                                    to.minus(centre).angle() - end.minus(centre).angle());
                    return label.placed(
                            new Arc(centre, Math.abs(Math.IEEEremainder(angle, 360)) < 2 ? 0 : angle, arc.bend()),
                            label.size(),
                            label.spacing());
                }),
                ofLabel(
                        "Bend",
                        top,
                        picker,
                        label,
                        to -> label.placed(
                                new Arc(
                                                centre,
                                                arc.angle(),
                                                arc.bend()
                                                        + Math.toDegrees(2
                                                                        * to.minus(top)
                                                                                .dot(up)
                                                                        / (half * half))
                                                                * 100)
                                        .bentAtMost(Math.min(LabelEdit.ShapeLabel.MAX_BEND, 15_000 / half)),
                                label.size(),
                                label.spacing())),
                ofLabel(
                        "Resize",
                        corner,
                        picker,
                        label,
                        to -> label.placed(
                                arc,
                                Scalars.clamp(
                                        label.size() * to.distance(centre) / corner.distance(centre),
                                        LabelStyle.MIN_POINTS,
                                        LabelStyle.MAX_POINTS),
                                label.spacing())),
                ofLabel(
                        "Space",
                        start,
                        picker,
                        label,
                        to -> label.placed(
                                arc,
                                label.size(),
                                Scalars.clamp(
                                        label.spacing() + 2 * (to.distance(centre) - start.distance(centre)) / perEm,
                                        0,
                                        LabelStyle.MAX_SPACING))));
    }

    private static DragHandle ofLabel(
            String name, Point at, ItemPicker picker, Label label, Function<Point, Label> change) {
        return new DragHandle(
                name,
                at,
                to -> {
                    Label changed = change.apply(to);
                    Arc arc = Objects.requireNonNull(changed.arc());
                    return new LabelEdit.ShapeLabel(
                            label.id(), null, arc.angle(), arc.bend(), changed.size(), changed.spacing());
                },
                (overlay, to) -> ghost(overlay, picker, change.apply(to)));
    }

    public static void ghost(ToolOverlay overlay, ItemPicker picker, Label label) {
        Arc arc = label.arc();
        if (arc == null) return;
        overlay.area(picker.outline(label, arc), Color.WHITE);
        overlay.fill(picker.text(label).outline(arc), ToolOverlay.ACCENT);
    }

    private static DragHandle resizing(Item<?> item, double size, double pixel) {
        Box box = item.bounds();
        Point corner = box.at(1, 1).plus(8 * pixel, 8 * pixel);
        ToDoubleFunction<Point> scale = to -> Scalars.clamp(
                1 + (to.x() - corner.x() + to.y() - corner.y()) / (box.width() / 2 + box.height() / 2), 0.25, 5);
        return new DragHandle(
                "Resize",
                corner,
                to -> new ItemEdit.Resize(item.id(), size * scale.applyAsDouble(to)),
                (overlay, to) -> overlay.line(
                        box.outline().map(point -> box.centre().towards(point, scale.applyAsDouble(to))),
                        ToolOverlay.ACCENT));
    }

    private static List<DragHandle> ofChain(BarrierChain chain, double pixel) {
        MeasuredLine course = new MeasuredLine(chain.course());
        BarrierChain.Plan plan = chain.plan();
        Point middle = course.at(course.length() / 2);
        Point seaward = course.heading(course.length() / 2, 2).outward();
        Point third = course.at(course.length() / 3);
        Point outward = course.heading(course.length() / 3, 2).outward();
        Point rim = third.plus(outward.times(plan.width() / 2 + 8 * pixel));
        ToDoubleFunction<Point> lagoon = to -> Scalars.clamp(
                plan.lagoon() + to.minus(middle).dot(seaward), BarrierChain.MIN_LAGOON_MM, BarrierChain.MAX_LAGOON_MM);
        ToDoubleFunction<Point> width = to -> Scalars.clamp(
                plan.width() + to.minus(rim).dot(outward), BarrierChain.MIN_WIDTH_MM, BarrierChain.MAX_WIDTH_MM);
        Point first = chain.course().first();
        Point last = chain.course().last();
        return List.of(
                new DragHandle(
                        "Move end",
                        first,
                        to -> ChainEdit.ShapeChain.from(chain.id(), to),
                        (overlay, to) -> overlay.line(Line.of(course.at(course.nearest(to)), to), ToolOverlay.ACCENT)),
                new DragHandle(
                        "Move end",
                        last,
                        to -> ChainEdit.ShapeChain.to(chain.id(), to),
                        (overlay, to) -> overlay.line(Line.of(course.at(course.nearest(to)), to), ToolOverlay.ACCENT)),
                new DragHandle(
                        "Lagoon",
                        middle,
                        to -> ChainEdit.ShapeChain.lagoon(chain.id(), lagoon.applyAsDouble(to)),
                        (overlay, to) -> overlay.line(
                                Curves.offset(chain.course(), lagoon.applyAsDouble(to) - plan.lagoon()),
                                ToolOverlay.ACCENT)),
                new DragHandle(
                        "Width",
                        rim,
                        to -> ChainEdit.ShapeChain.width(chain.id(), width.applyAsDouble(to)),
                        (overlay, to) ->
                                overlay.band(chain.course(), width.applyAsDouble(to) / 2, ToolOverlay.ACCENT)));
    }

    private static List<DragHandle> ofShape(Face shape, Point anchor, double pixel) {
        Box box = shape.bounds().grown(8 * pixel);
        Point centre = box.centre();
        Point corner = box.at(1, 1);
        return List.of(
                ofShape(
                        "Turn",
                        box.at(0.5, 0),
                        shape,
                        to -> new CoastGesture.TransformShape(
                                anchor,
                                null,
                                Math.rint(Math.IEEEremainder(
                                        Math.toDegrees(to.minus(centre).angle()) + 90, 360)),
                                null,
                                false)),
                ofShape(
                        "Scale",
                        corner,
                        shape,
                        to -> new CoastGesture.TransformShape(
                                anchor,
                                null,
                                null,
                                Scalars.rounded(Scalars.clamp(to.distance(centre) / corner.distance(centre), 0.05, 20)),
                                false)));
    }

    private static DragHandle ofShape(
            String name, Point at, Face shape, Function<Point, CoastGesture.TransformShape> change) {
        return new DragHandle(name, at, change::apply, (overlay, to) -> {
            CoastGesture.TransformShape move = change.apply(to);
            overlay.line(shape.shell().map(move.motion(shape.bounds())::apply), ToolOverlay.ACCENT);
        });
    }
}
