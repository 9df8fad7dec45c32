package strandline.generate.labels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import strandline.common.Lazy;
import strandline.common.Scalars;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.ItemShape;
import strandline.document.MapDocument;
import strandline.document.barriers.BarrierChain;
import strandline.document.coastline.Landform;
import strandline.document.furniture.FurniturePiece;
import strandline.document.labels.Label;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.grid.RegionRasteriser;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;
import strandline.style.LabelRole;

/** Lists what on the paper deserves a name, or has one. Each test looks at one feature alone, so an edit cannot change another's. */
final class LabelSubjects {
    private static final double SMALLEST_NAMED_ISLET_MM2 = 70;
    private static final double SMALLEST_NAMED_LAKE_MM2 = 14;
    /** An island this large, on A3, has its name written across it. */
    private static final double SMALLEST_ISLAND_MM2 = 1800;

    private static final double SMALLEST_GULF_MM2 = 700;

    private final MapDocument map;
    private final Lazy<List<Face>> lakes;
    private final double unit;
    private final SeaClassifier seaClassifier;
    private final LabelDoubts doubts;

    private LabelSubjects(MapDocument map) {
        this.map = map;
        lakes = new Lazy<>(map.coastline()::lakes);
        unit = map.world().size();
        seaClassifier = new SeaClassifier(map);
        doubts = new LabelDoubts(map);
    }

    static List<LabelSubject> of(MapDocument map) {
        LabelSubjects labelSubjects = new LabelSubjects(map);
        List<LabelSubject> all = new ArrayList<>();
        map.coastline().landforms().forEach(form -> labelSubjects.landform(form).ifPresent(all::add));
        for (BarrierChain chain : map.barrierIslands().items()) {
            all.add(new LabelSubject(
                    chain.id(),
                    LabelRole.BARRIER,
                    "barrier",
                    LabelSubject.Medium.WATER,
                    LabelCandidates.either(
                            LabelCandidates.beside(chain.course(), chain.plan().width() / 2 + 1.2, 0.7, 1),
                            // Other names or the chain's own curl may leave no room along it.
                            LabelCandidates.afloat(
                                    chain.course().point(chain.course().size() / 2), 25 * labelSubjects.unit, false),
                            4)));
        }
        all.addAll(new InlandLabelSubjects(map, labelSubjects.doubts).all());
        all.addAll(RoadDestinationLabels.subjects(map));
        all.addAll(DrawingLabelSubjects.of(map));
        Set<ItemId> away = map.items()
                .filter(item -> !item.isScattered() && !labelSubjects.isOnThePaper(item))
                .map(Item::id)
                .collect(Collectors.toSet());
        // A numbered piece of a river has the name of the whole, which is lettered once.
        all.removeIf(
                subject -> away.contains(subject.id()) || !subject.id().whole().equals(subject.id()));
        if (map.isDetail()) {
            Set<ItemId> underTheFrame = map.items()
                    .filter(item -> !item.isScattered()
                            && !(item instanceof Landform form && form.isShape())
                            && !(item instanceof Label)
                            && !item.shape().meets(map.sheet().neatline()))
                    .map(Item::id)
                    .collect(Collectors.toSet());
            all.removeIf(subject -> underTheFrame.contains(subject.id()));
        }
        all.sort(Comparator.comparing(LabelSubject::role));
        return all;
    }

    private boolean isOnThePaper(Item<?> item) {
        Box paper = map.sheet().bounds();
        if (item instanceof Label || paper.contains(item.bounds())) return true;
        if (!(item instanceof Landform form))
            return item instanceof FurniturePiece || item.shape().meets(paper);
        if (form.kind() == Landform.Kind.SEA) return seaClassifier.isChief(form);
        return (form.isShape()
                        ? map.coastline()
                                .shapeAt(form.anchor())
                                .<ItemShape>map(face -> new ItemShape.Area(face.region()))
                                .orElse(form.shape())
                        : form.shape())
                .meets(paper);
    }

    /** Whether a feature has a name already, however slight it is. */
    static boolean isNamed(ItemId id, MapDocument map) {
        return !map.info(id).name().isEmpty();
    }

    /** Whether the mapmaker gave a feature its name, or the sheet shows it already. */
    static boolean isSettled(ItemId id, MapDocument map) {
        return map.info(id).given() || map.labelOf(id).flatMap(Label::shown).isPresent();
    }

    static boolean isLesser(ItemId id, MapDocument map) {
        return map.detailTransform().filter(transform -> transform.isMinor(id)).isPresent();
    }

    /** The chief sea is named even if furniture has taken its middle; the others only if there is room. */
    private LabelSubject.Proposer sea(Landform form) {
        LabelSubject.Proposer near = LabelCandidates.afloat(form.anchor(), 30 * unit, true);
        Box frame = map.sheet().neatline();
        return !seaClassifier.isChief(form)
                ? near
                : LabelCandidates.either(
                        near,
                        LabelCandidates.anywhere(
                                () -> seaClassifier.waterOf(form), frame.nearest(form.anchor()), frame.longSide()),
                        1.1);
    }

    private Optional<LabelSubject> landform(Landform form) {
        return switch (form.kind()) {
            case SEA ->
                Optional.of(form)
                        .filter(seaClassifier::deservesAName)
                        .map(sea -> new LabelSubject(
                                sea.id(),
                                LabelRole.SEA,
                                seaClassifier.kind(sea),
                                LabelSubject.Medium.OPEN_SEA,
                                sea(sea)));
            case ISLAND -> map.land().faceAt(form.anchor()).flatMap(face -> island(form, face));
            case LAKE ->
                lakes.get().stream()
                        .filter(lake -> lake.contains(form.anchor()))
                        .findFirst()
                        .flatMap(lake -> lake(form, lake));
            case BAY ->
                form.water()
                        .largest()
                        .filter(water -> !NestedBays.givesWay(form, map))
                        .map(water -> bay(form, water));
            case CAPE ->
                Optional.of(new LabelSubject(
                        form.id(),
                        LabelRole.CAPE,
                        "cape",
                        LabelSubject.Medium.WATER,
                        LabelCandidates.around(Box.around(form.anchor(), 0.4)),
                        doubts.ofCape(form.anchor()).and(doubts.offPlaces())));
        };
    }

