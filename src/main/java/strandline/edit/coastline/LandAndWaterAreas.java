package strandline.edit.coastline;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.document.coastline.CoastEdit;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;

/** Ground that must be land and ground that must be water. Where they overlap, land wins. */
record LandAndWaterAreas(Region land, Region water) {
    static final LandAndWaterAreas NONE = new LandAndWaterAreas(Region.EMPTY, Region.EMPTY);
    /** Crumbs smaller than this, left where a stroke grazes a shore, would print as dirt. */
    private static final double CRUMB_MM2 = 0.3;

    static LandAndWaterAreas land(Region land) {
        return new LandAndWaterAreas(land, Region.EMPTY);
    }

    static LandAndWaterAreas water(Region water) {
        return new LandAndWaterAreas(Region.EMPTY, water);
    }

    static LandAndWaterAreas of(CoastEdit edit) {
        return new LandAndWaterAreas(edit.land(), edit.water());
    }

    /** The claim that makes a zone look as it does on a given coast. */
    static LandAndWaterAreas matching(Region coast, Region zone) {
        return new LandAndWaterAreas(zone.intersection(coast), zone.minus(coast));
    }

    Region appliedTo(Region coast) {
        Region result = coast.minus(water).union(land);
        if (result.equals(coast)) return coast;
        Set<Line> meant = Stream.of(coast, land, water)
                .flatMap(region -> region.rings().stream())
                .filter(LandAndWaterAreas::isCrumb)
                .flatMap(ring -> Stream.of(ring, Face.of(ring).shell()))
                .collect(Collectors.toSet());
        return result.without(
                ring -> isCrumb(ring) && !meant.contains(Face.of(ring).shell()));
    }

    private static boolean isCrumb(Line ring) {
        return Math.abs(ring.signedArea()) < CRUMB_MM2;
    }
}
