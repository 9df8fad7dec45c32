package strandline.io.export.pdf;

import java.util.ArrayList;
import java.util.List;
import strandline.document.project.ProjectSheet;
import strandline.geometry.Box;
import strandline.style.Style;
import strandline.style.text.Typesetter;

/** What an atlas prints on one page besides a map, and the links that lie there. */
record AtlasPage(PageMarks marks, List<AtlasLink> links) {
    static AtlasPage blank(Typesetter typesetter, Style style) {
        return new AtlasPage(new PageMarks(typesetter, style), new ArrayList<>());
    }

    void link(Box box, ProjectSheet to) {
        links.add(new AtlasLink(box, to.id(), null));
    }
}
