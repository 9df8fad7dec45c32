package strandline.document.cover;

import org.jspecify.annotations.Nullable;
import strandline.common.JsonName;
import strandline.document.Edit;
import strandline.document.StrokeLimits;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;
import strandline.style.CoverKind;

/** A hand edit of land cover. */
public sealed interface CoverEdit extends Edit {
    /** Brushes one kind of cover on. */
    @JsonName("paint-cover")
    record PaintCover(CoverKind kind, Line path, double radius, boolean exact) implements CoverEdit {
        public PaintCover {
            StrokeLimits.check(path, radius);
        }
    }

    /** Lassoes one kind of cover on. */
    @JsonName("lasso-cover")
    record LassoCover(CoverKind kind, Line outline, boolean exact) implements CoverEdit {
        public LassoCover {
            StrokeLimits.check(outline);
        }
    }

    /** Brushes all cover away. */
    @JsonName("erase-cover")
    record EraseCover(Line path, double radius) implements CoverEdit {
        public EraseCover {
            StrokeLimits.check(path, radius);
        }
    }

    /** Stands one symbol on a point: of a kind, or one of the mapmaker's own by name. */
    @JsonName("add-symbol")
    record AddSymbol(
            @Nullable CoverKind kind,
            @Nullable String art,
            Point at,
            @Nullable Double size) implements CoverEdit {
        public AddSymbol {
            StrokeLimits.check(at);
            if (kind == null && art == null) throw new IllegalArgumentException("a symbol needs a 'kind' or an 'art'");
        }
    }
}
