package strandline.generate.places;

import java.util.ArrayList;
import java.util.List;
import strandline.document.Kept;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.places.Site;
import strandline.generate.Generator;
import strandline.generate.Neighbourhood;
import strandline.generate.Parameter;
import strandline.generate.Settings;
import strandline.generate.Terrain;
import strandline.generate.Terrains;
import strandline.geometry.Dice;

/**
 * Founds towns on flat, watered sites and puts landmarks in the wilds, then joins them with roads and sea lanes. The
 * area of land sets how many of each type are wanted, and {@link SiteSurvey} places them in order of rank, so capitals
 * get the best ground; landmarks and camps come last. {@link RoadBuilder} then links neighbouring settlements on each
 * island, and ports by sea. Pinned places stay, and secret ones get no road. Counts are aims, which crowded land may
 * not meet, and not every place is sure to be connected.
 */
public final class Settlers implements Generator<List<Site>> {
    static final Parameter.Amount CAPITALS =
            Parameter.count("capitals", 0, 12, 4, "Capitals, where there is land enough; each gets a realm");
    static final Parameter.Amount TOWNS =
            Parameter.amount("towns", 0, 3, 1, "How thickly towns, ports and villages stand");
    static final Parameter.Amount LANDMARKS =
            Parameter.amount("landmarks", 0, 3, 1, "Ruins, towers, caves, lighthouses, wrecks and treasure");
    static final Parameter.Choice WAYS =
            new Parameter.Choice("ways", List.of("both", "roads", "sea-lanes", "none"), "Which routes join the places");
    /** The least distance between a place and the water's edge, so that a road can reach it. */
    static final double FOOTING_MM = 1.9;

    private final Terrains terrains;

    public Settlers(Terrains terrains) {
        this.terrains = terrains;
    }

    @Override
    public String name() {
        return "settlers";
    }

    @Override
    public String summary() {
        return "Towns, landmarks, roads and sea lanes";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(CAPITALS, TOWNS, LANDMARKS, WAYS, Camps.VILLAGE, Camps.SHRINE, Camps.CASTAWAY, Camps.SIZE);
    }

    @Override
    public List<Site> generate(MapDocument map, Settings settings, Dice dice) {
        Kept kept = new Kept(map);
        List<Site> items = new ArrayList<>(kept.in(map.places()));
        if (map.land().isEmpty()) return items;
        Terrain terrain = terrains.of(map.withItems(LayerId.PLACES, items));
        if (settings.number(LANDMARKS) > 0)
            items.addAll(new Landmarks(terrain).generate(point -> !kept.isLocked(point), dice.keyed("wonders")));
        terrain = terrains.of(map.withItems(LayerId.PLACES, items));
        SiteSurvey survey = new SiteSurvey(terrain, dice, point -> !kept.isLocked(point));
        Quotas.of(survey.landArea(), map, settings, dice)
                .wanted()
                .forEach((type, count) -> survey.found(type, count - survey.count(type)));
        new Camps(terrain, settings)
                .generate(settings, survey::isFree, dice).stream()
                        .filter(camp -> survey.count(camp.type()) == 0)
                        .forEach(survey::add);
        items.addAll(survey.founded());
        return new Ways(terrain, settings, kept).laid(items, (one, other) -> true);
    }

    /** As {@link Resettling} says. */
    public MapDocument refit(MapDocument before, MapDocument map, Neighbourhood near, Settings settings, Dice dice) {
        return new Resettling(before, near, terrains, settings, dice).of(map);
    }
}
