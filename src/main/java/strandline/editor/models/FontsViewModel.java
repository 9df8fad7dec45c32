package strandline.editor.models;

import java.awt.image.BufferedImage;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import strandline.document.MapDocument;
import strandline.editor.controls.ChoiceViewModel;
import strandline.editor.session.MapSession;
import strandline.editor.thumbnails.SamplePainter;
import strandline.io.importing.art.InstalledFonts;
import strandline.style.Asset;
import strandline.style.AssetStore;
import strandline.style.LabelRole;
import strandline.style.LabelStyle;
import strandline.style.Style;
import strandline.style.text.FontLibrary;

/** The fonts of the whole map, or of one group of its names, from the bundled, the project's and the system's. */
public final class FontsViewModel {
    /** In screen pixels; the pictures have twice as many. */
    public static final int SAMPLE_WIDTH = 270;

    public static final int SAMPLE_HEIGHT = 26;

    private static final String SAMPLE = "Gullhaven and the Iron Peaks";

    /** The names that take a font together. */
    public enum Group {
        WHOLE_MAP(LabelRole.values()),
        TITLE(LabelRole.TITLE),
        LANDS_AND_REALMS(LabelRole.REALM, LabelRole.ISLAND, LabelRole.ISLET, LabelRole.CAPE),
        PLACES(LabelRole.TOWN, LabelRole.CAPITAL, LabelRole.VILLAGE, LabelRole.SITE, LabelRole.ROAD, LabelRole.NOTE),
        RANGES_AND_FORESTS(LabelRole.RANGE, LabelRole.FOREST, LabelRole.PEAK),
        WATERS(LabelRole.SEA, LabelRole.BAY, LabelRole.LAKE, LabelRole.RIVER, LabelRole.BARRIER);

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
        private final List<LabelRole> roles;

        Group(LabelRole... roles) {
            this.roles = List.of(roles);
        }
    }

    private final MapSession session;
    private final InstalledFonts files;
    private final ChoiceViewModel<Group> group = new ChoiceViewModel<>(Group.WHOLE_MAP);
    private final ObservableList<String> fonts = FXCollections.observableArrayList();
    private final Map<String, ObjectProperty<Optional<BufferedImage>>> samples = new HashMap<>();
    private final StringProperty current = new SimpleStringProperty("");
    private List<String> installed = List.of();

    public FontsViewModel(MapSession session, InstalledFonts files) {
        this.session = session;
        this.files = files;
        group.show(Group.WHOLE_MAP, List.of(Group.values()), other -> refresh());
        session.mapProperty().map(MapDocument::style).subscribe(style -> refresh());
        session.latest()
                .start(
                        ui -> {
                            List<String> names =
                                    session.services().typesetter().fonts().installed();
                            ui.execute(() -> {
                                installed = names;
                                refresh();
                            });
                        },
                        session::report);
    }

    public ChoiceViewModel<Group> group() {
        return group;
    }

    /** The bundled ones first, then the rest by name, so that storing a font in the project does not move it. */
    public ObservableList<String> fonts() {
        return fonts;
    }

    /** The fonts that the group has now. */
    public ReadOnlyStringProperty currentProperty() {
        return current;
    }

    private void refresh() {
        Style style = session.map().style();
        List<String> names = Stream.concat(
                        FontLibrary.namesIn(style).stream()
                                .filter(name -> !style.fonts().containsKey(name)),
                        Stream.concat(style.fonts().keySet().stream(), installed.stream())
                                .sorted(String.CASE_INSENSITIVE_ORDER))
                .distinct()
                .toList();
        if (!names.equals(fonts)) fonts.setAll(names);
        current.set("Now: "
                + group.valueProperty().get().roles.stream()
                        .map(role -> style.lettering(role).font())
                        .distinct()
                        .collect(Collectors.joining(", ")));
    }

    /** A line set in a font, once it has been painted. */
    public ObservableValue<Optional<BufferedImage>> sample(String font) {
        return samples.computeIfAbsent(font, name -> {
            ObjectProperty<Optional<BufferedImage>> image = new SimpleObjectProperty<>(Optional.empty());
            SamplePainter samples = new SamplePainter(
                    session.services(), session.map(), new SamplePainter.Size(SAMPLE_WIDTH, SAMPLE_HEIGHT));
            session.latest()
                    .start(
                            ui -> {
                                BufferedImage painted = samples.font(name, SAMPLE);
                                ui.execute(() -> image.set(Optional.of(painted)));
                            },
                            session::report);
            return image;
        });
    }

    /** Names that were italic or bold stay so, if the font has such a face. A system font is stored where that is allowed. */
    public void use(String font) {
        List<LabelRole> roles = group.valueProperty().get().roles;
        List<String> known = List.copyOf(fonts);
        session.change("Font: " + font, map -> {
            Style style = map.style();
            Map<LabelRole, LabelStyle> lettering = new EnumMap<>(style.labels());
            Map<String, Asset> stored = new TreeMap<>();
            for (LabelRole role : roles) {
                LabelStyle old = style.lettering(role);
                String face = faceLike(old.font(), font, known);
                lettering.put(role, new LabelStyle(face, old.size(), old.colour(), old.capitals(), old.spacing()));
                if (!FontLibrary.namesIn(style).contains(face) && !stored.containsKey(face))
                    files.storable(face).ifPresent(file -> stored.put(face, file));
            }
            if (roles.stream()
                    .map(lettering::get)
                    .anyMatch(each ->
                            !FontLibrary.namesIn(style).contains(each.font()) && !stored.containsKey(each.font())))
                session.context()
                        .scheduler()
                        .onUi(
                                () -> session.tell(
                                        font
                                                + " cannot be stored in the project, so the map needs it installed wherever it is opened."));
            return session.services()
                    .mapEditor()
                    .restyle(map, style.with(lettering).adding(new AssetStore(stored, Map.of())));
        });
    }

    private static String faceLike(String old, String font, List<String> known) {
        String family = font.replaceFirst(" Regular$", "");
        String weight = old.matches(".*Bold.*") ? " Bold" : "";
        Stream<String> faces = old.matches(".*(Italic|Oblique).*")
                ? Stream.of(weight + " Italic", weight + " Oblique", " Italic", " Oblique")
                : Stream.of(weight);
        return faces.map(family::concat).filter(known::contains).findFirst().orElse(font);
    }
}
