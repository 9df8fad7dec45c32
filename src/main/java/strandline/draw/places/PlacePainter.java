package strandline.draw.places;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import strandline.document.places.Site;
import strandline.draw.Mark;
import strandline.draw.Scene;
import strandline.draw.art.Nib;
import strandline.geometry.Dice;
import strandline.geometry.Point;
import strandline.style.Pen;
import strandline.style.Style;

/** The places' symbols. */
public final class PlacePainter {
    private PlacePainter() {}

    public static List<Mark> paint(Scene scene) {
        Style style = scene.style();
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
            scene.gallery().picture(style, place.art(), place.bounds()).ifPresentOrElse(marks::add, () -> {
                if (place.plan().isEmpty()) {
                    PlaceSymbols.draw(
                            place.type(), new Nib(marks, place.at(), place.size(), ink, dice), style.symbols());
                } else {
                    PlaceSymbols.plan(place, new Nib(marks, Point.ZERO, 1, ink, dice), style.symbols());
                }
            });
        }
        return marks;
    }
}
