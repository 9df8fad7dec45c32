package strandline.edit.barriers;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import strandline.common.Lazy;
import strandline.document.MapDocument;
import strandline.document.barriers.BarrierChain;
import strandline.generate.GeneratorSettings;
import strandline.generate.Parameter;
import strandline.generate.barriers.ChainBuilder;
import strandline.generate.barriers.ShoreChains;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;
import strandline.geometry.shapes.RegionIndex;

/** Fits a generated chain to a shore or to settings that have changed, leaving it the same chain. */
final class ChainRepair {
    /** A sleeping chain wakes once this share of it has room and a shore again. */
    private static final double WAKING_SHARE = 0.6;

    private final MapDocument map;
    private final ChainBuilder builder;
    private final Lazy<RegionIndex> land;

    ChainRepair(MapDocument map) {
        this.map = map;
        builder = new ChainBuilder(map.land(), map.world());
        land = new Lazy<>(() -> new RegionIndex(map.land()));
    }

    /** Clear of the land, and without those doubtful islands that no longer bar any shore. */
    Optional<BarrierChain> onShore(BarrierChain chain, Predicate<Face> doubtful) {
        boolean crowded = chain.islands().meets(map.land())
                || chain.islands().rings().stream()
                        .anyMatch(ring -> land.get().gapToEdge(ring) < 0.9 * ChainBuilder.GAP_MM);
        Region islands = (crowded ? builder.trimmed(chain, List.of()) : chain)
                .islands()
                .filter(island -> !doubtful.test(island)
                        || land.get().gapToEdge(island.shell()) < BarrierStage.strayLimit(chain));
        return islands.isEmpty() ? Optional.empty() : Optional.of(chain.withIslands(islands));
    }

    Optional<BarrierChain> woken(BarrierChain chain) {
        return onShore(chain, island -> true)
                .filter(left ->
                        left.islands().area() > WAKING_SHARE * chain.islands().area()
                                && map.barrierIslands().items().stream()
                                        .noneMatch(other -> other.islands().meets(left.islands())));
    }

    BarrierChain remeasured(
            BarrierChain chain, GeneratorSettings old, GeneratorSettings settings, Supplier<List<Point>> mouths) {
        Predicate<Parameter> changed = parameter -> !old.text(parameter).equals(settings.text(parameter));
        BarrierChain.Plan plan = chain.plan();
        Line shore = changed.test(ShoreChains.LENGTH)
                ? stretched(plan.shore(), settings.number(ShoreChains.LENGTH) / old.number(ShoreChains.LENGTH))
                : plan.shore();
        SeededRandom random = SeededRandom.of(plan.seed());
        BarrierChain.Plan wanted = new BarrierChain.Plan(
                shore,
                changed.test(ShoreChains.WIDTH) ? settings.number(ShoreChains.WIDTH) : plan.width(),
                changed.test(ShoreChains.LAGOON) ? settings.number(ShoreChains.LAGOON) : plan.lagoon(),
                changed.test(ShoreChains.INLETS) || changed.test(ShoreChains.LENGTH)
                        ? ChainBuilder.inlets(
                                shore, ShoreChains.inletCount(shore, settings, map.world()), mouths, random)
                        : plan.inlets(),
                changed.test(ShoreChains.SPITS)
                        ? random.keyed("spit").chance(settings.number(ShoreChains.SPITS))
                        : plan.spit(),
                plan.seed());
        if (wanted.equals(plan)) return chain;
        BarrierChain rebuilt =
                builder.build(chain.id(), wanted, map.barrierIslands().items(), false);
        return rebuilt.islands().isEmpty() ? chain : rebuilt;
    }

    /** A longer or shorter stretch of the same shore, about the same middle. */
    private Line stretched(Line shore, double ratio) {
        Point middle = shore.point(shore.size() / 2);
        return map.land().rings().stream()
                .filter(ring -> ring.length() > 2 * shore.length())
                .map(MeasuredLine::new)
                .min(Comparator.comparingDouble(ring -> ring.gapTo(middle)))
                .map(ring -> {
                    double from = ring.nearest(shore.first());
                    double span = (ring.nearest(shore.last()) - from + ring.length()) % ring.length();
                    double half = Math.min(ratio * span, ring.length() / 2) / 2;
                    return builder.stretch(ring, from + span / 2 - half, from + span / 2 + half);
                })
                .filter(line -> line.size() > 3)
                .orElse(shore);
    }
}
