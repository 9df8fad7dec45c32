package strandline.io.project;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import strandline.common.Parallel;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.project.Project;
import strandline.document.project.ProjectSheet;
import strandline.io.files.AtomicFileBatch;
import strandline.io.files.FileErrorText;
import strandline.io.files.TextFile;
import strandline.io.files.UnsupportedFormats;
import strandline.style.AssetStore;

/**
 * Opens and saves projects. Opening never runs a generator. A save is read back before it replaces anything, so what
 * was saved can be opened.
 */
public final class ProjectFiles {
    public static final int VERSION = 3;
    public static final long MAX_BYTES = 1L << 30;

    private final Json json = new Json(Json.MAX_PROJECT_TOKENS);

    /** The file's top level. Its sheets' styles are bare, since the store holds each font and symbol once. */
    record Stored(String format, int version, List<ProjectSheet> sheets, AssetStore store) {}

    public Project open(Path file) {
        try {
            return read(TextFile.source(file, MAX_BYTES), "Cannot open " + file);
        } catch (Refusal refusal) {
            UnsupportedFormats.refuse(file, "Cannot open " + file);
            throw refusal;
        }
    }

    public Project parse(String text, String source) {
        return read(() -> new StringReader(text), source);
    }

    /** Whether the file says that it is a project, of any version. */
    public boolean isProject(Path file) {
        return header(file).isPresent();
    }

    private Optional<FileHeader> header(Path file) {
        try {
            return Files.isRegularFile(file)
                    ? FileHeader.of(TextFile.source(file, MAX_BYTES), json, "")
                    : Optional.empty();
        } catch (IOException | Refusal unreadable) {
            return Optional.empty();
        }
    }

    /** Keeps the file that it replaces as a backup beside it. */
    public void save(Project project, Path file) {
        try (AtomicFileBatch batch = new AtomicFileBatch()) {
            stage(project, file, batch);
            batch.commit();
        }
    }

    /** Adds a project and its backups to a batch. */
    public void stage(Project project, Path file, AtomicFileBatch batch) {
        Backups backups = new Backups(file);
        backups.stage(stageAlone(project, file, batch), batch);
        header(file)
                .filter(old -> old.version() > 0 && old.version() < VERSION)
                .ifPresent(old -> backups.stageOldFormat(old.version(), batch));
    }

    /** Adds a project to a batch with no backup, for a file that is itself a spare copy. Returns where it is staged. */
    public Path stageAlone(Project project, Path file, AtomicFileBatch batch) {
        Path draft = batch.stage(file, out -> write(project, out));
        String source = "Cannot write " + file + ", because it could not be opened again";
        if (draft.toFile().length() > MAX_BYTES)
            throw new Refusal(source + ": it would be larger than the limit of " + (MAX_BYTES >> 20) + " MB.");
        read(TextFile.source(draft, MAX_BYTES), source);
        return draft;
    }

    /** Whether a file of this name would be written as a project. */
    public static boolean hasProjectName(Path file) {
        return String.valueOf(file.getFileName()).matches("(?is).*\\.(json|strandline)");
    }

    public void write(Project project, OutputStream out) throws IOException {
        List<ProjectSheet> bare = project.sheets().stream()
                .map(sheet -> sheet.with(sheet.map().with(sheet.map().style().with(AssetStore.EMPTY))))
                .toList();
        json.write(new Stored(FileHeader.FORMAT, VERSION, bare, project.store()), out);
    }

    private Project read(TextFile.Source text, String source) {
        try {
            int version = FileHeader.of(text, json, source)
                    .orElseThrow(() -> new Refusal(source + ": it is not a Strandline project."))
                    .readable(source);
            Stored stored;
            try (Reader reader = text.open()) {
                // The current version is streamed, which takes a fraction of the memory and keeps line numbers for
                // errors.
                stored = version == VERSION
                        ? json.read(reader, Stored.class, source)
                        : migrated(json.read(reader, ObjectNode.class, source), version, source);
            }
            stored.sheets().forEach(sheet -> check(sheet.map()));
            Project project = new Project(
                    stored.sheets(),
                    stored.sheets().stream()
                            .map(sheet -> sheet.map().style().assets())
                            .reduce(stored.store(), AssetStore::adding));
            return version == 2 ? new Version2Hashes(new JsonContentHasher()).replacedIn(project) : project;
        } catch (IllegalArgumentException e) {
            throw new Refusal(source + ": " + e.getMessage() + ".", e);
        } catch (IOException e) {
            Parallel.stopIfCancelled();
            throw new Refusal(source + ": " + FileErrorText.cause(e) + ".", e);
        }
    }

    private Stored migrated(ObjectNode tree, int version, String source) {
        Migration.CHAIN.subList(version - 1, VERSION - 1).forEach(migration -> migration.apply(tree));
        return json.convert(tree, Stored.class, source);
    }

    private static void check(MapDocument map) {
        map.snapshots().forEach(snapshot -> check(snapshot.restore(map)));
        Set<ItemId> ids = new HashSet<>();
        // Version 1 let landforms share an id, so they still may.
        map.items()
                .filter(item -> item.layer() != LayerId.COASTLINE && !ids.add(item.id()))
                .findFirst()
                .ifPresent(item -> {
                    throw new IllegalArgumentException("the id '" + item.id() + "' is used twice");
                });
        if (!map.elevation()
                .unedited()
                .lattice()
                .equals(map.elevation().heights().lattice()))
            throw new IllegalArgumentException("the elevation's 'draft' and 'heights' are on different lattices");
    }
}
