package strandline.editor.thumbnails;

import java.awt.image.BufferedImage;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.beans.value.WeakChangeListener;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.shape.Rectangle;
import strandline.document.Keyword;
import strandline.document.MapDocument;
import strandline.document.places.PlaceType;
import strandline.editor.session.LatestOnlyJob;
import strandline.editor.session.MapSession;
import strandline.editor.viewport.FxImages;
import strandline.generate.Parameter;
import strandline.generate.furniture.FurnitureDesigns;
import strandline.generate.furniture.FurnitureGenerator;
import strandline.style.CoverKind;

/** The names and pictures of one kind of choice. A picture is painted in the background when it is first asked for, and again when the map's style changes. */
public final class Thumbnails<T> {
    private static final SamplePainter.Size SYMBOL = new SamplePainter.Size(52, 40);
    private static final SamplePainter.Size DESIGN = new SamplePainter.Size(88, 60);
    private static final SamplePainter.Size STYLE = new SamplePainter.Size(132, 80);
    private static final SamplePainter.Size FONT = new SamplePainter.Size(150, 26);

    private final MapSession session;
    private final SamplePainter.Size size;
    private final Function<T, String> title;
    private final BiFunction<SamplePainter, T, BufferedImage> painter;
    private final LatestOnlyJob job;
    private final Map<T, ObjectProperty<Image>> images = new HashMap<>();
    private final Set<T> unpainted = new LinkedHashSet<>();
    private boolean startPending;

    /** Held here, because the session holds it only weakly: a closed dialog's pictures are let go. */
    private final ChangeListener<MapDocument> restyled = this::mapChanged;

    private Thumbnails(
            MapSession session,
            SamplePainter.Size size,
            Function<T, String> title,
            BiFunction<SamplePainter, T, BufferedImage> painter) {
        this.session = session;
        this.size = size;
        this.title = title;
        this.painter = painter;
        job = session.latest();
        session.mapProperty().addListener(new WeakChangeListener<>(restyled));
    }

    public static Thumbnails<PlaceType> places(MapSession session) {
        return new Thumbnails<>(session, SYMBOL, Keyword::title, SamplePainter::place);
    }

    public static Thumbnails<CoverKind> cover(MapSession session) {
        return new Thumbnails<>(session, SYMBOL, Keyword::title, SamplePainter::cover);
    }

    /** Kinds of cover by keyword, and the mapmaker's pictures by name. The empty name stands for the usual symbol. */
    public static Thumbnails<String> symbols(MapSession session) {
        return new Thumbnails<>(
                session, SYMBOL, name -> name.isEmpty() ? "Usual" : Keyword.title(name), SamplePainter::symbol);
    }

    /** The bundled styles. The empty name stands for the map's own. */
    public static Thumbnails<String> styles(MapSession session) {
        return new Thumbnails<>(
                session, STYLE, name -> name.isEmpty() ? "As now" : Keyword.title(name), SamplePainter::style);
    }

    public static Thumbnails<String> fonts(MapSession session) {
        return new Thumbnails<>(session, FONT, name -> name, (painter, name) -> painter.font(name, "Gullhaven Bay"));
    }

    /** Empty for a setting whose options have no pictures. */
    public static Optional<Thumbnails<String>> designs(MapSession session, Parameter.Choice setting) {
        return List.of(
                                FurnitureGenerator.FRAME,
                                FurnitureDesigns.CARTOUCHE,
                                FurnitureDesigns.COMPASS,
                                FurnitureGenerator.GRID)
                        .contains(setting)
                ? Optional.of(new Thumbnails<>(
                        session, DESIGN, Parameter.Choice::title, (painter, value) -> painter.design(setting, value)))
                : Optional.empty();
    }

    String title(T option) {
        return title.apply(option);
    }

    SamplePainter.Size size() {
        return size;
    }

    /** An option's picture at some height, with round corners. It is blank until it has been painted. */
    Node view(T option, double height) {
        ImageView view = new ImageView();
        view.setFitHeight(height);
        view.setFitWidth(Math.rint(height * size.width() / size.height()));
        Rectangle corners = new Rectangle(view.getFitWidth(), height);
        corners.setArcWidth(7);
        corners.setArcHeight(7);
        view.setClip(corners);
        if (!images.containsKey(option)) request(List.of(option));
        view.imageProperty().bind(images.computeIfAbsent(option, key -> new SimpleObjectProperty<>()));
        return view;
    }

    private void mapChanged(ObservableValue<? extends MapDocument> map, MapDocument was, MapDocument now) {
        if (!was.style().equals(now.style())
                || !was.furniture()
                        .recipe()
                        .seed()
                        .equals(now.furniture().recipe().seed())) request(images.keySet());
    }

    /** A gallery asks for many in a row, and they are painted as one job. */
    private void request(Collection<T> options) {
        job.cancel();
        unpainted.addAll(options);
        if (!startPending) session.context().scheduler().onUi(this::start);
        startPending = true;
    }

    private void start() {
        startPending = false;
        List<T> wanted = List.copyOf(unpainted);
        SamplePainter samples = new SamplePainter(session.services(), session.map(), size);
        job.start(
                ui -> wanted.forEach(option -> {
                    BufferedImage image = painter.apply(samples, option);
                    ui.execute(() -> {
                        unpainted.remove(option);
                        Objects.requireNonNull(images.get(option)).set(FxImages.of(image));
                    });
                }),
                session::report);
    }
}
