package strandline.edit.barriers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import strandline.common.Scalars;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.LayerRecipe;
import strandline.document.MapDocument;
import strandline.document.ProtectedItems;
import strandline.document.Refusal;
import strandline.document.barriers.BarrierChain;
import strandline.document.barriers.ChainEdit;
import strandline.document.edits.ItemEdit;
import strandline.document.memory.DormantItem;
import strandline.document.rivers.WaterItem;
import strandline.edit.ConfiguredGenerator;
import strandline.edit.EditRegistry;
import strandline.edit.EditResult;
import strandline.edit.LayerStage;
import strandline.generate.EditNeighbourhood;
import strandline.generate.GeneratorSettings;
import strandline.generate.barriers.ChainBuilder;
import strandline.generate.barriers.ShoreChains;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;

/** The barrier chains, and the hand edits that grow and reshape them. */
public final class BarrierStage implements LayerStage {
    private static final double SHORTEST_MM = 4;
    private static final double SNAP_MM = 30;

    private static final List<ShoreChains> GENERATORS = List.of(new ShoreChains());

    @Override
    public LayerId layer() {
        return LayerId.BARRIER_ISLANDS;
    }

    @Override
    public List<ShoreChains> generators() {
        return GENERATORS;
    }

    @Override
    public void register(EditRegistry edits) {
        edits.on(ChainEdit.AddChain.class, BarrierStage::added);
        edits.on(ChainEdit.ShapeChain.class, BarrierStage::shaped);
        edits.on(ChainEdit.CutInlet.class, BarrierStage::withInlet);
        edits.on(ChainEdit.CloseInlet.class, BarrierStage::withoutInlet);
    }

    @Override
    public Optional<EditResult> edit(MapDocument map, Item<?> item, ItemEdit edit) {
        return edit instanceof ItemEdit.Reroll reroll ? Optional.of(reroll(map, reroll)) : Optional.empty();
    }

    /** Farther than this from any shore, a barrier island bars nothing. */
    public static double strayLimit(BarrierChain chain) {
        return 3 * chain.plan().lagoon() + chain.plan().width() + 6;
    }

    @Override
    public MapDocument reroll(MapDocument map) {
        ProtectedItems protectedItems = new ProtectedItems(map);
        ChainRepair repair = new ChainRepair(map);
        List<BarrierChain> chains = protectedItems.in(map.barrierIslands()).stream()
                .flatMap(chain -> (protectedItems.isTouched(chain)
                                        || (!chain.islands().meets(map.land())
                                                && chain.islands().faces().stream()
                                                        .allMatch(island -> protectedItems.isLocked(island.region())))
                                ? Optional.of(chain)
                                : repair.onShore(chain, island -> !protectedItems.isLocked(island.region())))
                        .stream())
                .toList();
        return filled(map.withItems(layer(), chains));
    }

    private static MapDocument filled(MapDocument map) {
        return map.withItems(
                LayerId.BARRIER_ISLANDS, ConfiguredGenerator.draft(GENERATORS, LayerId.BARRIER_ISLANDS, map));
    }

    /** More chains adds chains, and other measures rebuild the same chains on the same shores. */
    @Override
    public MapDocument refit(MapDocument before, MapDocument map, EditNeighbourhood near) {
        MapDocument followed = follow(before, map, near);
        LayerRecipe was = before.barrierIslands().recipe();
        if (was.equals(map.barrierIslands().recipe())) return followed;
        ProtectedItems protectedItems = new ProtectedItems(map);
        GeneratorSettings old = new GeneratorSettings(was.settings());
        GeneratorSettings settings = ConfiguredGenerator.settings(map, layer());
        ChainRepair repair = new ChainRepair(followed);
        List<BarrierChain> chains = followed.barrierIslands().items().stream()
                .map(chain -> chain.pinned() || protectedItems.isLocked(chain)
                        ? chain
                        : repair.remeasured(chain, old, settings, mouths(map)))
                .toList();
        MapDocument rebuilt = followed.withItems(layer(), chains);
        int more = settings.count(ShoreChains.CHAINS) - old.count(ShoreChains.CHAINS);
        int room = settings.count(ShoreChains.CHAINS) - chains.size();
        List<BarrierChain> free =
                chains.stream().filter(chain -> !protectedItems.holds(chain)).toList();
        if (more < 0)
            return rebuilt.makingDormant(
                    free.subList(Scalars.clamp(free.size() + room, 0, free.size()), free.size()),
                    DormantItem.Cause.SURPLUS);
        // A coast that was drawn by hand has no chains yet for the measures to apply to.
        if (more == 0 && !chains.isEmpty()) return rebuilt;
        return filled(rebuilt.withAll(map.memory().dormant(BarrierChain.class, DormantItem.Cause.SURPLUS).stream()
                .flatMap(chain -> repair.woken(chain).stream())
                .limit(Math.max(0, room))
                .toList()));
    }

