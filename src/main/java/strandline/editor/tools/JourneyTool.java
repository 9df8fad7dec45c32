package strandline.editor.tools;

import atlantafx.base.controls.Card;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import strandline.document.ItemId;
import strandline.document.MapDocument;
import strandline.document.Units;
import strandline.document.edits.PlayEdit;
import strandline.document.places.PlaceItem;
import strandline.document.places.TravelMode;
import strandline.editor.session.LatestOnlyJob;
import strandline.editor.session.MapSession;
import strandline.editor.viewport.ToolOverlay;
import strandline.generate.travel.Journey;
import strandline.generate.travel.RouteFinder;

/** Strings places into a journey, and shows its route with the distance and the days. */
final class JourneyTool implements Tool {
    private static final Color COLOUR = Color.web("#b3261e");

    private final Card card;
    private final MapSession session;
    private final ObjectProperty<TravelMode> by = new SimpleObjectProperty<>(TravelMode.FOOT);
    private final ObjectProperty<Optional<Journey>> found = new SimpleObjectProperty<>(Optional.empty());
    private final List<ItemId> stops = new ArrayList<>();
    private final LatestOnlyJob finder;

    JourneyTool(Card card, MapSession session) {
        this.card = card;
        this.session = session;
        finder = session.latest();
        by.subscribe(this::find);
        session.mapProperty().subscribe(this::find);
    }

    ObjectProperty<TravelMode> by() {
        return by;
    }

    ReadOnlyObjectProperty<Optional<Journey>> found() {
        return found;
    }

    @Override
    public Card card() {
        return card;
    }

    @Override
    public void release(Pointer pointer) {
        session.map().places().all(PlaceItem.Place.class).stream()
                .filter(place -> place.at().distance(pointer.at()) < Math.max(0.7 * place.size(), 2 * pointer.grip()))
                .min(Comparator.comparingDouble(place -> place.at().distance(pointer.at())))
                .map(PlaceItem::id)
                .ifPresentOrElse(
                        id -> {
                            // A second click takes the last stop back.
                            if (stops.lastIndexOf(id) == stops.size() - 1 && !stops.isEmpty())
                                stops.remove(stops.size() - 1);
                            else stops.add(id);
                            find();
                        },
                        () -> session.tell("A journey goes from place to place; click one."));
    }

    private List<PlaceItem.Place> places() {
        return stops.stream()
                .flatMap(id -> session.map().places().find(id, PlaceItem.Place.class).stream())
                .toList();
    }

    private void find() {
        finder.cancel();
        found.set(Optional.empty());
        List<PlaceItem.Place> places = places();
        if (places.size() < 2) return;
        MapDocument map = session.map();
        TravelMode travelMode = by.get();
        finder.start(
                ui -> {
                    Journey journey = new RouteFinder(map).through(places, travelMode);
                    String ways = journey.legs().stream()
                            .collect(Collectors.groupingBy(
                                    Journey.Leg::way, TreeMap::new, Collectors.summingDouble(Journey.Leg::kilometres)))
                            .entrySet()
                            .stream()
                            .map(way -> Units.of(map).distance(way.getValue()) + " "
                                    + way.getKey().phrase())
                            .collect(Collectors.joining(", "));
                    ui.execute(() -> {
                        found.set(Optional.of(journey));
                        session.tell(Journey.duration(journey.days()) + " " + journey.manner() + ": " + ways + ".");
                    });
                },
                failure -> session.tell(String.valueOf(failure.getMessage())));
    }

    void keep() {
        List<ItemId> ids = places().stream().map(PlaceItem::id).toList();
        cancel();
        session.applyAndSelect("Keep as a trail", List.of(new PlayEdit.AddTrail(ids, by.get())));
    }

    @Override
    public boolean cancel() {
        boolean any = !stops.isEmpty();
        stops.clear();
        find();
        return any;
    }

    @Override
    public void paint(ToolOverlay overlay, @Nullable Pointer pointer) {
        for (Journey.Leg leg : found.get().map(Journey::legs).orElse(List.of())) {
            overlay.band(leg.path(), 3.5 * overlay.pixel(), COLOUR);
            if (leg.way() == Journey.Way.ROAD) overlay.line(leg.path(), COLOUR);
            else overlay.dashed(leg.path(), COLOUR);
        }
        places().forEach(place -> overlay.dot(place.at(), 5, COLOUR, Color.WHITE));
        found.get()
                .ifPresent(journey -> overlay.caption(
                        Units.of(session.map()).distance(journey.kilometres()) + ", " + Journey.duration(journey.days())
                                + " " + journey.manner(),
                        journey.path().last()));
    }
}
