package strandline.draw.places;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import strandline.document.Keyword;
import strandline.document.places.PlaceType;
import strandline.document.places.Site;
import strandline.draw.Mark;
import strandline.draw.Scene;
import strandline.draw.art.Nib;
import strandline.generate.names.Namer;
import strandline.generate.names.Peoples;
import strandline.geometry.Curves;
import strandline.geometry.Dice;
import strandline.geometry.Line;
import strandline.geometry.Point;
import strandline.geometry.RegionIndex;
import strandline.geometry.Walk;
import strandline.style.Pen;
import strandline.style.Style;

/** The places' symbols. */
public final class PlacePainter {
    private PlacePainter() {}

    public static List<Mark> paint(Scene scene) {
        Style style = scene.style();
        String culture = Namer.cultureOf(scene.map());
        List<Mark> marks = new ArrayList<>();
        for (Site.Place place : scene.map().places().all(Site.Place.class).stream()
                .sorted(Comparator.comparingDouble(each -> each.at().y()))
                .toList()) {
            if (!place.bounds().grown(Scene.MARGIN_MM).meets(scene.area())) continue;
            Pen ink = style.symbols()
                    .ink()
                    .scaled(0.95
                            * Math.sqrt(
                                    scene.detail() * place.size() / place.type().usualWidth()));
            Dice dice = Dice.of(place.id());
            int first = marks.size();
            scene.gallery()
                    .picture(style, place.art(), place.bounds())
                    .or(() -> place.plan().isEmpty()
                            ? scene.gallery()
                                    .sprite(
                                            style,
                                            Keyword.of(place.type()),
                                            place.id(),
                                            place.bounds().at(0.5, 1),
                                            place.size())
                            : Optional.empty())
                    .ifPresentOrElse(marks::add, () -> {
                        if (Suburbs.surround(place, scene)) {
                            Suburbs.paint(
                                    place, scene, Peoples.of(place, scene.map()).orElse(culture), marks);
                        } else if (place.plan().isEmpty()) {
                            PlaceSymbols.draw(
                                    place.type(),
                                    new Nib(marks, place.at(), place.size(), ink, dice),
                                    style,
                                    Peoples.of(place, scene.map()).orElse(culture));
                        } else if (place.type().isLong()) {
                            along(place, new Nib(marks, Point.ZERO, 1, ink, dice), scene);
                        } else {
                            PlaceSymbols.plan(place, new Nib(marks, Point.ZERO, 1, ink, dice), style);
                        }
                    });
            marks.subList(first, marks.size()).forEach(mark -> scene.owned(place.id(), mark));
        }
        return marks;
    }

    /** A long landmark ends at the water, and starts again beyond it. */
    private static void along(Site.Place place, Nib sheet, Scene scene) {
        Line line = Curves.densified(place.plan().get(0), 0.5);
        RegionIndex land = new RegionIndex(scene.map().land().near(line.bounds()));
        LandmarkSymbols symbols = new LandmarkSymbols(sheet, scene.style());
        for (Line run : Curves.runs(line, at -> land.contains(at) || !land.contains(place.at()))) {
            if (run.length() < place.size()) continue;
            if (place.type() == PlaceType.WALL) symbols.wall(new Walk(run), place.size());
            else if (place.type() == PlaceType.GLACIER) symbols.glacier(new Walk(run), place.size());
            else symbols.canyon(new Walk(run), place.size());
        }
    }
}
