package strandline.io.export.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import strandline.document.project.Project;
import strandline.document.project.ProjectSheet;
import strandline.document.project.SheetCoordinates;
import strandline.generate.furniture.FurnitureGenerator;
import strandline.geometry.Box;
import strandline.geometry.Motion;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;
import strandline.io.export.GridReferences;
import strandline.style.Colour;
import strandline.style.Pen;
import strandline.style.Style;
import strandline.style.text.Typesetter;

/** What tells the reader of an atlas where a sheet lies: the key map's outlines, locators, and the neighbours' numbers. */
public record AtlasLocators(Project project, Typesetter typesetter) {
    /** A sheet this near, as a share of another's shorter side, is its neighbour. */
    private static final double NEIGHBOURLY_SHARE = 0.25;

    private static final double POINTS = 9;
    private static final Colour SEA = new Colour(0x55507F92);
    private static final Pen OUTLINE = new Pen(PageMarks.ACCENT, 0.45);
    private static final Pen CASING = new Pen(Colour.WHITE.faded(0.7), 1);

    String number(ProjectSheet sheet) {
        return String.valueOf(
                1 + project.tree().stream().map(ProjectSheet::id).toList().indexOf(sheet.id()));
    }

    ProjectSheet top(ProjectSheet sheet) {
        return project.parentOf(sheet).map(this::top).orElse(sheet);
    }

    /** Where one sheet's frame lies on another. */
    private Box frameOn(ProjectSheet framed, ProjectSheet under) {
        return SheetCoordinates.moved(
                SheetCoordinates.moved(framed.map().sheet().neatline(), SheetCoordinates.toTopSheet(project, framed)),
                SheetCoordinates.toTopSheet(project, under).inverse());
    }

    /** Numbered outlines of sheets on a map of {@code under}, which {@code placed} puts on the page. */
    void outlines(AtlasPage page, ProjectSheet under, List<ProjectSheet> sheets, Motion placed, boolean key) {
        List<Box> boxes = sheets.stream()
                .map(sheet -> SheetCoordinates.moved(frameOn(sheet, under), placed))
                .toList();
        for (Box box : boxes) {
            if (key) page.marks().stroke(box.outline(), CASING);
            page.marks().stroke(box.outline(), key ? OUTLINE : OUTLINE.scaled(0.55));
        }
        List<Box> taken = new ArrayList<>();
        if (!key)
            under.map()
                    .labels()
                    .items()
                    .forEach(label -> label.shown()
                            .ifPresent(arc -> taken.add(
                                    label.set(typesetter, under.map().style()).bounds(arc))));
        for (int i = 0; i < boxes.size(); i++) {
            // A small box has its number beside it, and not over it.
            Box rim = boxes.get(i).grown(boxes.get(i).shortSide() < 12 ? 2.2 : 0);
            Point at = Stream.of(
                            rim.at(0, 0),
                            rim.at(1, 0),
                            rim.at(0, 1),
                            rim.at(1, 1),
                            rim.at(0.5, 0),
                            rim.at(0.5, 1),
                            rim.at(0, 0.5),
                            rim.at(1, 0.5))
                    .min(Comparator.comparingLong(spot ->
                            taken.stream().filter(Box.around(spot, 2.6)::meets).count()))
                    .orElseThrow();
            Box plate = page.marks().tablet(number(sheets.get(i)), key ? 1.2 * POINTS : POINTS, at, true);
            taken.add(plate);
            page.link(boxes.get(i).union(plate), sheets.get(i));
        }
    }

    /** All that a sheet's own page gains. */
    AtlasPage around(ProjectSheet sheet, GridReferences cells) {
        AtlasPage page = AtlasPage.blank(typesetter, sheet.map().style());
        cells.mark(page.marks(), typesetter);
        outlines(page, sheet, project.detailsOf(sheet.id()), new Motion(Point.ZERO, Point.ZERO, 0, 1), false);
        project.parentOf(sheet)
                .ifPresent(parent -> FurnitureGenerator.spareRoom(sheet.map(), typesetter)
                        .ifPresent(room -> locator(page, sheet, parent, room)));
        neighbours(page, sheet, cells);
        page.marks().tablet(number(sheet), 1.3 * POINTS, cells.band().at(1, 0), true);
        page.marks().tablet(number(sheet), 1.3 * POINTS, cells.band().at(0, 1), true);
        return page;
    }

