package strandline.document.places;

/** What sort of way a road is, which decides how it is drawn and how fast it is travelled. */
public enum RoadKind {
    HIGHWAY(1.25),
    ROAD(1),
    TRACK(0.75),
    FERRY(0.4);

    private final double speedFactor;

    RoadKind(double speedFactor) {
        this.speedFactor = speedFactor;
    }

    /** As a multiple of the speed on a road, or for a ferry of a ship's speed. */
    public double speedFactor() {
        return speedFactor;
    }
}
