package strandline.io;

import java.util.concurrent.ThreadLocalRandom;
import strandline.draw.Draughtsman;
import strandline.edit.Cartographer;
import strandline.edit.sheets.Atlas;
import strandline.io.export.Exporter;
import strandline.io.importing.Importer;
import strandline.io.project.EditScripts;
import strandline.io.project.Json;
import strandline.io.project.ProjectFiles;
import strandline.io.project.StyleFiles;
import strandline.style.text.Typesetter;

/** Everything that makes, reads and writes maps, wired together once for the editor or the command line. */
public record Services(
        Typesetter typesetter,
        Cartographer cartographer,
        Atlas atlas,
        Draughtsman draughtsman,
        ProjectFiles projects,
        StyleFiles styles,
        EditScripts scripts,
        Importer importer,
        Exporter exporter) {
    public static Services create() {
        Typesetter typesetter = new Typesetter();
        Json json = new Json();
        ProjectFiles projects = new ProjectFiles();
        Cartographer cartographer = new Cartographer(typesetter);
        Draughtsman draughtsman = new Draughtsman(typesetter);
        Atlas atlas = new Atlas(cartographer, typesetter);
        return new Services(
                typesetter,
                cartographer,
                atlas,
                draughtsman,
                projects,
                new StyleFiles(json),
                new EditScripts(json),
                new Importer(cartographer, json),
                new Exporter(projects, typesetter, cartographer, atlas, draughtsman));
    }

    /** A seed for a map that was given none: short enough to read out. */
    public static String randomSeed() {
        return String.valueOf(ThreadLocalRandom.current().nextInt(100_000, 1_000_000));
    }
}
