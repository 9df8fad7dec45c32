package strandline.editor.tools;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.paint.Color;
import strandline.document.Edit;
import strandline.document.ItemId;
import strandline.document.Keyword;
import strandline.document.barriers.ChainEdit;
import strandline.document.coastline.CoastGesture;
import strandline.document.cover.CoverEdit;
import strandline.document.drawings.DrawingShape;
import strandline.document.elevation.HeightGesture;
import strandline.document.places.PlaceEdit;
import strandline.document.places.PlaceItem;
import strandline.document.project.ProjectSheet;
import strandline.document.realms.Realm;
import strandline.document.realms.RealmEdit;
import strandline.document.rivers.RiverEdit;
import strandline.editor.selection.SelectionActions;
import strandline.editor.session.MapSession;
import strandline.editor.tools.StrokeTool.Form;
import strandline.editor.tools.Tool.Card;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.io.Services;
import strandline.style.CoverKind;

/** Every tool, in the groups of the palette. */
final class ToolCatalogue {
    private static final Color LAND = Color.web("#6f9a2e");
    private static final Color WATER = Color.web("#1d7fd1");
    private static final Color GROUND = Color.web("#b0651c");
    private static final Color SHAPING = Color.web("#8a4fc9");

    private final Map<String, Card> cards = ToolDescriptions.read();
    private final MapSession session;
    private final ToolSettings settings;
    private final SelectionActions actions;
    private final LabelTextEntry entry;
    private final BiConsumer<Box, Optional<ProjectSheet>> frame;
    private final Runnable chooseArt;
    /** It lasts until the map changes, so that a re-rolled shore is the one that was previewed. */
    private String rerollSeed = Services.randomSeed();

    private Optional<ItemId> chainEnd = Optional.empty();

    ToolCatalogue(
            MapSession session,
            ToolSettings settings,
            SelectionActions actions,
            LabelTextEntry entry,
            BiConsumer<Box, Optional<ProjectSheet>> frame,
            Runnable chooseArt) {
        this.frame = frame;
        this.chooseArt = chooseArt;
        this.session = session;
        this.settings = settings;
        this.actions = actions;
        this.entry = entry;
        session.mapProperty().subscribe((was, now) -> rerollSeed = Services.randomSeed());
    }

    /** The tools by the names of their groups, as tools.txt arranges them. */
    Map<String, List<Tool>> groups() {
        List<String> order = List.copyOf(cards.keySet());
        return Stream.of(general(), coast(), ground(), waters(), cover(), people(), drawings(), play())
                .flatMap(List::stream)
                .sorted(Comparator.comparingInt(
                        tool -> order.indexOf(tool.card().id())))
                .collect(Collectors.groupingBy(
                        tool -> tool.card().group().name(), LinkedHashMap::new, Collectors.toList()));
    }

    private List<Tool> play() {
        return List.of(new JourneyTool(card("journey"), session), new ExploreTool(card("explore"), session, settings));
    }

    private List<Tool> drawings() {
        return Arrays.stream(DrawingShape.values())
                .<Tool>map(
                        shape -> new DrawingTool(card("draw-" + Keyword.of(shape)), shape, session, settings.drawing()))
                .toList();
    }

    private Card card(String id) {
        return Objects.requireNonNull(cards.get(id), id);
    }

    private Tool stroke(String id, Form form, Color colour, Function<Line, Edit> edit) {
        return new StrokeTool(card(id), form, colour, session, settings, edit, pointer -> {});
    }

    private List<Tool> general() {
        return List.of(
                new SelectTool(card("select"), session, actions, entry::rename, settings.aids()),
                new ClickTool(card("pan"), pointer -> {}),
                new ClickTool(
                        card("text"),
                        pointer -> actions.picker()
                                .labelAt(pointer.at(), pointer.grip())
                                .ifPresentOrElse(entry::rename, () -> entry.add(pointer.at()))),
                new RulerTool(card("ruler"), session, settings.aids()),
                new DetailTool(card("detail"), session, frame));
    }

