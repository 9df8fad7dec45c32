package strandline.edit.cover;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import strandline.document.ItemLayer;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.StrokeLimits;
import strandline.document.cover.CoverEdit;
import strandline.document.cover.CoverItem;
import strandline.document.rivers.WaterItem;
import strandline.edit.ConfiguredGenerator;
import strandline.edit.EditRegistry;
import strandline.edit.EditResult;
import strandline.edit.LayerStage;
import strandline.generate.EditNeighbourhood;
import strandline.generate.TerrainSurveyCache;
import strandline.generate.cover.ClimateCover;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;
import strandline.style.CoverKind;

/** The land cover, its brush strokes and its single symbols. */
public final class CoverStage implements LayerStage {
    private static final double PICTURE_MM = 14;

    private final List<ClimateCover> generators;

    public CoverStage(TerrainSurveyCache terrainSurveyCache) {
        generators = List.of(new ClimateCover(terrainSurveyCache));
    }

    @Override
    public LayerId layer() {
        return LayerId.LAND_COVER;
    }

    @Override
    public boolean handlesDrawnOnly() {
        return true;
    }

    @Override
    public List<ClimateCover> generators() {
        return generators;
    }

    @Override
    public void register(EditRegistry edits) {
        edits.on(
                CoverEdit.PaintCover.class,
                (map, paint) -> EditResult.putting(
                        map,
                        new CoverItem.Sowing(
                                map.freshId("sowing"),
                                paint.kind(),
                                paint.path(),
                                paint.radius(),
                                false,
                                !paint.exact())));
        edits.on(
                CoverEdit.LassoCover.class,
                (map, lasso) -> Region.enclosedBy(lasso.outline()).isEmpty()
                        ? EditResult.unlisted(map)
                        : EditResult.putting(
                                map,
                                new CoverItem.Sowing(
                                        map.freshId("sowing"),
                                        lasso.kind(),
                                        lasso.outline().closed(),
                                        StrokeLimits.MIN_RADIUS_MM,
                                        true,
                                        !lasso.exact())));
        edits.on(CoverEdit.EraseCover.class, CoverStage::erased);
        edits.on(CoverEdit.AddSymbol.class, CoverStage::withSymbol);
    }

    @Override
    public MapDocument reroll(MapDocument map) {
        return with(map, map.landCover().withItems(ConfiguredGenerator.draft(generators, LayerId.LAND_COVER, map)));
    }

    @Override
    public MapDocument follow(MapDocument before, MapDocument map, EditNeighbourhood near) {
        ConfiguredGenerator<ClimateCover> run = ConfiguredGenerator.of(generators, LayerId.LAND_COVER, map);
        return with(
                map, map.landCover().withItems(run.generator().follow(before, map, near, run.settings(), run.dice())));
    }

    @Override
    public MapDocument refit(MapDocument before, MapDocument map, EditNeighbourhood near) {
        Function<MapDocument, List<Object>> ground = each -> List.of(
                each.land(),
                each.elevation().heights(),
                each.rivers().items().stream().map(WaterItem::shape).toList(),
                each.landCover().recipe());
        if (near.paperChanged() ? !near.shoreChanged() : ground.apply(before).equals(ground.apply(map))) return map;
        ConfiguredGenerator<ClimateCover> run = ConfiguredGenerator.of(generators, layer(), map);
        return map.withItems(layer(), run.generator().refit(before, map, near, run.settings(), run.dice()));
    }

    /** The same features among symbols that have all been sown again. */
    public MapDocument rescattered(MapDocument map) {
        ConfiguredGenerator<ClimateCover> run = ConfiguredGenerator.of(generators, layer(), map);
        return map.withItems(layer(), run.generator().sownAmong(map, run.settings(), run.dice()));
    }

    public MapDocument rescattered(MapDocument map, Box area, Predicate<Point> zone) {
        ConfiguredGenerator<ClimateCover> run = ConfiguredGenerator.of(generators, layer(), map);
        return map.withItems(layer(), run.generator().sownAgain(map, area, zone, run.settings(), run.dice()));
    }

    private static EditResult erased(MapDocument map, CoverEdit.EraseCover erase) {
        ItemLayer<CoverItem> layer = map.landCover();
        MeasuredLine path = new MeasuredLine(erase.path());
        for (CoverItem.Symbol symbol : layer.all(CoverItem.Symbol.class))
            if (symbol.pinned() && path.gapTo(symbol.at()) <= erase.radius()) layer = layer.delete(symbol.id());
        return EditResult.putting(
                with(map, layer),
                new CoverItem.Sowing(map.freshId("sowing"), null, erase.path(), erase.radius(), false, false));
    }

    private static EditResult withSymbol(MapDocument map, CoverEdit.AddSymbol add) {
        CoverKind kind = Objects.requireNonNullElse(add.kind(), CoverKind.GRASS);
        String art = add.art();
        if (art != null) checkArt(map, art);
        if (art == null && !map.dryLand().contains(add.at()))
            throw new Refusal("A " + Keyword.of(kind) + " symbol cannot stand in water.");
        double size = Objects.requireNonNullElse(
                add.size(),
                (art == null ? kind.usualWidth() : PICTURE_MM) * map.world().detail());
        return EditResult.putting(map, new CoverItem.Symbol(map.freshId("symbol"), kind, add.at(), size, art, true));
    }

    public static void checkArt(MapDocument map, String art) {
        if (!map.style().art().containsKey(art))
            throw new Refusal("The map has no symbol of its own called '" + art + "'; import one first.");
    }

    private static MapDocument with(MapDocument map, ItemLayer<CoverItem> layer) {
        return map.with(LayerId.LAND_COVER, layer);
    }
}
