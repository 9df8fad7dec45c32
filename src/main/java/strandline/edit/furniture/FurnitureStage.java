package strandline.edit.furniture;

import java.util.List;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.edit.ConfiguredGenerator;
import strandline.edit.EditRegistry;
import strandline.edit.LayerStage;
import strandline.generate.EditNeighbourhood;
import strandline.generate.furniture.FurnitureGenerator;
import strandline.style.text.Typesetter;

/** The cartouche, compass, scale bar and legend. */
public final class FurnitureStage implements LayerStage {
    private final List<FurnitureGenerator> generators;

    public FurnitureStage(Typesetter typesetter) {
        generators = List.of(new FurnitureGenerator(typesetter));
    }

    @Override
    public LayerId layer() {
        return LayerId.FURNITURE;
    }

    @Override
    public List<FurnitureGenerator> generators() {
        return generators;
    }

    @Override
    public boolean runsBesideThePrevious() {
        return true;
    }

    @Override
    public void register(EditRegistry edits) {
        // Its pieces take only the edits by id.
    }

    @Override
    public MapDocument reroll(MapDocument map) {
        return map.with(
                LayerId.FURNITURE,
                map.furniture().withItems(ConfiguredGenerator.draft(generators, LayerId.FURNITURE, map)));
    }

    @Override
    public MapDocument follow(MapDocument before, MapDocument map, EditNeighbourhood near) {
        ConfiguredGenerator<FurnitureGenerator> run = ConfiguredGenerator.of(generators, LayerId.FURNITURE, map);
        return map.with(
                LayerId.FURNITURE,
                map.furniture().withItems(run.generator().follow(before, map, near, run.settings(), run.dice())));
    }

    @Override
    public MapDocument refit(MapDocument before, MapDocument map, EditNeighbourhood near) {
        ConfiguredGenerator<FurnitureGenerator> run = ConfiguredGenerator.of(generators, layer(), map);
        MapDocument followed = follow(before, map, near);
        return map.withItems(
                layer(),
                run.generator()
                        .completed(
                                followed.furniture().items(),
                                map,
                                kind -> before.furniture()
                                        .recipe()
                                        .differs(map.furniture().recipe(), Keyword.of(kind)),
                                run.settings(),
                                run.dice()));
    }
}
