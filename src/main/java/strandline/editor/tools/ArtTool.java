package strandline.editor.tools;

import atlantafx.base.controls.Card;
import java.util.List;
import org.jspecify.annotations.Nullable;
import strandline.document.cover.CoverEdit;
import strandline.document.edits.MapEdit;
import strandline.editor.session.MapSession;
import strandline.editor.viewport.ToolOverlay;
import strandline.geometry.shapes.Line;
import strandline.io.importing.art.ArtPack;
import strandline.io.importing.art.ArtScatterer;

/** Stamps the pictures that were taken from an art pack, or brushes with them. */
final class ArtTool extends PathRecordingTool {

    private final MapSession session;
    private final ToolSettings settings;
    private final Runnable choose;

    private List<ArtPack.Stamp> held = List.of();
    private int clicks;

    /** {@code choose} asks the mapmaker for pictures. */
    ArtTool(Card card, MapSession session, ToolSettings settings, Runnable choose) {
        super(card);

        this.session = session;
        this.settings = settings;
        this.choose = choose;
    }

    void hold(List<ArtPack.Stamp> stamps) {
        held = stamps;
    }

    @Override
    public void release(Pointer pointer) {
        Line traced = Line.of(points);
        // A click may wobble.
        Line stroke = !traced.isEmpty() && traced.bounds().longSide() < 4 * pointer.pixel()
                ? Line.of(traced.first())
                : traced;
        if (!cancel()) return;
        if (held.isEmpty()) {
            choose.run();
            return;
        }
        List<ArtPack.Stamp> stamps = stroke.size() > 1 ? held : List.of(held.get(clicks++ % held.size()));
        double radius = settings.millimetres();
        // The pictures join the project in the same step as the symbols that need them.
        session.open().change(stroke.size() > 1 ? "Brush art" : "Stamp art", map -> {
            List<CoverEdit.AddSymbol> symbols = stroke.size() > 1
                    ? ArtScatterer.brushed(stamps, stroke, radius, map.world().detail(), map)
                    : List.of(ArtScatterer.stamped(
                            stamps.get(0), stroke.first(), map.world().detail()));
            return symbols.isEmpty()
                    ? map
                    : session.services()
                            .mapEditor()
                            .apply(ArtPack.holding(stamps, map), new MapEdit.Batch(List.copyOf(symbols)));
        });
    }

    @Override
    public void paint(ToolOverlay overlay, @Nullable Pointer pointer) {
        if (points.size() > 1) overlay.band(Line.of(points), settings.millimetres(), ToolOverlay.ACCENT);
        if (pointer != null) overlay.circle(pointer.at(), settings.millimetres(), ToolOverlay.ACCENT);
    }
}
