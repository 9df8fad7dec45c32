package strandline.io;

import java.util.concurrent.ThreadLocalRandom;
import strandline.draw.DrawingBuilder;
import strandline.edit.MapEditor;
import strandline.edit.sheets.ProjectEditor;
import strandline.io.export.ExportFormats;
import strandline.io.export.Exporter;
import strandline.io.importing.Importer;
import strandline.io.project.EditScripts;
import strandline.io.project.Json;
import strandline.io.project.JsonContentHasher;
import strandline.io.project.ProjectFiles;
import strandline.io.project.StyleFiles;
import strandline.style.text.Typesetter;

/** Everything that makes, reads and writes maps, wired together once for the editor or the command line. */
public record Services(
        Typesetter typesetter,
        MapEditor mapEditor,
        ProjectEditor projectEditor,
        DrawingBuilder drawingBuilder,
        ProjectFiles projects,
        StyleFiles styles,
        EditScripts scripts,
        Importer importer,
        Exporter exporter) {
    public static Services create() {
        Typesetter typesetter = new Typesetter();
        Json json = new Json();
        ProjectFiles projects = new ProjectFiles();
        MapEditor mapEditor = new MapEditor(typesetter);
        DrawingBuilder drawingBuilder = new DrawingBuilder(typesetter);
        ProjectEditor projectEditor = new ProjectEditor(mapEditor, typesetter, new JsonContentHasher());
        return new Services(
                typesetter,
                mapEditor,
                projectEditor,
                drawingBuilder,
                projects,
                new StyleFiles(json),
                new EditScripts(json),
                new Importer(mapEditor, json),
                new Exporter(ExportFormats.STANDARD, projects, typesetter, mapEditor, projectEditor, drawingBuilder));
    }

    /** A seed for a map that was given none: short enough to read out. */
    public static String randomSeed() {
        return String.valueOf(ThreadLocalRandom.current().nextInt(100_000, 1_000_000));
    }
}
