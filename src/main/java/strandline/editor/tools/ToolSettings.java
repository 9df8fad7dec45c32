package strandline.editor.tools;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import strandline.common.Scalars;
import strandline.document.Keyword;
import strandline.document.places.PlaceType;
import strandline.document.places.RoadKind;
import strandline.editor.aids.CanvasAids;
import strandline.editor.drawings.DrawingSettings;
import strandline.style.CoverKind;

/**
 * The values that tools share.
 *
 * @param symbol the keyword of a kind of cover, or the name of one of the mapmaker's own symbols
 */
public record ToolSettings(
        DoubleProperty radius,
        BooleanProperty exact,
        DoubleProperty amount,
        ObjectProperty<CoverKind> cover,
        StringProperty symbol,
        ObjectProperty<PlaceType> place,
        ObjectProperty<PlaceType> landmark,
        BooleanProperty newRealm,
        CanvasAids aids,
        ObjectProperty<RoadKind> roadKind,
        BooleanProperty setsRiverWidth,
        DoubleProperty riverWidth,
        DrawingSettings drawing,
        Map<String, Brush> brushes) {
    /** A tool's own radius and height. */
    public record Brush(double radius, double amount) {
        /** Empty if the settings file has been damaged. */
        static Optional<Brush> parse(String text) {
            if (!text.matches("\\d{1,2}(\\.\\d)? -?\\d{1,4}")) return Optional.empty();
            String[] parts = text.split(" ", 2);
            return Optional.of(new Brush(
                    Scalars.clamp(Double.parseDouble(parts[0]), MIN_RADIUS_MM, MAX_RADIUS_MM),
                    Double.parseDouble(parts[1])));
        }
    }

    private static final Brush USUAL_BRUSH = new Brush(7, 800);

    public static final double MIN_RADIUS_MM = 0.5;
    public static final double MAX_RADIUS_MM = 60;

    public static ToolSettings usual() {
        return new ToolSettings(
                new SimpleDoubleProperty(7),
                new SimpleBooleanProperty(),
                new SimpleDoubleProperty(800),
                new SimpleObjectProperty<>(CoverKind.BROADLEAF),
                new SimpleStringProperty(Keyword.of(CoverKind.MOUNTAIN)),
                new SimpleObjectProperty<>(PlaceType.TOWN),
                new SimpleObjectProperty<>(PlaceType.VOLCANO),
                new SimpleBooleanProperty(),
                CanvasAids.usual(),
                new SimpleObjectProperty<>(RoadKind.ROAD),
                new SimpleBooleanProperty(),
                new SimpleDoubleProperty(1.2),
                new DrawingSettings(),
                new HashMap<>(Map.of(
                        "raise",
                        new Brush(9, 300),
                        "lower",
                        new Brush(9, 300),
                        "level",
                        new Brush(9, 500),
                        "pass",
                        new Brush(6, 800),
                        "ridge",
                        new Brush(11, 1600),
                        "paint-cover",
                        new Brush(10, 800),
                        "paint-realm",
                        new Brush(16, 800))));
    }

    /** Takes back what {@link #brushInHand} gave in an earlier run, by the tools' ids. */
    void restore(Map<String, String> remembered) {
        remembered.forEach((tool, text) -> Brush.parse(text).ifPresent(brush -> brushes.put(tool, brush)));
    }

    String brushInHand() {
        return Scalars.plain(millimetres()) + " " + Scalars.plain(metres());
    }

    /** Puts one tool's brush away and takes out another's. */
    void switchBrush(String from, String to) {
        brushes.put(from, new Brush(radius.get(), amount.get()));
        Brush own = brushes.getOrDefault(to, USUAL_BRUSH);
        radius.set(own.radius());
        amount.set(own.amount());
    }

    public double millimetres() {
        return Math.rint(radius.get() * 10) / 10;
    }

    /** Null for a width that suits the river. */
    public @Nullable Double chosenRiverWidth() {
        return setsRiverWidth.get() ? riverWidth.get() : null;
    }

    /** Null for a plain road, which is what a drawn road is anyway. */
    public @Nullable RoadKind chosenRoadKind() {
        return roadKind.get() == RoadKind.ROAD ? null : roadKind.get();
    }

    public double metres() {
        return Math.rint(amount.get());
    }

    public void resize(double factor) {
        radius.set(Scalars.clamp(radius.get() * factor, MIN_RADIUS_MM, MAX_RADIUS_MM));
    }
}
