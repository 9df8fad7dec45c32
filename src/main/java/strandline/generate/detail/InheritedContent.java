package strandline.generate.detail;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import strandline.document.Item;
import strandline.document.LayerId;
import strandline.document.LayerRecipe;
import strandline.document.MapDocument;
import strandline.document.barriers.BarrierChain;
import strandline.document.coastline.CoastLayer;
import strandline.document.elevation.ElevationLayer;
import strandline.document.elevation.HeightField;
import strandline.document.places.PlaceItem;
import strandline.document.rivers.WaterItem;
import strandline.generate.TerrainSurvey;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.grid.Grid;
import strandline.geometry.grid.RegionRasteriser;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;

/**
 * All that a detail sheet takes from its parent, refined, and the minor features that it adds, before any handwork. It
 * depends on the parent, the detail's recipes and its plane, and each part of it only on the parent near there.
 *
 * @param heights in metres, on the sheet's lattice
 * @param items all but the generated symbols, which are sown in its stands, and the furniture and names
 */
public record InheritedContent(Region land, Grid heights, List<Item<?>> items) {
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
        return !layer.isInherited()
                || setting.equals(LayerRecipe.GENERATE)
                || OWN.contains(layer.keyword() + "." + setting);
    }

    /** {@code region} is the part of the parent that the detail's paper covers. */
    public static InheritedContent of(MapDocument parent, Box region, MapDocument detail) {
        DetailEnlargement view = new DetailEnlargement(parent, region, detail);
        Grid plain = DetailShore.plain(view);
        DetailLineWiggles wiggles = new DetailLineWiggles(view, plain);
        DetailPlaces sites = new DetailPlaces(view, wiggles);
        List<WaterItem.River> bent = DetailRivers.bent(view, wiggles);
        List<PlaceItem.Place> places = sites.places();
        List<PlaceItem.Road> roads = sites.roads();
        List<BarrierChain> chains = chains(view, wiggles);
        Region land = DetailShore.of(
                view,
                plain,
                Stream.of(
                                bent.stream().map(WaterItem.River::course),
                                roads.stream().map(PlaceItem.Road::path),
                                places.stream().map(place -> Line.of(place.at())),
                                chains.stream().flatMap(chain -> chain.islands().rings().stream()))
                        .flatMap(lines -> lines)
                        .toList());
        List<WaterItem.Tarn> tarns = parent.rivers().all(WaterItem.Tarn.class).stream()
                .map(tarn ->
                        new WaterItem.Tarn(tarn.id(), wiggles.of(tarn.water()).intersection(land), tarn.level(), false))
                .filter(tarn -> !tarn.water().isEmpty())
                .toList();
        Region dry = tarns.stream().map(WaterItem.Tarn::water).reduce(land, Region::minus);
        List<WaterItem.River> rivers = new DetailRivers(view, dry).of(bent, land);
        DetailCover cover = new DetailCover(view, dry, rivers);
        Grid heights = DetailRelief.of(view, land, rivers, cover.knolls());
        List<WaterItem> waters =
                Stream.<WaterItem>concat(tarns.stream(), rivers.stream()).toList();
        List<PlaceItem> settled = sites.atTheWaterside(places, roads, land, bent);
        DetailLandforms forms = new DetailLandforms(view, land);
        Region cut = forms.onTheSheet();

        List<Item<?>> items = new ArrayList<>(forms.all(cut));
        Stream.of(chains, waters, cover.items(), settled, new ItemEnlarger(view, wiggles, cover, settled).all())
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
            items.addAll(new MinorPlaces(view, new TerrainSurvey(ground, view.work()), cover).all());
        }
        DetailClipper clipper = new DetailClipper(view);
        Region shown = clipper.of(cut);
        return new InheritedContent(shown, onTheSheet(heights, shown, detail), clipper.of(items));
    }

    private static Grid onTheSheet(Grid heights, Region land, MapDocument detail) {
        Lattice lattice = detail.elevation().heights().lattice();
        boolean[] dry = RegionRasteriser.of(land, lattice);
        double stretch = detail.detailTransform().orElseThrow().stretch();
        return Grid.of(
                lattice,
                (i, x, y) -> dry[i]
                        ? Math.max(1, heights.smoothAt(x / stretch, y / stretch))
                        : Math.min(-1, heights.smoothAt(x / stretch, y / stretch)));
    }

    private static List<BarrierChain> chains(DetailEnlargement view, DetailLineWiggles wiggles) {
        return view.parent().barrierIslands().items().stream()
                .filter(chain -> chain.bounds().meets(view.source()))
                .flatMap(chain -> {
                    BarrierChain.Plan plan = chain.plan();
                    UnaryOperator<Line> shown =
                            line -> Curves.runs(Curves.densified(line.map(view::of), 2), view.work()::contains).stream()
                                    .max(Comparator.comparingDouble(Line::length))
                                    .orElse(line.map(view::of));
                    Region islands = wiggles.of(chain.islands());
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
}
