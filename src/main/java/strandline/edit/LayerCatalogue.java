package strandline.edit;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.Refusal;
import strandline.edit.barriers.BarrierStage;
import strandline.edit.coastline.CoastStage;
import strandline.edit.cover.CoverStage;
import strandline.edit.drawings.DrawingStage;
import strandline.edit.elevation.ElevationStage;
import strandline.edit.furniture.FurnitureStage;
import strandline.edit.labels.LabelStage;
import strandline.edit.places.PlaceStage;
import strandline.edit.realms.RealmStage;
import strandline.edit.rivers.RiverStage;
import strandline.generate.Generator;
import strandline.generate.TerrainSurveyCache;
import strandline.style.text.Typesetter;

/** Every layer's stage, and through it the layer's generators. */
public final class LayerCatalogue {
    private final Map<LayerId, LayerStage> stages = new EnumMap<>(LayerId.class);

    LayerCatalogue(Typesetter typesetter, TerrainSurveyCache terrainSurveyCache) {
        Stream.of(
                        new CoastStage(),
                        new ElevationStage(),
                        new BarrierStage(),
                        new RiverStage(),
                        new CoverStage(terrainSurveyCache),
                        new PlaceStage(terrainSurveyCache),
                        new RealmStage(terrainSurveyCache),
                        new DrawingStage(),
                        new FurnitureStage(typesetter),
                        new LabelStage(typesetter))
                .forEach(stage -> stages.put(stage.layer(), stage));
    }

    public LayerStage stage(LayerId layer) {
        return Objects.requireNonNull(stages.get(layer), layer::keyword);
    }

    /** The first is the default. */
    public List<? extends Generator<?>> generators(LayerId layer) {
        return stage(layer).generators();
    }

    public Generator<?> generator(LayerId layer, String name) {
        return pick(generators(layer), layer, name);
    }

    /** A recipe that has never been run names no generator, and gets the default. */
    static <G extends Generator<?>> G pick(List<G> generators, LayerId layer, String name) {
        if (generators.isEmpty())
            throw new Refusal(
                    "The " + layer.keyword() + " layer holds only what you draw, and has no seed or settings.");
        return generators.stream()
                .filter(generator -> name.isEmpty() || generator.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> Keyword.unknown(
                        layer.keyword() + " generator",
                        name,
                        generators.stream().map(Generator::name).toList()));
    }
}