    @Override
    public MapDocument follow(MapDocument before, MapDocument map, EditNeighbourhood near) {
        if (!near.shoreChanged()) return map;
        ChainRepair repair = new ChainRepair(map);
        List<BarrierChain> chains = new ArrayList<>();
        for (BarrierChain chain : map.barrierIslands().items()) {
            if (chain.pinned() || !near.touches(chain.course(), strayLimit(chain))) chains.add(chain);
            else
                repair.onShore(
                                chain,
                                island -> near.touches(island.shell(), strayLimit(chain))
                                        && !near.isSealed(island.shell().first()))
                        .ifPresent(chains::add);
        }
        for (BarrierChain chain : map.memory().dormant(BarrierChain.class, DormantItem.Cause.GROUND)) {
            if (near.touches(chain.course(), strayLimit(chain)))
                new ChainRepair(map.withItems(layer(), chains)).woken(chain).ifPresent(chains::add);
        }
        return map.withItems(layer(), chains);
    }

    private static EditResult withInlet(MapDocument map, ChainEdit.CutInlet cut) {
        BarrierChain chain = chain(map, cut.id());
        return built(
                map,
                chain.id(),
                chain.plan()
                        .withInlets(Stream.concat(chain.plan().inlets().stream(), Stream.of(cut.at()))
                                .toList()));
    }

    private static EditResult withoutInlet(MapDocument map, ChainEdit.CloseInlet close) {
        BarrierChain chain = chain(map, close.id());
        MeasuredLine course = new MeasuredLine(chain.course());
        List<Point> inlets = new ArrayList<>(chain.plan().inlets());
        inlets.remove(inlets.stream()
                .min(Comparator.comparingDouble(
                        inlet -> course.at(course.nearest(inlet)).distance(close.at())))
                .orElseThrow(() -> new Refusal("That chain has no inlet to close.")));
        return built(map, chain.id(), chain.plan().withInlets(inlets));
    }

    private static EditResult reroll(MapDocument map, ItemEdit.Reroll reroll) {
        BarrierChain.Plan plan = chain(map, reroll.id()).plan();
        SeededRandom random = SeededRandom.of(Objects.requireNonNullElse(reroll.seed(), plan.seed()));
        return built(
                map,
                reroll.id(),
                plan.withSeed(random.tag())
                        .withInlets(
                                ChainBuilder.inlets(plan.shore(), plan.inlets().size(), mouths(map), random)));
    }

    private static EditResult added(MapDocument map, ChainEdit.AddChain add) {
        if (add.path().length() < SHORTEST_MM) return EditResult.unlisted(map);
        MeasuredLine path = new MeasuredLine(add.path());
        Line shore = shoreBetween(map, path.at(0), path.at(path.length() / 2), path.at(path.length()));
        GeneratorSettings settings = ConfiguredGenerator.settings(map, LayerId.BARRIER_ISLANDS);
        SeededRandom random =
                ConfiguredGenerator.dice(map, LayerId.BARRIER_ISLANDS).keyed(shore.first());
        return built(
                map,
                map.freshId("chain"),
                new BarrierChain.Plan(
                        shore,
                        Objects.requireNonNullElse(add.width(), settings.number(ShoreChains.WIDTH)),
                        Objects.requireNonNullElse(add.lagoon(), settings.number(ShoreChains.LAGOON)),
                        ChainBuilder.inlets(
                                shore, ShoreChains.inletCount(shore, settings, map.world()), mouths(map), random),
                        add.spit(),
                        random.tag()));
    }

