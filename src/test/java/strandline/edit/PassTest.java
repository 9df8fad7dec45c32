package strandline.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;
import strandline.Effort;
import strandline.Maps;
import strandline.common.Lazy;
import strandline.document.Edit;
import strandline.document.ItemShape;
import strandline.document.MapDocument;
import strandline.document.coastline.CoastGesture;
import strandline.document.cover.CoverItem;
import strandline.document.elevation.HeightGesture;
import strandline.geometry.Point;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;

class PassTest {
    private static final HeightGesture.Ridge RIDGE =
            new HeightGesture.Ridge(Maps.line(130, 150, 290, 150), 11, 1800, false);
    private static final Lazy<MapDocument> RANGE = new Lazy<>(() -> Maps.apply(Maps.slab(), RIDGE));

    private static DoubleSummaryStatistics heights(MapDocument map, Line path) {
        return Curves.densified(path, 1).points().stream()
                .mapToDouble(map.elevation().heights()::at)
                .summaryStatistics();
    }

    private static long peaksOn(MapDocument map, Line path) {
        return map.landCover().all(CoverItem.Symbol.class).stream()
                .filter(symbol -> symbol.kind().isRelief()
                        && new ItemShape.Course(path).meets(symbol.core().grown(1)))
                .count();
    }

    @Test
    void oneStrokeOpensARangeWhetherOrNotItReachesLowGround() {
        for (Line path : List.of(Maps.line(180, 122, 186, 178), Maps.line(230, 144, 232, 156))) {
            MapDocument range = RANGE.get();
            MapDocument cut = Maps.apply(range, new HeightGesture.Pass(path, 7, null));
            double crest = heights(range, path).getMax();
            assertThat(heights(cut, path).getMax()).isBetween(0.15 * crest, 0.5 * crest);
            assertThat(peaksOn(range, path)).isPositive();
            assertThat(peaksOn(cut, path)).isZero();
            assertThat(cut.tarns().area()).isLessThanOrEqualTo(range.tarns().area());
            Line beside = path.shifted(new Point(25, 0));
            assertThat(heights(cut, beside).getSum())
                    .isEqualTo(heights(range, beside).getSum());
        }
    }

    @Test
    @Effort.Thorough
    void moreStrokesDoNotGougeItAndANewRidgeClosesIt() {
        Line path = Maps.line(180, 122, 186, 178);
        HeightGesture.Pass pass = new HeightGesture.Pass(path, 7, null);
        MapDocument once = Maps.apply(RANGE.get(), pass);
        double saddle = heights(once, path).getMax();
        assertThat(heights(Maps.apply(once, pass, pass), path).getMax()).isCloseTo(saddle, within(0.2 * saddle));
        assertThat(peaksOn(Maps.apply(once, RIDGE), path)).isPositive();
    }

    @Test
    void aPreviewHasTheShoreAndHeightsOfTheEdit() {
        EditPreviewer previewer = new EditPreviewer(Maps.MAP_EDITOR.catalogue());
        Line path = Maps.line(180, 122, 186, 178, 200, 240);
        MapDocument map = RANGE.get();
        for (Edit edit : List.of(new HeightGesture.Pass(path, 7, null), new HeightGesture.Lower(path, 9, 300)))
            assertThat(previewer.after(map, edit).elevation().heights())
                    .isEqualTo(Maps.apply(map, edit).elevation().heights());
        Edit brush = new CoastGesture.PaintLand(path, 7, false);
        assertThat(previewer.after(map, brush).land())
                .isEqualTo(Maps.apply(map, brush).land());
        assertThat(previewer.after(map, new CoastGesture.RedrawShore(Maps.line(10, 10, 30, 10), false)))
                .isSameAs(map);
    }
}
