package strandline.editor.storage;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.places.PlaceItem;
import strandline.document.project.Project;
import strandline.document.project.ProjectSheet;
import strandline.edit.ListedEdit;
import strandline.io.files.FileStamp;
import strandline.io.project.Backups;
import strandline.io.project.ProjectFiles;

/**
 * One backup of a project, as File > Restore an earlier version lists it. It does not hold the project, which may be large.
 *
 * @param contents what it holds, or why it cannot be opened
 * @param differences how it differs from the open project
 */
public record EarlierVersion(
        Path file, FileStamp stamp, Instant saved, boolean readable, String contents, String differences) {
    /** Newest first. It reads every backup, so it is slow. */
    public static List<EarlierVersion> list(Path projectFile, Project open, ProjectFiles projects) {
        return new Backups(projectFile)
                .different().stream().map(backup -> of(backup, open, projects)).toList();
    }

    private static EarlierVersion of(Path backup, Project open, ProjectFiles projects) {
        FileStamp stamp = FileStamp.of(backup);
        Instant saved = Instant.ofEpochMilli(backup.toFile().lastModified());
        try {
            Project earlier = projects.open(backup);
            return new EarlierVersion(backup, stamp, saved, true, contents(earlier), differences(earlier, open));
        } catch (Refusal damaged) {
            return new EarlierVersion(backup, stamp, saved, false, damaged.sentence(), "");
        }
    }

    /** Refuses if a save since the listing has put another version under this name. */
    public Project read(ProjectFiles projects) {
        Project project = projects.open(file);
        if (stamp.isOutdatedBy(file))
            throw new Refusal("The earlier versions have changed since they were listed; choose again.");
        return project;
    }

    private static String contents(Project project) {
        return project.map().title() + ": "
                + String.join(
                        ", ",
                        count(project, "sheet", map -> 1),
                        count(
                                project,
                                "place",
                                map -> map.places().all(PlaceItem.Place.class).size()),
                        count(project, "label", map -> map.labels().items().size()),
                        count(
                                project,
                                "hand edit",
                                map -> Arrays.stream(LayerId.values())
                                        .mapToInt(layer ->
                                                ListedEdit.of(map, layer).size())
                                        .sum()));
    }

    private static String count(Project project, String noun, ToIntFunction<MapDocument> onOneSheet) {
        int count = project.sheets().stream()
                .map(ProjectSheet::map)
                .mapToInt(onOneSheet)
                .sum();
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String differences(Project earlier, Project open) {
        if (earlier.holdsTheSameAs(open)) return "The same as the open map.";
        List<String> parts = new ArrayList<>();
        if (!sheetNames(earlier).equals(sheetNames(open))) parts.add("sheets");
        if (differ(earlier, open, MapDocument::sheet)) parts.add("paper");
        if (differ(earlier, open, MapDocument::style)) parts.add("style");
        for (LayerId layer : LayerId.values())
            if (differ(earlier, open, map -> map.layer(layer)))
                parts.add(layer.title().toLowerCase(Locale.ROOT));
        if (differ(earlier, open, MapDocument::featureInfo)) parts.add("names and notes");
        return "Differs from the open map in " + (parts.isEmpty() ? "its settings" : String.join(", ", parts)) + ".";
    }

    private static List<String> sheetNames(Project project) {
        return project.sheets().stream().map(ProjectSheet::name).toList();
    }

    /** Whether a part differs on any sheet that both have. */
    private static boolean differ(Project one, Project other, Function<MapDocument, Object> part) {
        return one.sheets().stream()
                .anyMatch(sheet -> other.sheets().stream()
                        .anyMatch(twin -> twin.id().equals(sheet.id())
                                && !part.apply(twin.map()).equals(part.apply(sheet.map()))));
    }
}