    private List<Tool> coast() {
        BooleanProperty exact = settings.exact();
        return List.of(
                stroke("land-lasso", Form.LASSO, LAND, line -> new CoastGesture.AddLand(line, exact.get())),
                stroke("water-lasso", Form.LASSO, WATER, line -> new CoastGesture.CarveWater(line, exact.get())),
                stroke(
                        "land-brush",
                        Form.BRUSH,
                        LAND,
                        line -> new CoastGesture.PaintLand(line, settings.millimetres(), exact.get())),
                stroke(
                        "water-brush",
                        Form.BRUSH,
                        WATER,
                        line -> new CoastGesture.PaintWater(line, settings.millimetres(), exact.get())),
                stroke("redraw-shore", Form.PEN, SHAPING, line -> new CoastGesture.RedrawShore(line, exact.get())),
                new PushShoreTool(card("push-and-pull"), session, settings),
                stroke(
                        "smooth-shore",
                        Form.BRUSH,
                        SHAPING,
                        line -> new CoastGesture.SmoothShore(line, settings.millimetres())),
                stroke(
                        "roughen-shore",
                        Form.BRUSH,
                        SHAPING,
                        line -> new CoastGesture.RoughenShore(line, settings.millimetres())),
                new ShorePointTool(card("points"), session),
                stroke("re-roll-stretch", Form.LASSO, SHAPING, line -> new CoastGesture.RerollShore(line, rerollSeed)),
                stroke("lock-area", Form.LASSO, GROUND, CoastGesture.LockArea::new),
                stroke("sketch-coast", Form.LASSO, LAND, CoastGesture.SketchCoast::new));
    }

    private List<Tool> ground() {
        return List.of(
                stroke(
                        "raise",
                        Form.BRUSH,
                        GROUND,
                        line -> new HeightGesture.Raise(line, settings.millimetres(), settings.metres())),
                stroke(
                        "lower",
                        Form.BRUSH,
                        GROUND,
                        line -> new HeightGesture.Lower(line, settings.millimetres(), settings.metres())),
                stroke(
                        "smooth-ground",
                        Form.BRUSH,
                        GROUND,
                        line -> new HeightGesture.SmoothGround(line, settings.millimetres())),
                stroke(
                        "flatten",
                        Form.BRUSH,
                        GROUND,
                        line -> new HeightGesture.Flatten(line, settings.millimetres(), null)),
                stroke(
                        "level",
                        Form.BRUSH,
                        GROUND,
                        line -> new HeightGesture.Flatten(line, settings.millimetres(), settings.metres())),
                stroke("pass", Form.BRUSH, GROUND, line -> new HeightGesture.Pass(line, settings.millimetres(), null)),
                stroke(
                        "ridge",
                        Form.BRUSH,
                        GROUND,
                        line -> new HeightGesture.Ridge(
                                line,
                                settings.millimetres(),
                                settings.metres(),
                                settings.exact().get())));
    }

    private List<Tool> waters() {
        return List.of(
                stroke("barrier-chain", Form.PEN, GROUND, line -> new ChainEdit.AddChain(line, null, null, false)),
                new ClickTool(card("inlet"), this::toggleInlet),
                stroke(
                        "river",
                        Form.PEN,
                        WATER,
                        line -> new RiverEdit.AddRiver(
                                line,
                                settings.chosenRiverWidth(),
                                settings.exact().get())),
                new StrokeTool(
                        card("lake"),
                        Form.LASSO,
                        WATER,
                        session,
                        settings,
                        line -> new CoastGesture.AddLake(line, settings.exact().get()),
                        pointer -> session.applyAndSelect(
                                "Lake", List.of(new CoastGesture.AddLake(Line.of(pointer.at()), false)))));
    }

    private List<Tool> cover() {
        return List.of(
                stroke(
                        "paint-cover",
                        Form.BRUSH,
                        LAND,
                        line -> new CoverEdit.PaintCover(
                                settings.cover().get(),
                                line,
                                settings.millimetres(),
                                settings.exact().get())),
                stroke(
                        "lasso-cover",
                        Form.LASSO,
                        LAND,
                        line -> new CoverEdit.LassoCover(
                                settings.cover().get(), line, settings.exact().get())),
                stroke(
                        "erase-cover",
                        Form.BRUSH,
                        GROUND,
                        line -> new CoverEdit.EraseCover(line, settings.millimetres())),
                new ClickTool(card("symbol"), pointer -> {
                    String name = settings.symbol().get();
                    boolean own = !Keyword.all(CoverKind.class).contains(name);
                    session.applyAndSelect(
                            "Add symbol",
                            List.of(new CoverEdit.AddSymbol(
                                    own ? null : Keyword.parse(CoverKind.class, "cover", name),
                                    own ? name : null,
                                    pointer.at(),
                                    null)));
                }),
                new ArtTool(card("art"), session, settings, chooseArt));
    }

