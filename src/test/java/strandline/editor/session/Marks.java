package strandline.editor.session;

import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.Maps;
import strandline.document.Edit;
import strandline.document.MapDocument;
import strandline.document.labels.Label;
import strandline.document.labels.LabelEdit;
import strandline.document.project.Project;
import strandline.document.sheet.Sheet;
import strandline.geometry.Point;

/** Tiny maps that carry words, so that a file can be asked whose it is and which edits it holds. */
final class Marks {
    static final MapDocument SEA = Maps.MAP_EDITOR.blank(new Sheet(50, 50, 1), Maps.STYLE);

    private Marks() {}

    static Edit writing(String mark) {
        return new LabelEdit.AddLabel(mark, new Point(25, 25), null, null, false);
    }

    static MapDocument with(MapDocument map, String mark) {
        return Maps.apply(map, writing(mark));
    }

    /** Its labels, and the names of its imported symbols. */
    static Set<String> of(MapDocument map) {
        return Stream.concat(map.labels().items().stream().map(Label::text), map.style().art().keySet().stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    static Set<String> in(Path file) {
        return of(Maps.SERVICES.projects().open(file).map());
    }

    static Path saved(Path folder, String mark) {
        Path file = folder.resolve(mark + ".json");
        Maps.SERVICES.projects().save(Project.of(with(SEA, mark)), file);
        return file;
    }
}