    private static EditResult shaped(MapDocument map, ChainEdit.ShapeChain shape) {
        BarrierChain.Plan plan = chain(map, shape.id()).plan();
        Line shore = plan.shore();
        if (shape.from() != null || shape.to() != null) {
            MeasuredLine old = new MeasuredLine(shore);
            Point from = Objects.requireNonNullElse(shape.from(), shore.first());
            Point to = Objects.requireNonNullElse(shape.to(), shore.last());
            shore = shoreBetween(map, from, old.at((old.nearest(from) + old.nearest(to)) / 2), to);
        }
        MeasuredLine measured = new MeasuredLine(shore);
        List<Point> inlets = plan.inlets().stream()
                .filter(inlet -> measured.nearest(inlet) > 0 && measured.nearest(inlet) < measured.length())
                .toList();
        return built(
                map,
                shape.id(),
                new BarrierChain.Plan(
                        shore,
                        Objects.requireNonNullElse(shape.width(), plan.width()),
                        Objects.requireNonNullElse(shape.lagoon(), plan.lagoon()),
                        inlets,
                        Objects.requireNonNullElse(shape.spit(), plan.spit()),
                        plan.seed()));
    }

    /** The stretch of shore from near one point to near another, going the way that passes a third. */
    private static Line shoreBetween(MapDocument map, Point start, Point via, Point end) {
        double span = start.distance(via) + via.distance(end);
        ToDoubleFunction<MeasuredLine> miss =
                measured -> (measured.gapTo(start) + measured.gapTo(via) + measured.gapTo(end)) / 3;
        MeasuredLine ring = map.land().rings().stream()
                .map(MeasuredLine::new)
                .filter(measured -> measured.length() > 1.2 * span && miss.applyAsDouble(measured) < SNAP_MM)
                .min(Comparator.comparingDouble(miss))
                .orElseThrow(() -> new Refusal("A barrier chain needs a shore; draw it along one."));
        double from = ring.nearest(start);
        double length = ring.length();
        double ahead = (ring.nearest(end) - from + length) % length;
        double toVia = (ring.nearest(via) - from + length) % length;
        boolean viaTells = Math.min(Math.min(toVia, length - toVia), Math.abs(toVia - ahead)) > 0.1 * span;
        boolean forward =
                (viaTells && Math.max(ahead, length - ahead) < 6 * span) ? toVia <= ahead : ahead < length / 2;
        if ((forward ? ahead : length - ahead) < SHORTEST_MM)
            throw new Refusal("That stretch of shore is too short for a barrier chain.");
        return forward
                ? builder(map).stretch(ring, from, from + ahead)
                : builder(map).stretch(ring, from + ahead, from + length);
    }

    private static EditResult built(MapDocument map, ItemId id, BarrierChain.Plan plan) {
        BarrierChain chain = builder(map).build(id, plan, map.barrierIslands().items(), true);
        if (chain.islands().isEmpty()) throw new Refusal("There is no room for barrier islands there.");
        return EditResult.putting(map, chain);
    }

    private static BarrierChain chain(MapDocument map, ItemId id) {
        return map.barrierIslands()
                .find(id)
                .orElseThrow(() -> new Refusal("The map has no barrier chain with the id '" + id + "'."));
    }

    private static ChainBuilder builder(MapDocument map) {
        return new ChainBuilder(map.land(), map.world());
    }

    private static Supplier<List<Point>> mouths(MapDocument map) {
        return () -> map.rivers().all(WaterItem.River.class).stream()
                .map(river -> river.course().last())
                .toList();
    }
}
