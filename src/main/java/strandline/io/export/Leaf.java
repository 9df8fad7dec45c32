package strandline.io.export;

import java.util.ArrayList;
import java.util.List;
import strandline.document.ProjectSheet;
import strandline.geometry.Box;
import strandline.style.Style;
import strandline.style.text.Typesetter;

/** What an atlas prints on one page besides a map, and the links that lie there. */
record Leaf(PageMarks marks, List<Link> links) {
    static Leaf blank(Typesetter typesetter, Style style) {
        return new Leaf(new PageMarks(typesetter, style), new ArrayList<>());
    }

    void link(Box box, ProjectSheet to) {
        links.add(new Link(box, to.id(), null));
    }
}
