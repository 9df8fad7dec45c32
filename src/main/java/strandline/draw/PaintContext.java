package strandline.draw;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import strandline.common.Lazy;
import strandline.common.Scalars;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.elevation.HeightField;
import strandline.draw.art.CustomSymbolCache;
import strandline.draw.coastline.CoastPainter;
import strandline.draw.furniture.FramePainter;
import strandline.draw.rivers.InkedShoreline;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.BoxIndex;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Footprint;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;
import strandline.style.CoverKind;
import strandline.style.Pen;
import strandline.style.Style;
import strandline.style.text.Typesetter;

/** What the painters share while drawing one window of a map. */
public final class PaintContext {
    /** Covers blurs, line widths and the clearing around text. */
    public static final double MARGIN_MM = 3;

    private static final double SHORE_CELL_MM = 0.5;
    private static final double CLEARING_MM = 0.5;

    private final MapDocument map;
    private final Typesetter typesetter;
    private final CustomSymbolCache customSymbolCache;
    private final DrawingPartsCache kept;
    private final Box window;
    private final Region land;
    private final Region allLand;
    private final Region barriers;
    private final Lazy<Grid> shore;
    private final Lazy<Grid> heights;
    private final BoxIndex<Footprint> text;
    private final Lazy<InkMask> letters;
    private final Lattice textCells;
    private final boolean[] nearText;
    private final Map<Mark, ItemId> owners = Collections.synchronizedMap(new IdentityHashMap<>());

    PaintContext(
            MapDocument map,
            Box window,
            List<Mark.Text> labels,
            Typesetter typesetter,
            CustomSymbolCache customSymbolCache,
            DrawingPartsCache kept) {
        this.kept = kept;
        this.typesetter = typesetter;
        this.customSymbolCache = customSymbolCache;
        this.map = map;
        this.window = window;
        double reach = shoreReach(map);
        Box wide = window.grown(reach + MARGIN_MM + 4 * map.sheet().detail())
                .intersection(map.sheet().extent())
                .union(window);
        allLand =
                map.shows(LayerId.COASTLINE) ? InkedShoreline.of(map, wide.grown(2 * symbolReach(map))) : Region.EMPTY;
        land = allLand.near(wide);
        barriers = map.shows(LayerId.BARRIER_ISLANDS) ? new Region(map.barrierFaces()).near(wide) : Region.EMPTY;
        shore = new Lazy<>(() -> {
            Lattice lattice = Lattice.covering(
                    wide, SHORE_CELL_MM * Math.max(1, Math.rint(2 * map.sheet().detail()) / 2));
            Region all = new Region(Stream.concat(land.faces().stream(), barriers.faces().stream())
                    .toList());
            return kept.get(
                    "shore",
                    List.of(lattice, reach, all),
                    () -> DistanceField.signed(all, lattice)
                            .map(distance -> Scalars.clamp(distance, -reach, reach))
                            .blurred(0.6 * lattice.cell()));
        });
        HeightField field = map.elevation().heights();
        Lattice relief = field.lattice().window(window.grown(reliefReach(map) + symbolReach(map)));
        heights = new Lazy<>(() -> kept.get("heights", List.of(relief, field), () -> field.grid(relief)));
        double clearance = map.style().artOptions().clearance();
        List<Mark.Text> near = labels.stream()
                .filter(label -> label.bounds().meets(wide.grown(2 * symbolReach(map))))
                .toList();
        letters = new Lazy<>(() -> new InkMask(near.stream()
                .filter(label -> label.bounds().meets(window.grown(MARGIN_MM + symbolReach(map) / 3)))
                .map(label -> label.outline().get())
                .toList()));
        List<Footprint> footprints = near.stream()
                .map(label -> clearance > 0
                        ? label.text().letters(label.arc(), clearance)
                        : label.text().footprint(label.arc(), CLEARING_MM))
                .toList();
        text = new BoxIndex<>(footprints, Footprint::bounds);
        textCells = Lattice.covering(wide, 2);
        nearText = new boolean[textCells.size()];
        for (Footprint footprint : footprints) {
            Box box = footprint.bounds();
            for (int row = textCells.row(box.minY()); row <= textCells.row(box.maxY()); row++) {
                Arrays.fill(
                        nearText,
                        row * textCells.columns() + textCells.column(box.minX()),
                        row * textCells.columns() + textCells.column(box.maxX()) + 1,
                        true);
            }
        }
    }

