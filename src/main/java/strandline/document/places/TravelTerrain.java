package strandline.document.places;

/** What a traveller goes over, with the usual kilometres a day on foot, by horse and by cart, or by ship. */
public enum TravelTerrain {
    ROAD(32, 50, 28),
    OPEN(24, 36, 16),
    FOREST(16, 18, 6),
    HILLS(18, 24, 9),
    MOUNTAINS(9, 8, 0),
    MARSH(10, 8, 0),
    DESERT(16, 22, 8),
    ICE(12, 10, 0),
    SEA(0, 0, 0);

    private static final double SHIP = 120;

    private final double foot;
    private final double horse;
    private final double cart;

    TravelTerrain(double foot, double horse, double cart) {
        this.foot = foot;
        this.horse = horse;
        this.cart = cart;
    }

    public double usualSpeed(TravelMode by) {
        return switch (by) {
            case FOOT -> foot;
            case HORSE -> horse;
            case CART -> cart;
            case SHIP -> SHIP;
        };
    }

    /** Only a ship goes by sea, and it goes nowhere else. */
    public boolean suits(TravelMode by) {
        return (this == SEA) == (by == TravelMode.SHIP);
    }
}
