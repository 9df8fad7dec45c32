package strandline.editor.tools;

import atlantafx.base.controls.Card;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import strandline.document.Refusal;
import strandline.document.project.ProjectSheet;
import strandline.document.sheet.Sheet;
import strandline.edit.sheets.DetailFraming;
import strandline.editor.aids.SheetOutlines;
import strandline.editor.session.MapSession;
import strandline.editor.session.OpenProject;
import strandline.editor.viewport.ToolOverlay;
import strandline.geometry.Box;
import strandline.geometry.Point;

/** Drags a box for a new detail sheet, or moves or resizes the box of one. */
final class DetailTool extends DragTool {
    private static final double SMALLEST_PX = 6;

    private final MapSession session;
    private final SheetOutlines outlines;
    private final BiConsumer<Box, Optional<ProjectSheet>> ask;
    private String aimedAt = "";

    /** {@code ask} offers a box for a new sheet, or for one to reframe. */
    DetailTool(Card card, MapSession session, BiConsumer<Box, Optional<ProjectSheet>> ask) {
        super(card);
        this.session = session;
        this.ask = ask;
        outlines = new SheetOutlines(session);
    }

    /** The next box is for this sheet. */
    void aimAt(String sheet) {
        aimedAt = sheet;
    }

    private Optional<ProjectSheet> held(Point start, double pixel) {
        return outlines.sheets().stream()
                .filter(sheet -> sheet.id().equals(aimedAt))
                .findFirst()
                .or(() -> outlines.edgeAt(start, SMALLEST_PX * pixel));
    }

    /** A corner resizes a box, and a side moves it. */
    private Box box(Point start, Point end, double pixel) {
        Box paper = session.map().sheet().bounds();
        Box old = held(start, pixel)
                .map(SheetOutlines::of)
                .filter(box -> Math.abs(box.inset(start)) < SMALLEST_PX * pixel)
                .orElse(null);
        if (old == null) return Box.of(List.of(paper.nearest(start), paper.nearest(end)));
        for (Point corner : old.outline().corners())
            if (corner.distance(start) < 2 * SMALLEST_PX * pixel)
                return Box.of(List.of(paper.nearest(old.centre().towards(corner, -1)), paper.nearest(end)));
        Box room = new Box(
                old.width() / 2, old.height() / 2, paper.maxX() - old.width() / 2, paper.maxY() - old.height() / 2);
        return old.shifted(room.nearest(old.centre().plus(end.minus(start))).minus(old.centre()));
    }

    @Override
    void finish(Point start, Pointer end) {
        if (start.distance(end.at()) < SMALLEST_PX * end.pixel()) {
            if (end.clicks() == 2) outlines.at(end.at(), end.grip()).ifPresent(sheet -> session.enter(sheet.id()));
            return;
        }
        Box box = box(start, end.at(), end.pixel());
        Optional<ProjectSheet> sheet = held(start, end.pixel());
        String parent = session.project().focus();
        OpenProject open = session.open();
        aimedAt = "";
        open.jobs()
                .then(() -> session.context().scheduler().whenUndisturbed(() -> {
                    if (open.equals(session.open())
                            && parent.equals(session.project().focus())) ask.accept(box, sheet);
                }));
    }

    @Override
    public boolean cancel() {
        aimedAt = "";
        return super.cancel();
    }

    @Override
    void paintDrag(ToolOverlay overlay, Point start, Point end) {
        Box box = box(start, end, overlay.pixel());
        Sheet parent = session.map().sheet();
        try {
            DetailFraming.Fit fit = DetailFraming.fit(
                    parent,
                    box,
                    held(start, overlay.pixel())
                            .map(sheet -> sheet.map().sheet())
                            .orElse(parent),
                    null,
                    null);
            overlay.dashed(
                    fit.region()
                            .grown(-fit.paper().neatline().minX() / fit.zoom())
                            .outline(),
                    SheetOutlines.COLOUR);
            overlay.area(box.outline(), SheetOutlines.COLOUR);
            overlay.caption(String.format(Locale.ROOT, "%.1f times larger", fit.zoom()), end);
        } catch (Refusal unfit) {
            overlay.line(box.outline(), ToolOverlay.WARNING);
            overlay.caption(
                    box.longSide() > parent.bounds().longSide() / 5 ? "Needs larger paper" : "Needs smaller paper",
                    end);
        }
    }

    @Override
    void paintIdle(ToolOverlay overlay, @Nullable Pointer pointer) {
        outlines.sheets().stream()
                .filter(sheet -> aimedAt.isEmpty() || sheet.id().equals(aimedAt))
                .flatMap(sheet -> SheetOutlines.of(sheet).outline().corners().stream())
                .forEach(overlay::handle);
    }
}
