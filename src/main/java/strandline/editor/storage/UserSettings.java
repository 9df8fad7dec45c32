package strandline.editor.storage;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import strandline.common.DaemonThreads;
import strandline.document.Refusal;
import strandline.io.files.AtomicFileBatch;
import strandline.io.files.TextFile;

/** The theme, the layout of the window, the recent files, the art packs, the brushes and the export settings, remembered between runs.
 * Failing to store them never stops the work. */
public final class UserSettings {
    private static final int RECENT_FILES = 8;
    private static final int PACKS = 50;
    private static final int USUAL_SIDE_WIDTH = 344;
    private static final String SIDE_WIDTH = "window.sideWidth";
    private static final String EXPORT = "export.";
    private static final String BRUSH = "brush.";
    private static final System.Logger LOG = System.getLogger(UserSettings.class.getName());

    private final Path file;
    private final ExecutorService writer = DaemonThreads.single("strandline-settings");
    private final Map<String, String> export = new TreeMap<>();
    private final Map<String, String> brushes = new TreeMap<>();
    private final List<Path> packs = new ArrayList<>();
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final BooleanProperty toolNames = new SimpleBooleanProperty(true);
    private final BooleanProperty layerList = new SimpleBooleanProperty(true);
    private final BooleanProperty firstSteps = new SimpleBooleanProperty(true);
    private final Map<String, BooleanProperty> switches = Map.of(
            "window.toolNames",
            toolNames,
            "window.layerList",
            layerList,
            "window.firstSteps",
            firstSteps,
            "canvas.reliefWithGroundTools",
            new SimpleBooleanProperty(true),
            "canvas.profile",
            new SimpleBooleanProperty(true),
            "canvas.snapping",
            new SimpleBooleanProperty(true));
    private final IntegerProperty sideWidth = new SimpleIntegerProperty(USUAL_SIDE_WIDTH);
    private final ObservableList<Path> recent = FXCollections.observableArrayList();

    public UserSettings(Path folder) {
        file = folder.resolve("settings.properties");
        try {
            Properties stored = new Properties();
            if (Files.exists(file)) stored.load(new StringReader(TextFile.read(file)));
            dark.set("dark".equals(stored.getProperty("theme")));
            switches.forEach((key, on) -> on.set(!"false".equals(stored.getProperty(key))));
            if (stored.getProperty(SIDE_WIDTH, "").matches("\\d{3,4}"))
                sideWidth.set(Integer.parseInt(stored.getProperty(SIDE_WIDTH)));
            IntStream.range(0, RECENT_FILES)
                    .mapToObj(i -> stored.getProperty("recent." + i))
                    .filter(Objects::nonNull)
                    .map(Path::of)
                    .forEach(recent::add);
            IntStream.range(0, PACKS)
                    .mapToObj(i -> stored.getProperty("pack." + i))
                    .filter(Objects::nonNull)
                    .map(Path::of)
                    .forEach(packs::add);
            Map.of(EXPORT, export, BRUSH, brushes)
                    .forEach((prefix, values) -> stored.stringPropertyNames().stream()
                            .filter(key -> key.startsWith(prefix))
                            .forEach(key -> values.put(key.substring(prefix.length()), stored.getProperty(key))));
        } catch (IOException | Refusal | IllegalArgumentException e) {
            LOG.log(System.Logger.Level.DEBUG, "The settings were not read", e);
        }
        Stream.concat(Stream.of(dark, sideWidth), switches.values().stream())
                .forEach(value -> value.addListener((property, was, now) -> store()));
    }

    /** A switch by its key in the settings file. */
    public BooleanProperty switchProperty(String key) {
        return Objects.requireNonNull(switches.get(key), key);
    }

    public BooleanProperty darkProperty() {
        return dark;
    }

    /** Whether the palette shows the tools' names. */
    public BooleanProperty toolNamesProperty() {
        return toolNames;
    }

    /** Whether the layer list is unfolded. */
    public BooleanProperty layerListProperty() {
        return layerList;
    }

    /** Whether the first steps show at the next start. */
    public BooleanProperty firstStepsProperty() {
        return firstSteps;
    }

    /** The side panel's width in pixels. */
    public IntegerProperty sideWidthProperty() {
        return sideWidth;
    }

    public ObservableList<Path> recent() {
        return recent;
    }

    /** The project that was open last, if it is still there. */
    public Optional<Path> lastProject() {
        return recent.stream().findFirst().filter(Files::isRegularFile);
    }

    /** What the export dialog's controls were last set to, by their ids. */
    public Map<String, String> export() {
        return Map.copyOf(export);
    }

    public void rememberExport(Map<String, String> values) {
        export.putAll(values);
        store();
    }

    /** Each tool's brush as it was last used, by the tool's id. */
    public Map<String, String> brushes() {
        return Map.copyOf(brushes);
    }

    public void rememberBrush(String tool, String brush) {
        if (!brush.equals(brushes.put(tool, brush))) store();
    }

    /** The art packs that have been opened, latest first. */
    public List<Path> packs() {
        return List.copyOf(packs);
    }

    public void rememberPack(Path source) {
        packs.remove(source);
        packs.add(0, source);
        store();
    }

    public void remember(Path project) {
        recent.setAll(Stream.concat(Stream.of(project.toAbsolutePath().normalize()), recent.stream())
                .distinct()
                .limit(RECENT_FILES)
                .toList());
        store();
    }

    private void store() {
        Properties stored = new Properties();
        stored.setProperty("theme", dark.get() ? "dark" : "light");
        switches.forEach((key, on) -> stored.setProperty(key, String.valueOf(on.get())));
        stored.setProperty(SIDE_WIDTH, String.valueOf(sideWidth.get()));
        for (int i = 0; i < recent.size(); i++)
            stored.setProperty("recent." + i, recent.get(i).toString());
        for (int i = 0; i < Math.min(PACKS, packs.size()); i++)
            stored.setProperty("pack." + i, packs.get(i).toString());
        export.forEach((key, value) -> stored.setProperty(EXPORT + key, value));
        brushes.forEach((key, value) -> stored.setProperty(BRUSH + key, value));
        writer.execute(() -> {
            try {
                Files.createDirectories(file.resolveSibling("."));
                AtomicFileBatch.write(file, out -> stored.store(out, null));
            } catch (IOException | Refusal e) {
                LOG.log(System.Logger.Level.DEBUG, "The settings were not stored", e);
            }
        });
    }
}
