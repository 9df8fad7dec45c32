package strandline.draw.paper;

import java.util.List;
import strandline.draw.LandWash;
import strandline.geometry.Box;

/** The layers' washes, each over the one before. */
final class LandWashes {
    private final List<LandWash> washes;
    private final List<Box> extents;

    LandWashes(List<LandWash> washes) {
        this.washes = washes;
        extents =
                washes.stream().map(wash -> wash.strength().lattice().bounds()).toList();
    }

    int laid(int ground, double x, double y) {
        int colour = ground;
        for (int i = 0; i < washes.size(); i++) {
            Box box = extents.get(i);
            if (x < box.minX() || x > box.maxX() || y < box.minY() || y > box.maxY()) continue;
            double strength = washes.get(i).strength().at(x, y);
            if (strength > 0) colour = washes.get(i).colour().over(colour, strength);
        }
        return colour;
    }
}
