package strandline.generate.detail;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import strandline.document.Item;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Recipe;
import strandline.document.barriers.BarrierChain;
import strandline.document.coastline.CoastLayer;
import strandline.document.cover.Cover;
import strandline.document.elevation.ElevationLayer;
import strandline.document.elevation.HeightField;
import strandline.document.labels.Label;
import strandline.document.places.Site;
import strandline.document.rivers.Water;
import strandline.generate.Terrain;
import strandline.geometry.Arc;
import strandline.geometry.Box;
import strandline.geometry.Coverage;
import strandline.geometry.Curves;
import strandline.geometry.Grid;
import strandline.geometry.Lattice;
import strandline.geometry.Line;
import strandline.geometry.Region;
import strandline.geometry.Scalars;
import strandline.style.LabelRole;
import strandline.style.Lettering;

/**
 * All that a detail sheet takes from its parent, refined, and the lesser features that it adds, before any handwork. It
 * depends on the parent, the detail's recipes and its plane, and each part of it only on the parent near there.
 *
 * @param heights in metres, on the sheet's lattice
 * @param items all but the generated symbols, which are sown in its stands, and the furniture and names
 */
public record Heritage(Region land, Grid heights, List<Item<?>> items) {
    /** The settings that a detail reads for itself. The others are its parent's business. */
    private static final Set<String> OWN = Set.of(
            "coastline.ruggedness",
            "coastline.islets",
            "elevation.hills",
            "elevation.contours",
            "elevation.depth-lines",
            "rivers.rainfall",
            "rivers.meander",
            "rivers.width",
            "land-cover.forests",
            "land-cover.size",
            "places.towns",
            "places.landmarks",
            "places.ways",
            "barrier-islands.width",
            "barrier-islands.lagoon",
            "barrier-islands.inlets");

    public static boolean isOwn(LayerId layer, String setting) {
        return layer.compareTo(LayerId.FURNITURE) >= 0
                || setting.equals(Recipe.GENERATE)
                || OWN.contains(layer.keyword() + "." + setting);
    }

    /** {@code region} is the part of the parent that the detail's paper covers. */
    public static Heritage of(MapDocument parent, Box region, MapDocument detail) {
        Enlargement view = new Enlargement(parent, region, detail);
        Grid plain = FineShore.plain(view);
        Bends bends = new Bends(view, plain);
        FineSites sites = new FineSites(view, bends);
        List<Water.River> bent = FineRivers.bent(view, bends);
        List<Site.Place> places = sites.places();
        List<Site.Road> roads = sites.roads();
        List<BarrierChain> chains = chains(view, bends);
        Region land = FineShore.of(
                view,
                plain,
                Stream.of(
                                bent.stream().map(Water.River::course),
                                roads.stream().map(Site.Road::path),
                                places.stream().map(place -> Line.of(place.at())),
                                chains.stream().flatMap(chain -> chain.islands().rings().stream()))
                        .flatMap(lines -> lines)
                        .toList());
        List<Water.Tarn> tarns = parent.rivers().all(Water.Tarn.class).stream()
                .map(tarn -> new Water.Tarn(tarn.id(), bends.of(tarn.water()).intersection(land), tarn.level(), false))
                .filter(tarn -> !tarn.water().isEmpty())
                .toList();
        Region dry = tarns.stream().map(Water.Tarn::water).reduce(land, Region::minus);
        List<Water.River> rivers = new FineRivers(view, dry).of(bent, land);
        FineCover cover = new FineCover(view, dry, rivers);
        Grid heights = FineRelief.of(view, land, rivers, cover.knolls());
        List<Water> waters =
                Stream.<Water>concat(tarns.stream(), rivers.stream()).toList();
        List<Site> settled = sites.atTheWaterside(places, roads, land, bent);
        FineLandforms forms = new FineLandforms(view, land);
        Region cut = forms.onTheSheet();

        List<Item<?>> items = new ArrayList<>(forms.all(cut));
        Stream.of(chains, waters, cover.items(), settled, others(view, bends, cover))
                .forEach(items::addAll);
        if (view.generates(LayerId.PLACES)) {
            MapDocument ground = detail.with(
                            new CoastLayer(detail.coastline().recipe(), null, List.of(), land, List.of()))
                    .with(new ElevationLayer(
                            detail.elevation().recipe(),
                            null,
                            List.of(),
                            HeightField.of(heights, HeightField.USUAL_STEP_METRES)))
                    .withItems(LayerId.RIVERS, waters)
                    .withItems(LayerId.PLACES, settled);
            items.addAll(new Outliers(view, new Terrain(ground, view.work()), cover).all());
        }
        Trimming trimming = new Trimming(view);
        Region shown = trimming.of(cut);
        return new Heritage(shown, onTheSheet(heights, shown, detail), trimming.of(items));
    }

