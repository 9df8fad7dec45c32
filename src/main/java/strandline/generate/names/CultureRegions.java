package strandline.generate.names;

import java.util.List;
import java.util.Optional;
import strandline.document.Item;
import strandline.document.MapDocument;
import strandline.document.realms.Realm;
import strandline.document.sheet.MapScope;
import strandline.generate.ClimateField;
import strandline.generate.GeneratorSettings;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;

/** Which culture names things where. A country has one; on a continent each realm has one, shared with its near neighbours. */
public final class CultureRegions {
    private CultureRegions() {}

    /** For a realm that is founded here. */
    public static Optional<String> ofCapital(MapDocument map, Point at) {
        if (!MapScope.of(map).isVast()) return Optional.empty();
        Box frame = map.world().asDrafted().frame();
        Point home = map.world().toDrafted().apply(at);
        SeededRandom random = SeededRandom.of(map.coastline().recipe().seed()).keyed("peoples");
        double heat = ClimateField.of(map, "any").heatAt(home);
        List<String> band = Culture.livingIn(heat < 0.35 ? "cold" : heat < 0.8 ? "mild" : "hot");
        return Optional.of(band.get(
                Math.floorMod(random.roll(0, 2) + (int) Math.floor(3 * home.x() / frame.width()), band.size())));
    }

    /** The culture of an item's name and buildings, unless the mapmaker has chosen one for the whole map. */
    public static Optional<String> of(Item<?> item, MapDocument map) {
        if (map.realms().items().stream().allMatch(realm -> realm.culture() == null)
                || !new GeneratorSettings(map.labels().recipe().settings()).is(NameGenerator.CULTURE, "any"))
            return Optional.empty();
        Optional<Realm> realm = item instanceof Realm own
                ? Optional.of(own)
                : map.realms().items().stream()
                        .filter(each -> each.claim().contains(item.bounds().centre()))
                        .findFirst();
        return realm.map(Realm::culture).filter(Culture.NAMES::contains);
    }
}
