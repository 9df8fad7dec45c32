package strandline.editor.models;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import org.jspecify.annotations.Nullable;
import strandline.document.Keyword;
import strandline.document.MapDocument;
import strandline.document.Units;
import strandline.editor.session.FilePicker;
import strandline.editor.session.LatestOnlyJob;
import strandline.editor.session.MapSession;
import strandline.editor.session.TextFieldViewModel;
import strandline.editor.thumbnails.SamplePainter;
import strandline.generate.Measure;
import strandline.geometry.shapes.Region;
import strandline.io.importing.art.InstalledFonts;
import strandline.io.project.InputFiles;
import strandline.io.project.StyleFiles;
import strandline.style.ArtOptions;
import strandline.style.LabelStyle;
import strandline.style.Style;
import strandline.style.text.FontLibrary;

/** The bundled styles, each showing a corner of this map, and the values of the style in use. */
public final class StyleViewModel {
    /** In screen pixels; the pictures have twice as many, for dense screens. */
    public static final int PREVIEW_WIDTH = 142;

    public static final int PREVIEW_HEIGHT = 72;

    private static final FilePicker.Kind STYLE_FILE = new FilePicker.Kind("Strandline style", List.of("json"));

    private final MapSession session;
    private final LatestOnlyJob painter;
    private final BooleanProperty showing = new SimpleBooleanProperty();
    private final ObservableMap<String, BufferedImage> previews = FXCollections.observableHashMap();
    private @Nullable Region previewed;

    public StyleViewModel(MapSession session) {
        this.session = session;
        painter = session.latest();
        Stream.of(showing, session.mapProperty())
                .forEach(value -> value.subscribe((was, now) -> {
                    if (showing.get()) paint(session.map());
                }));
    }

    /** Previews are painted only while this is true. */
    public BooleanProperty showingProperty() {
        return showing;
    }

    /** By the style's name, as each is painted. */
    public ObservableMap<String, BufferedImage> previews() {
        return previews;
    }

    public ObservableValue<Style> style() {
        return session.mapProperty().map(MapDocument::style);
    }

    /** A new view model each time, which starts looking for the system's fonts. */
    public FontsViewModel fonts() {
        return new FontsViewModel(session, new InstalledFonts());
    }

    /** Every colour, number, word and switch of the style, by its dotted key. */
    public Map<String, Object> values() {
        return session.services().styles().values(session.map().style());
    }

    /** The words that a key can take. */
    public List<String> options(String key) {
        return switch (key) {
            case "frame.border" -> Keyword.all(Style.Border.class);
            case "drawing.mountains" -> Keyword.all(ArtOptions.Mountains.class);
            case "drawing.forests" -> Keyword.all(ArtOptions.Forests.class);
            case "drawing.settlements" -> Keyword.all(ArtOptions.Settlements.class);
            case "drawing.relief" -> Keyword.all(ArtOptions.Relief.class);
            case "drawing.cartouche" -> Keyword.all(ArtOptions.Cartouche.class);
            case "drawing.compass" -> Keyword.all(ArtOptions.Compass.class);
            default -> FontLibrary.namesIn(session.map().style());
        };
    }

    public void use(String nameOrFile) {
        InputFiles inputs = session.open().inputs();
        restyle("Change style", style -> session.services().styles().load(nameOrFile, inputs));
    }

    public void set(String key, Object value) {
        restyle("Style: " + title(key), style -> session.services().styles().with(style, key, value));
    }

    public TextFieldViewModel numberField() {
        return new TextFieldViewModel(session.context().typing());
    }

    public ObservableValue<Units> units() {
        return session.mapProperty().map(Units::of);
    }

    /** What the number at a key measures. A style's numbers are shares, but for those named here. */
    public static Measure measure(String key) {
        return switch (key.substring(key.lastIndexOf('.') + 1)) {
            case "width", "rimWidth", "waterLineGap", "clearance" -> Measure.MILLIMETRES;
            case "metres" -> Measure.HEIGHT;
            case "size" -> Measure.POINTS;
            case "waterLines" -> Measure.COUNT;
            default -> Measure.PERCENT;
        };
    }

    /** The text is in the unit that is shown. */
    public void setNumber(String key, String text) {
        try {
            double stored = Double.parseDouble(text.strip().replace(',', '.'))
                    / measure(key).factor(Units.of(session.map()));
            double most = key.endsWith(".spacing") ? LabelStyle.MAX_SPACING : 1;
            if (measure(key) == Measure.PERCENT && (stored < 0 || stored > most))
                session.tell(title(key) + " must be from 0 to " + Math.round(100 * most) + "%.");
            else set(key, stored);
        } catch (NumberFormatException e) {
            session.tell("'" + text + "' is not a number.");
        }
    }

    /** A key as words, without its section. */
    public static String title(String key) {
        return Keyword.title(Keyword.of(key.substring(key.indexOf('.') + 1))
                .replace('.', ' ')
                .replace("metres", "level"));
    }

    public void load() {
        session.context().picker().open("Load a style", STYLE_FILE).ifPresent(file -> use(file.toString()));
    }

    public void saveAs() {
        session.switcher().exports().saveStyle(session.open(), STYLE_FILE);
    }

    private void restyle(String title, UnaryOperator<Style> change) {
        session.change(title, map -> session.services().mapEditor().restyle(map, change.apply(map.style())));
    }

    private void paint(MapDocument map) {
        if (map.land().equals(previewed)) return;
        previewed = map.land();
        SamplePainter samples =
                new SamplePainter(session.services(), map, new SamplePainter.Size(PREVIEW_WIDTH, PREVIEW_HEIGHT));
        painter.start(
                ui -> StyleFiles.BUNDLED.forEach(name -> {
                    BufferedImage image = samples.style(name);
                    ui.execute(() -> previews.put(name, image));
                }),
                session::report);
    }
}
