package strandline.edit.coastline;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.document.coastline.CoastEdit;
import strandline.geometry.Face;
import strandline.geometry.Line;
import strandline.geometry.Region;

/** Ground that must be land and ground that must be water. Where they overlap, land wins. */
record Claim(Region land, Region water) {
    static final Claim NONE = new Claim(Region.EMPTY, Region.EMPTY);
    /** Crumbs smaller than this, left where a stroke grazes a shore, would print as dirt. */
    private static final double CRUMB_MM2 = 0.3;

    static Claim land(Region land) {
        return new Claim(land, Region.EMPTY);
    }

    static Claim water(Region water) {
        return new Claim(Region.EMPTY, water);
    }

    static Claim of(CoastEdit edit) {
        return new Claim(edit.land(), edit.water());
    }

    /** The claim that makes a zone look as it does on a given coast. */
    static Claim matching(Region coast, Region zone) {
        return new Claim(zone.intersection(coast), zone.minus(coast));
    }

    Region appliedTo(Region coast) {
        Region result = coast.minus(water).union(land);
        if (result.equals(coast)) return coast;
        Set<Line> meant = Stream.of(coast, land, water)
                .flatMap(region -> region.rings().stream())
                .filter(Claim::isCrumb)
                .flatMap(ring -> Stream.of(ring, Face.of(ring).shell()))
                .collect(Collectors.toSet());
        return result.without(
                ring -> isCrumb(ring) && !meant.contains(Face.of(ring).shell()));
    }

    private static boolean isCrumb(Line ring) {
        return Math.abs(ring.signedArea()) < CRUMB_MM2;
    }
}
