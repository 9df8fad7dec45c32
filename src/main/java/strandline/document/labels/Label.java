package strandline.document.labels;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import strandline.common.JsonName;
import strandline.common.Limits;
import strandline.common.Scalars;
import strandline.document.Feature;
import strandline.document.FeatureInfo;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.ItemShape;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.sheet.Enlargement;
import strandline.geometry.Box;
import strandline.geometry.Motion;
import strandline.geometry.Point;
import strandline.geometry.shapes.Arc;
import strandline.geometry.shapes.Region;
import strandline.style.Colour;
import strandline.style.LabelRole;
import strandline.style.LabelStyle;
import strandline.style.Style;
import strandline.style.text.LineBreaks;
import strandline.style.text.TextBlock;
import strandline.style.text.Typesetter;

/**
 * How a sheet letters a feature's name, or a text of the mapmaker's own. The name itself is the feature's {@link FeatureInfo}.
 *
 * @param feature the id of what it names, if anything
 * @param arc where it is set; null if it found no room
 * @param size in points
 * @param spacing between letters, in ems
 * @param twoLines it is lettered on two lines, though its text is one
 * @param leader a line joins it to what it names
 */
@JsonName("label")
public record Label(
        ItemId id,
        LabelRole role,
        String text,
        @Nullable ItemId feature,
        @Nullable Arc arc,
        double size,
        double spacing,
        Look look,
        boolean pinned,
        boolean twoLines,
        boolean leader)
        implements Item<Label> {
    public static final int MAX_CHARACTERS = 500;

    public Label {
        checkText(text);
        size = Scalars.rounded(Limits.check("size", size, LabelStyle.MIN_POINTS, LabelStyle.MAX_POINTS));
        spacing = Scalars.rounded(Limits.check("spacing", spacing, 0, LabelStyle.MAX_SPACING));
    }

    /** A label on one line, with no leader. */
    public Label(
            ItemId id,
            LabelRole role,
            String text,
            @Nullable ItemId feature,
            @Nullable Arc arc,
            double size,
            double spacing,
            Look look,
            boolean pinned) {
        this(id, role, text, feature, arc, size, spacing, look, pinned, false, false);
    }

    /** A name that the mapmaker gave to a feature, for the labels to place when they follow. */
    public static Label unplaced(ItemId feature, LabelRole role, String text) {
        return new Label(feature.label(), role, text, feature, null, LabelStyle.MIN_POINTS, 0, Look.PLAIN, true);
    }

    /** For looking up what it names. */
    public ItemId featureOrNone() {
        return Objects.requireNonNullElse(feature, ItemId.NONE);
    }

    public static void checkText(String text) {
        Limits.checkLength("a label's text", text, MAX_CHARACTERS);
        if (text.isBlank()) throw new IllegalArgumentException("a label needs some text");
    }

    /** The mapmaker's departures from the style. A label that names a feature is secret when that feature is. */
    public record Look(
            @Nullable String font,
            @Nullable Colour colour,
            @Nullable Boolean capitals,
            boolean hidden,
            boolean secret,
            boolean wrapped) {
        public static final Look PLAIN = new Look(null, null, null, false, false, false);

        public Look withSecret(boolean kept) {
            return new Look(font, colour, capitals, hidden, kept, wrapped);
        }

        /** A wrapped label breaks a long text into even lines by itself. */
        public Look wrapping() {
            return new Look(font, colour, capitals, hidden, secret, true);
        }
    }

    public LabelStyle lettering(Style style) {
        LabelStyle usual = style.lettering(role);
        return new LabelStyle(
                Objects.requireNonNullElse(look.font, usual.font()),
                size,
                Objects.requireNonNullElse(look.colour, usual.colour()),
                Objects.requireNonNullElse(look.capitals, usual.capitals()),
                spacing);
    }

    public TextBlock set(Typesetter typesetter, Style style) {
        String lines = twoLines ? LineBreaks.inTwo(text) : look.wrapped ? LineBreaks.evenly(text) : text;
        return typesetter.set(lines, lettering(style), style);
    }

    /** Where it is drawn, unless it is hidden or found no room. */
    public Optional<Arc> shown() {
        return look.hidden ? Optional.empty() : Optional.ofNullable(arc);
    }

    /** The text on one line. */
    public String name() {
        return onOneLine(text);
    }

    public static String onOneLine(String text) {
        return String.join(" ", text.lines().map(String::strip).toList());
    }

    @Override
    public Label scaled(double factor) {
        // A title keeps its proportion to its cartouche.
        double growth = role == LabelRole.TITLE ? factor : Math.sqrt(factor);
        Arc at = moved(Motion.scaling(factor)).arc;
        return placed(
                at == null ? null : new Arc(at.at(), at.angle(), at.bend() / growth), allowed(size * growth), spacing);
    }

    @Override
    public List<? extends Item<?>> enlarged(Enlargement detail) {
        // A detail letters its features for itself, and has its own title.
        if (feature != null || arc == null || role == LabelRole.TITLE) return List.of();
        return List.of(placed(
                        new Arc(detail.of(arc.at()), arc.angle(), arc.bend()),
                        allowed(detail.symbolGrowth() * size),
                        spacing)
                .withPin(false));
    }

    @Override
    public Box bounds() {
        return arc == null ? Box.EMPTY : Box.around(arc.at(), 0);
    }

    @Override
    public Label shifted(Point by) {
        return arc == null ? this : placed(arc.shifted(by), size, spacing);
    }

    @Override
    public Label moved(Motion motion) {
        return arc == null ? this : shifted(motion.apply(arc.at()).minus(arc.at()));
    }

    @Override
    public Label withPin(boolean pin) {
        return new Label(id, role, text, feature, arc, size, spacing, look, pin, twoLines, leader);
    }

    /** A copy names nothing, since a feature has one name. */
    @Override
    public Label withId(ItemId other) {
        return new Label(other, role, text, null, arc, size, spacing, look, pinned, twoLines, false);
    }

    public Label placed(@Nullable Arc where, double points, double ems) {
        return new Label(id, role, text, feature, where, points, ems, look, pinned, twoLines, leader);
    }

    public Label laidOut(boolean onTwoLines, boolean withLeader) {
        return new Label(id, role, text, feature, arc, size, spacing, look, pinned, onTwoLines, withLeader);
    }

    public Label withText(String other) {
        return new Label(id, role, other, feature, arc, size, spacing, look, pinned, twoLines, leader);
    }

    public Label naming(@Nullable ItemId other) {
        return new Label(id, role, text, other, arc, size, spacing, look, pinned, twoLines, leader);
    }

    public Label styled(LabelRole otherRole, Look otherLook) {
        return new Label(id, otherRole, text, feature, arc, size, spacing, otherLook, pinned, twoLines, leader);
    }

    @Override
    public LayerId layer() {
        return LayerId.LABELS;
    }

    @Override
    public String noun() {
        return "“" + name() + "”";
    }

    @Override
    public List<Feature> features(MapDocument map, Typesetter typesetter) {
        if (shown().isEmpty()) return List.of();
        Map<String, Object> more = new TreeMap<>(Map.of("role", Keyword.of(role), "size", size, "pinned", pinned));
        if (feature != null && map.item(feature).isPresent()) more.put("feature", feature.text());
        boolean secret = look.secret || map.info(featureOrNone()).secretName();
        Region inked = set(typesetter, map.style()).footprint(shown().get()).region();
        return List.of(new Feature(
                layer(),
                "label",
                id,
                FeatureInfo.none(id).named(text, pinned).withSecret(secret),
                new ItemShape.Area(inked),
                more));
    }

    private static double allowed(double points) {
        return Scalars.clamp(points, LabelStyle.MIN_POINTS, LabelStyle.MAX_POINTS);
    }
}
