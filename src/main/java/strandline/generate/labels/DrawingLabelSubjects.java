package strandline.generate.labels;

import java.util.List;
import strandline.common.Lazy;
import strandline.document.MapDocument;
import strandline.document.drawings.FreeDrawing;
import strandline.geometry.Box;
import strandline.geometry.shapes.Region;
import strandline.geometry.shapes.RegionIndex;
import strandline.style.LabelRole;

/** The free drawings that the mapmaker has named. A name runs along a line or arrow, and lies inside a closed shape if it fits. */
final class DrawingLabelSubjects {
    private static final double GAP_MM = 0.8;

    private DrawingLabelSubjects() {}

    static List<LabelSubject> of(MapDocument map) {
        return FreeDrawing.on(map).items().stream()
                .filter(drawing -> LabelSubjects.isNamed(drawing.id(), map))
                .map(drawing -> subject(drawing, map))
                .toList();
    }

    private static LabelSubject subject(FreeDrawing drawing, MapDocument map) {
        Box box = drawing.bounds().intersection(map.sheet().neatline());
        // A short line or a crowded spot leaves room only for a level name nearby.
        LabelSubject.Proposer nearby = LabelCandidates.around(box.isEmpty() ? drawing.bounds() : box);
        if (!drawing.kind().isClosed()) {
            LabelSubject.Proposer along = name -> Region.of(map.sheet().neatline()).inside(drawing.course()).stream()
                    .flatMap(run ->
                            LabelCandidates.beside(run, 0.5 * drawing.look().width() + GAP_MM, 0, 0.1)
                                    .propose(name)
                                    .stream())
                    .toList();
            return subject(drawing, LabelCandidates.either(along, nearby, 8));
        }
        Lazy<RegionIndex> area = new Lazy<>(() -> new RegionIndex(drawing.area()));
        LabelSubject.Proposer across =
                LabelCandidates.spanning(() -> LabelSubjects.spread(drawing.area(), map), 0.2, 150);
        LabelSubject.Proposer inside = name -> across.propose(name).stream()
                .filter(way -> way.size() >= name.sized(0.7))
                .filter(way -> name.at(way.size(), way.spacing()).envelope(way.arc(), 0).points().stream()
                        .allMatch(area.get()::contains))
                .toList();
        return subject(
                drawing,
                LabelCandidates.either(
                        inside, LabelCandidates.either(LabelCandidates.offShore(drawing.course()), nearby, 2), 6));
    }

    private static LabelSubject subject(FreeDrawing drawing, LabelSubject.Proposer proposer) {
        return new LabelSubject(drawing.id(), LabelRole.NOTE, "island", LabelSubject.Medium.EITHER, proposer);
    }
}