    private Optional<LabelSubject> island(Landform form, Face face) {
        double area = face.area();
        boolean named = isNamed(form.id(), map);
        if (!named
                && (area < SMALLEST_NAMED_ISLET_MM2 * unit
                        || !map.sheet().neatline().meets(face.bounds()))) return Optional.empty();
        boolean mainland = !map.world().bounds().contains(face.bounds());
        if (mainland && !named && map.isDetail()) return Optional.empty();
        if (area > SMALLEST_ISLAND_MM2 * unit * unit
                || (!mainland && area > 0.4 * map.land().area())) return Optional.of(largeIsland(form, face, mainland));
        if (mainland && !named) return Optional.empty();
        return Optional.of(new LabelSubject(
                form.id(),
                LabelRole.ISLET,
                "islet",
                LabelSubject.Medium.EITHER,
                LabelCandidates.either(
                        onOrBeside(face, form.anchor()),
                        LabelCandidates.spanning(() -> spread(face.region(), map), 0.3, 24),
                        0),
                doubts.ofIslet(face).and(doubts.offPlaces())));
    }

    /** Its name is spread across it. Only an island that is too narrow or too full has it along its shore. */
    private LabelSubject largeIsland(Landform form, Face face, boolean mainland) {
        LabelSubject.Proposer across = LabelCandidates.spanning(() -> spread(face.region(), map), 2, 130);
        LabelSubject.Proposer offshore = name -> LabelCandidates.alongside(
                        Curves.smoothed(face.shell(), 8 * unit, 2), 2 * unit, 0.3, List.of(0.0, 1.2, 3.0))
                .propose(name);
        LabelSubject.Proposer ways = mainland ? across : LabelCandidates.either(across, offshore, 0);
        double share = Scalars.clamp(Math.sqrt(face.area()) / (150 * unit), 0.55, mainland && map.isDetail() ? 0.7 : 1);
        return new LabelSubject(
                form.id(),
                LabelRole.ISLAND,
                "island",
                mainland ? LabelSubject.Medium.LAND : LabelSubject.Medium.EITHER,
                name -> ways.propose(new LabelSubject.Measure(name.setter(), name.sized(share), name.spacing())),
                doubts.ofIsland(face));
    }

    /** On a lake or islet if the name fits there, or else close to its shore, or else with a leader. */
    static LabelSubject.Proposer onOrBeside(Face face, Point middle) {
        return LabelCandidates.either(
                LabelCandidates.afloat(middle, face.bounds().shortSide() / 5, false),
                LabelCandidates.either(
                        LabelCandidates.offShore(face.shell()),
                        LabelCandidates.led(Box.around(middle, face.bounds().shortSide() / 3)),
                        -0.5),
                1);
    }

    private Optional<LabelSubject> lake(Landform form, Face lake) {
        boolean sea = map.coastline().landforms().stream()
                .anyMatch(other -> other.kind() == Landform.Kind.SEA && lake.contains(other.anchor()));
        if (!isNamed(form.id(), map) && (sea || lake.area() < SMALLEST_NAMED_LAKE_MM2 * unit)) return Optional.empty();
        return Optional.of(new LabelSubject(
                form.id(),
                LabelRole.LAKE,
                "lake",
                LabelSubject.Medium.INLAND,
                onOrBeside(lake, form.anchor()),
                doubts.offPlaces()));
    }

    private LabelSubject bay(Landform form, Face water) {
        double slenderness = Math.pow(water.shell().length(), 2) / (4 * water.area());
        String kind = isLesser(form.id(), map)
                ? "cove"
                : water.area() > SMALLEST_GULF_MM2 * unit * unit ? "gulf" : slenderness > 22 ? "fjord" : "bay";
        // The mouth is the outline's one long edge.
        Line shell = water.shell();
        int mouth = IntStream.range(1, shell.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> shell.point(i).distance(shell.point(i - 1))))
                .orElseThrow();
        Point middle = shell.point(mouth - 1).towards(shell.point(mouth), 0.5);
        Point out = shell.point(mouth).minus(shell.point(mouth - 1)).unit().outward();
        LabelSubject.Proposer within = LabelCandidates.either(
                LabelCandidates.afloat(form.anchor(), 5 * unit, false),
                LabelCandidates.spanning(() -> spread(water.region(), map), 0.3, 24),
                0.05);
        return new LabelSubject(
                form.id(),
                LabelRole.BAY,
                kind,
                LabelSubject.Medium.WATER,
                LabelCandidates.either(
                        within, LabelCandidates.afloat(middle.plus(out.times(3 * unit)), 8 * unit, false), 0.2),
                doubts.outside(water::region, 0, 0.3));
    }

    /** Points spread evenly over the part of a region that is inside the frame. */
    static List<Point> spread(Region region, MapDocument map) {
        Box box = region.bounds().intersection(map.sheet().neatline());
        if (box.isEmpty()) return List.of();
        Lattice lattice = Lattice.covering(box, Math.max(0.1, box.longSide() / 50));
        boolean[] inside = RegionRasteriser.of(region, lattice);
        return IntStream.range(0, inside.length)
                .filter(i -> inside[i])
                .mapToObj(lattice::point)
                .toList();
    }
}
