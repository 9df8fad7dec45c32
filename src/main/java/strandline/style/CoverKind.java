package strandline.style;

import static strandline.style.CoverTraits.ground;
import static strandline.style.CoverTraits.relief;
import static strandline.style.CoverTraits.tree;

import java.util.Optional;
import strandline.geometry.Point;

/**
 * The kinds of symbol that cover the land, one row each. {@link CoverTraits} explains the columns, and {@code CoverSymbols}
 * has each kind's art. Any kind can be painted; {@code VegetationRules} says where one grows by itself.
 */
@SuppressWarnings("ImmutableEnumChecker") // Only the rows below set their traits.
public enum CoverKind {
    MOUNTAIN(relief(9, new Point(5, 2.8))
            .tall(0.75)
            .named("{} Mountains, {} Range, {} Fells, The {high} Peaks, The {high} Teeth, {} Heights")
            .namedFrom(520)
            .travelledAs("mountains")
            .spreading(0.44)
            .thinlySettled(0.4, 0.4)
            .avoidedByPlaces(2)),
    HILL(relief(5, new Point(5.4, 3.2))
            .lookingLike(MOUNTAIN)
            .sparse(0.66)
            .named("{} Hills, {} Downs, The {wild} Hills")
            .travelledAs("hills")
            .spreading(0.62)
            .withKnolls()
            .withCopses()),
    BROADLEAF(tree(2.3, new Point(1.9, 1.35)).namedFrom(520).avoidedByPlaces(0.7)),
    CONIFER(tree(2.2, new Point(1.6, 1.4))
            .lookingLike(BROADLEAF)
            .avoidedByPlaces(0.7)
            .pointed()),
    PALM(tree(2.8, new Point(2.7, 2)).lookingLike(BROADLEAF).outsideCanopies()),
    MARSH(ground(3, new Point(4.2, 2.4))
            .named("{} Marsh, {} Fen, {} Mire, {wild} Marsh")
            .namedFrom(260)
            .travelledAs("marsh")
            .avoidedByPlaces(0.7)
            .patchy(0.3)),
    DESERT(ground(5, new Point(7, 4.4))
            .named("{} Desert, {} Waste, The {mood} Sands")
            .namedFrom(520)
            .travelledAs("desert")
            .dry()
            .thinlySettled(0.4, 1)
            .withKnolls()
            .patchy(0.15)),
    GRASS(ground(1.9, new Point(6.5, 5)).filler().sparse(0.42).named("{} Plain, {} Heath, {wild} Heath")),
    ICE(ground(4, new Point(7, 4.4))
            .named("{} Icefield, {} Glacier, The {mood} Snows")
            .namedFrom(520)
            .travelledAs("ice")
            .spreading(1.3)
            .dry()
            .thinlySettled(0.4, 0.4)
            .offShores(0.9)
            .patchy(0.15)),
    FIELD(ground(4.4, new Point(4.6, 3.4))
            .named("{} Fields, {} Acres")
            .spreading(0.62)
            .translucent());

    private final CoverTraits traits;

    CoverKind(CoverTraits traits) {
        this.traits = traits;
    }

    public CoverTraits traits() {
        return traits;
    }

    /** In millimetres on A3. */
    public double usualWidth() {
        return traits.width();
    }

    public boolean isTree() {
        return traits.form() == CoverTraits.Form.TREE;
    }

    public boolean isRelief() {
        return traits.form() == CoverTraits.Form.RELIEF;
    }

    /** The kind whose look it takes in a style that does not know it. Flat country that names none looks like grass. */
    Optional<CoverKind> standIn() {
        return traits.standIn().or(() -> Optional.of(GRASS).filter(grass -> this != grass && !isTree() && !isRelief()));
    }
}
