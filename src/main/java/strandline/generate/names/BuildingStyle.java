package strandline.generate.names;

/** How a culture builds: its houses' roofs, the usual and the rarer top of its towers, and its town walls. */
public record BuildingStyle(Roof roof, TowerTop usualTop, TowerTop rareTop, Walls walls) {
    /** For a culture that this version does not know. */
    static final BuildingStyle PLAIN = new BuildingStyle(Roof.GABLE, TowerTop.SPIRE, TowerTop.BATTLEMENT, Walls.STONE);

    /** The roof of a house. */
    public enum Roof {
        GABLE,
        STEEP,
        LOW,
        FLAT,
        THATCH,
        FELT,
        PEDIMENT
    }

    /** The top of a tower. */
    public enum TowerTop {
        SPIRE,
        BATTLEMENT,
        TIERS,
        PYRAMID,
        DOME,
        ONION
    }

    /** What a town's wall is made of. */
    public enum Walls {
        STONE,
        TIMBER
    }
}