    /** The greatest distance at which a shore affects the picture. */
    public static double shoreReach(MapDocument map) {
        Style style = map.style();
        return 1
                + map.sheet().detail()
                        * Math.max(
                                CoastPainter.waterLineOffset(
                                        style.sea(), style.sea().waterLines()),
                                Math.max(
                                        5,
                                        Math.max(
                                                style.sea().rimWidth(),
                                                style.land().rimWidth())));
    }

    /** The greatest distance at which a height affects the picture. */
    static double reliefReach(MapDocument map) {
        return 12 * map.elevation().heights().lattice().cell();
    }

    /** How far from its foot a symbol of the usual sizes is drawn. */
    public static double symbolReach(MapDocument map) {
        return 2.6 * CoverKind.MOUNTAIN.usualWidth() * Math.max(map.sheet().detail(), symbolScale(map));
    }

    /** How large the generated symbols are, against those of a usual A3 map. */
    public static double symbolScale(MapDocument map) {
        return map.world().detail() * map.landCover().recipe().number("size", 1);
    }

    /** A costly part, from the last drawing if it can be. {@code inputs} must be all that the maker reads. */
    public <T> T kept(String name, List<?> inputs, Supplier<T> maker) {
        return kept.get(name, inputs, maker);
    }

    /** The exact shapes of the letters in and near the window. */
    public InkMask letters() {
        return letters.get();
    }

    /** Whether even rivers and shores are broken for names. */
    public boolean clearsForText() {
        return style().artOptions().clearance() > 0;
    }

    public Region landNear(Box box) {
        return allLand.near(box);
    }

    public Typesetter typesetter() {
        return typesetter;
    }

    public CustomSymbolCache gallery() {
        return customSymbolCache;
    }

    public boolean meetsText(Box box) {
        return text.meeting(box).stream().anyMatch(Footprint.of(box)::meets);
    }

    public MapDocument map() {
        return map;
    }

    public Style style() {
        return map.style();
    }

    /** Random numbers for the paper's mottling and stains, and for ships and monsters. They come from the furniture's seed. */
    public SeededRandom paperDice() {
        return SeededRandom.of(map.furniture().recipe().seed());
    }

    public double detail() {
        return map.sheet().detail();
    }

    /** The window, with room for marks that reach into it. */
    public Box area() {
        return window.grown(1);
    }

    public Region land() {
        return land;
    }

    Region barriers() {
        return barriers;
    }

    /** Signed distance to any shore, positive on land, up to {@link #shoreReach}. */
    public Grid shore() {
        return shore.get();
    }

    public Grid heights() {
        return heights.get();
    }

    /** Whether a point is in the clearing around a name, which is kept free of textures such as water lines and contours. */
    public boolean isUnderText(Point point) {
        return nearText[textCells.index(point)]
                && text.any(Box.around(point, 0), footprint -> footprint.contains(point));
    }

    /** Strokes for the parts of lines that are in the window, pass a test and are not under text. */
    public List<Mark> strokes(List<Line> lines, Pen pen, Predicate<Point> keep) {
        Box area = area().grown(1);
        return lines.stream()
                .filter(line -> line.bounds().meets(area))
                .flatMap(line ->
                        Curves.runs(line, point -> area.contains(point) && keep.test(point) && !isUnderText(point))
                                .stream())
                .<Mark>map(line -> Mark.Stroke.of(line, pen))
                .toList();
    }

    /** Notes which feature a mark belongs to, for an export that groups them. */
    public Mark owned(ItemId id, Mark mark) {
        owners.put(mark, id);
        return mark;
    }

    Map<Mark, ItemId> owners() {
        return owners;
    }

    public Box insideTheFrame() {
        return FramePainter.field(map);
    }
}