    private List<Tool> people() {
        BooleanProperty exact = settings.exact();
        return List.of(
                new ClickTool(
                        card("place"),
                        pointer -> entry.found(new PlaceEdit.AddPlace(
                                settings.place().get(),
                                settings.place().get().isSettlement() ? ashore(pointer) : pointer.at(),
                                null,
                                null,
                                false))),
                new StrokeTool(
                        card("landmark"),
                        Form.PEN,
                        GROUND,
                        session,
                        settings,
                        line -> new PlaceEdit.AddLandmark(settings.landmark().get(), line),
                        pointer -> session.applyAndSelect(
                                "Landmark",
                                List.of(new PlaceEdit.AddLandmark(
                                        settings.landmark().get(), Line.of(pointer.at()))))),
                new StrokeTool(
                        card("road"),
                        Form.PEN,
                        GROUND,
                        session,
                        settings,
                        line -> {
                            chainEnd = Optional.empty();
                            return new PlaceEdit.AddRoad(line, exact.get(), settings.chosenRoadKind());
                        },
                        this::join),
                stroke(
                        "paint-realm",
                        Form.BRUSH,
                        SHAPING,
                        line -> new RealmEdit.PaintRealm(null, line, settings.millimetres(), founding(), exact.get())),
                stroke(
                        "lasso-realm",
                        Form.LASSO,
                        SHAPING,
                        line -> new RealmEdit.LassoRealm(null, line, founding(), exact.get())),
                new ClickTool(
                        card("fill-realm"),
                        pointer -> session.applyAndSelect(
                                "Fill realm",
                                List.of(new RealmEdit.FillRealm(
                                        pointer.shift() ? selected(Realm.class).orElse(null) : null, pointer.at())))),
                stroke(
                        "erase-realm",
                        Form.BRUSH,
                        SHAPING,
                        line -> new RealmEdit.EraseRealm(line, settings.millimetres())));
    }

    /** A click that misses the land by a few pixels means the land. */
    private Point ashore(Pointer pointer) {
        return IntStream.range(0, 7 * 8)
                .mapToObj(i -> pointer.at().plus(Point.polar(Math.floorDiv(i, 8) * pointer.pixel(), i * Math.PI / 4)))
                .filter(session.map().land()::contains)
                .findFirst()
                .orElse(pointer.at());
    }

    /** The next stroke should enlarge the new realm, not found another. */
    private boolean founding() {
        boolean found = settings.newRealm().get();
        settings.newRealm().set(false);
        return found;
    }

    private Optional<ItemId> selected(Class<?> type) {
        return session.selection().stream()
                .filter(id -> session.selection().size() == 1
                        && session.map().item(id).filter(type::isInstance).isPresent())
                .findFirst();
    }

    /** The first click selects a place. Each later one joins the last place to it and selects the road, so a chain of towns takes one click each. */
    private void join(Pointer pointer) {
        Optional<ItemId> clicked = session.map().places().all(PlaceItem.Place.class).stream()
                .filter(place -> !place.type().isLong()
                        && place.bounds().grown(pointer.grip()).contains(pointer.at()))
                .min(Comparator.comparingDouble(place -> place.at().distance(pointer.at())))
                .map(PlaceItem::id);
        Optional<ItemId> from = chainEnd.filter(end -> !session.selection().isEmpty()
                && session.map().item(end).isPresent()
                && !clicked.equals(Optional.of(end)));
        chainEnd = clicked;
        if (clicked.isPresent() && from.isPresent())
            session.applyAndSelect(
                    "Join places",
                    List.of(new PlaceEdit.JoinPlaces(from.get(), clicked.get(), settings.chosenRoadKind())));
        else session.selection().setAll(clicked.stream().toList());
    }

    private void toggleInlet(Pointer pointer) {
        actions.picker().chainAt(pointer.at(), pointer.grip()).ifPresent(chain -> {
            MeasuredLine course = new MeasuredLine(chain.course());
            double along = course.nearest(pointer.at());
            boolean atInlet = chain.plan().inlets().stream()
                    .anyMatch(inlet -> Math.abs(course.nearest(inlet) - along)
                            < Math.max(pointer.grip() / 2, chain.plan().width()));
            session.apply(
                    atInlet
                            ? new ChainEdit.CloseInlet(chain.id(), pointer.at())
                            : new ChainEdit.CutInlet(chain.id(), pointer.at()));
        });
    }
}