    private static Grid onTheSheet(Grid heights, Region land, MapDocument detail) {
        Lattice lattice = detail.elevation().heights().lattice();
        boolean[] dry = Coverage.of(land, lattice);
        double stretch = detail.lens().orElseThrow().stretch();
        return Grid.of(
                lattice,
                (i, x, y) -> dry[i]
                        ? Math.max(1, heights.smoothAt(x / stretch, y / stretch))
                        : Math.min(-1, heights.smoothAt(x / stretch, y / stretch)));
    }

    private static List<BarrierChain> chains(Enlargement view, Bends bends) {
        return view.parent().barrierIslands().items().stream()
                .filter(chain -> chain.bounds().meets(view.source()))
                .flatMap(chain -> {
                    BarrierChain.Plan plan = chain.plan();
                    UnaryOperator<Line> shown =
                            line -> Curves.runs(Curves.densified(line.map(view::of), 2), view.work()::contains).stream()
                                    .max(Comparator.comparingDouble(Line::length))
                                    .orElse(line.map(view::of));
                    Region islands = bends.of(chain.islands());
                    return islands.isEmpty()
                            ? Stream.empty()
                            : Stream.of(new BarrierChain(
                                    chain.id(),
                                    new BarrierChain.Plan(
                                            shown.apply(plan.shore()),
                                            Math.min(BarrierChain.MAX_WIDTH_MM, plan.width() * view.zoom()),
                                            Math.min(BarrierChain.MAX_LAGOON_MM, plan.lagoon() * view.zoom()),
                                            plan.inlets().stream().map(view::of).toList(),
                                            false,
                                            plan.seed()),
                                    shown.apply(chain.course()),
                                    islands.simplified(0.01),
                                    false));
                })
                .toList();
    }

    /** Ranges, forests, summits and realms, and the mapmaker's own symbols and notes. */
    private static List<Item<?>> others(Enlargement view, Bends bends, FineCover cover) {
        MapDocument parent = view.parent();
        double growth = view.sheet().world().detail() / parent.world().detail();
        List<Item<?>> items = new ArrayList<>();
        parent.landCover().all(Cover.Tract.class).stream()
                .map(tract -> tract.covering(view.of(tract.area())).withPin(false))
                .filter(cover::shows)
                .forEach(items::add);
        parent.landCover()
                .all(Cover.Peak.class)
                .forEach(peak -> items.add(new Cover.Peak(peak.id(), view.of(peak.at()), false)));
        parent.realms()
                .items()
                .forEach(realm ->
                        items.add(realm.claiming(bends.of(realm.claim())).withPin(false)));
        parent.landCover().all(Cover.Symbol.class).stream()
                .filter(symbol -> symbol.pinned()
                        && (symbol.art() != null || parent.canon().byId().containsKey(symbol.id())))
                .forEach(symbol -> items.add(new Cover.Symbol(
                        symbol.id(),
                        symbol.kind(),
                        view.of(symbol.at()),
                        Scalars.clamp(1.4 * growth * symbol.size(), Cover.Symbol.MIN_SIZE_MM, Cover.Symbol.MAX_SIZE_MM),
                        symbol.art(),
                        true)));
        for (Label label : parent.labels().items()) {
            Arc arc = label.arc();
            if (label.feature() == null && arc != null && label.role() != LabelRole.TITLE)
                items.add(label.placed(
                                new Arc(view.of(arc.at()), arc.angle(), arc.bend()),
                                Scalars.clamp(growth * label.size(), Lettering.MIN_POINTS, Lettering.MAX_POINTS),
                                label.spacing())
                        .withPin(false));
        }
        return items;
    }
}
