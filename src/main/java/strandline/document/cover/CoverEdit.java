package strandline.document.cover;

import org.jspecify.annotations.Nullable;
import strandline.document.Edit;
import strandline.document.Strokes;
import strandline.document.Tag;
import strandline.geometry.Line;
import strandline.geometry.Point;
import strandline.style.CoverKind;

/** A hand edit of land cover. */
public sealed interface CoverEdit extends Edit {
    /** Brushes one kind of cover on. */
    @Tag("paint-cover")
    record PaintCover(CoverKind kind, Line path, double radius, boolean exact) implements CoverEdit {
        public PaintCover {
            Strokes.check(path, radius);
        }
    }

    /** Lassoes one kind of cover on. */
    @Tag("lasso-cover")
    record LassoCover(CoverKind kind, Line outline, boolean exact) implements CoverEdit {
        public LassoCover {
            Strokes.check(outline);
        }
    }

    /** Brushes all cover away. */
    @Tag("erase-cover")
    record EraseCover(Line path, double radius) implements CoverEdit {
        public EraseCover {
            Strokes.check(path, radius);
        }
    }

    /** Stands one symbol on a point: of a kind, or one of the mapmaker's own by name. */
    @Tag("add-symbol")
    record AddSymbol(
            @Nullable CoverKind kind,
            @Nullable String art,
            Point at,
            @Nullable Double size) implements CoverEdit {
        public AddSymbol {
            Strokes.check(at);
            if (kind == null && art == null) throw new IllegalArgumentException("a symbol needs a 'kind' or an 'art'");
        }
    }
}