    /** The parent's land in outline, with this sheet marked on it. */
    private void locator(AtlasPage page, ProjectSheet sheet, ProjectSheet parent, Box room) {
        Style style = sheet.map().style();
        Box whole = parent.map().sheet().neatline();
        double caption = 4.4;
        double scale = Math.min(room.width() / whole.width(), (room.height() - caption) / whole.height());
        Box paper = sheet.map().sheet().bounds();
        Point spare = new Point(room.width() - scale * whole.width(), room.height() - caption - scale * whole.height());
        Point corner = room.at(0, 0)
                .plus(
                        room.centre().x() > paper.centre().x() ? spare.x() : 0,
                        room.centre().y() > paper.centre().y() ? spare.y() : 0);
        Motion shrunk = new Motion(Point.ZERO, corner.minus(whole.at(0, 0).times(scale)), 0, scale);
        Box box = SheetCoordinates.moved(whole, shrunk);
        Box plate = box.union(Box.around(box.at(0, 1).plus(0, caption), 0)).grown(0.8);
        Pen ink = new Pen(style.frame().ink().colour().opaque(), 0.14);
        PageMarks marks = page.marks();
        marks.fill(List.of(plate.outline()), style.frame().panel().opaque());
        marks.stroke(plate.outline(), ink.scaled(2.4));
        Region land = parent.map()
                .land()
                .clipped(whole)
                .map(shrunk::apply)
                .withoutSpecks(0.08)
                .simplified(0.04);
        marks.fill(List.of(box.outline()), SEA);
        marks.fill(land.rings(), style.frame().panel().opaque());
        land.rings().forEach(ring -> marks.stroke(ring, ink));
        marks.stroke(box.outline(), ink);
        project.detailsOf(parent.id())
                .forEach(other -> marks.stroke(
                        SheetCoordinates.moved(frameOn(other, parent), shrunk)
                                .intersection(box)
                                .outline(),
                        OUTLINE.scaled(0.25)));
        Box own = SheetCoordinates.moved(frameOn(sheet, parent), shrunk);
        marks.fill(List.of(own.outline()), PageMarks.ACCENT.faded(0.35));
        marks.stroke(own.outline(), OUTLINE);
        Box number = marks.tablet(number(parent), 6.5, box.at(0, 1).plus(2, 0.58 * caption), true);
        marks.text(
                marks.shortened(parent.name(), 7, true, box.maxX() - number.maxX() - 1),
                7,
                true,
                new Point(number.maxX() + 1, number.centre().y() + 0.8),
                ink.colour());
        page.link(plate, parent);
    }

    /** Each stands on the side that it lies beyond, with an arrow. */
    private void neighbours(AtlasPage page, ProjectSheet sheet, GridReferences cells) {
        Box frame = sheet.map().sheet().neatline();
        Box band = cells.band();
        List<Box> taken = new ArrayList<>();
        for (ProjectSheet other : project.branch(top(sheet)).toList()) {
            Box there = frameOn(other, sheet);
            Box shared = there.intersection(frame.grown(NEIGHBOURLY_SHARE * frame.shortSide()));
            if (shared.isEmpty()
                    || project.depthOf(other) != project.depthOf(sheet)
                    || other.id().equals(sheet.id())) continue;
            Point way = there.centre().minus(frame.centre());
            boolean sideways = Math.abs(way.x()) / frame.width() > Math.abs(way.y()) / frame.height();
            Point out = sideways ? new Point(Math.signum(way.x()), 0) : new Point(0, way.y() < 0 ? -1 : 1);
            // Between two cells, where no letter stands.
            Point pitch = cells.grid().pitch();
            Point spot = frame.grown(-0.15 * frame.shortSide())
                    .nearest(new Point(
                            pitch.x() * Math.rint(shared.centre().x() / pitch.x()),
                            pitch.y() * Math.rint(shared.centre().y() / pitch.y())));
            Point at = band.nearest(spot.plus(out.times(2 * band.longSide())));
            while (taken.stream().anyMatch(Box.around(at, 3)::meets)) {
                at = at.plus(out.outward().times(2));
            }
            Box plate = page.marks().tablet(number(other), POINTS, at, true);
            Point foot = plate.nearest(at.plus(out.times(100))).plus(out.times(0.3));
            page.marks()
                    .fill(
                            List.of(Line.ring(List.of(
                                    foot.plus(out.outward().times(2)),
                                    foot.plus(out.times(2)),
                                    foot.minus(out.outward().times(2))))),
                            PageMarks.ACCENT);
            taken.add(plate);
            page.link(plate.grown(2), other);
        }
    }
}
