package strandline.editor;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;
import strandline.Maps;
import strandline.benchmark.Crowds;
import strandline.benchmark.Report;
import strandline.common.Scalars;
import strandline.document.Edit;
import strandline.document.LayerId;
import strandline.document.LayerRecipe;
import strandline.document.MapDocument;
import strandline.document.cover.CoverItem;
import strandline.document.edits.ItemEdit;
import strandline.document.edits.MapEdit;
import strandline.document.project.Project;
import strandline.editor.dialogs.NativeFilePicker;
import strandline.editor.storage.UserFolders;
import strandline.generate.Parameter;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;

/** For the benchmark: a real editor window on the headless platform, sent mouse events at the pace of a display. */
public final class EditorLatency {
    private static final int FRAME_MS = 16;
    private final MainWindow window;
    private final SeededRandom random = new SeededRandom(1);

    private EditorLatency(MapDocument map, Path folder) {
        window = onUi(() -> {
            Stage stage = new Stage();
            var opened = new MainWindow(
                    Maps.SERVICES, map, stage, new NativeFilePicker(stage, null), new UserFolders(folder, folder));
            opened.show();
            return opened;
        });
        fire(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.B, false, false, false, false));
        settle();
    }

    public static void measure(Path folder, Report report) throws Exception {
        FxToolkit.registerPrimaryStage();
        EditorLatency editor = new EditorLatency(Maps.island(), Files.createTempDirectory(folder, "editor"));
        editor.strokes(report);
        editor.notches(report);
        editor.selections(report);
        editor.start(Maps.island());
        editor.feedback(report, "");
        MapDocument crowded = Crowds.labelled(Maps.island(), 1000);
        editor.start(crowded);
        editor.feedback(report, ", 1,000 labels");
        FxToolkit.cleanupStages();
    }

    private void start(MapDocument map) {
        WaitForAsyncUtils.waitForAsyncFx(60_000, () -> {
            window.switcher().begin("Start", () -> Project.of(map));
            // Nothing of a benchmark is worth a question.
            window.session()
                    .open()
                    .goTo(window.session().historyProperty().get().steps().get(0));
            window.viewport().fit();
        });
        settle();
    }

    private void strokes(Report report) {
        List<Double> shore = new ArrayList<>();
        List<Double> all = new ArrayList<>();
        for (int i = 0; i < 300; i++) {
            if (i % 10 == 0) start(Maps.island());
            MapDocument before = onUi(window.session()::map);
            Point from = onUi(window.viewport()::camera).toView(Crowds.onShore(before, random));
            Point to = from.plus(random.spread(25), random.spread(25));
            List<Long> painted = new CopyOnWriteArrayList<>();
            window.viewport().setOnPainted(map -> {
                if (!map.land().equals(before.land())) painted.add(System.nanoTime());
            });
            mouse(MouseEvent.MOUSE_PRESSED, from, MouseButton.PRIMARY);
            mouse(MouseEvent.MOUSE_DRAGGED, to, MouseButton.PRIMARY);
            long released = System.nanoTime();
            mouse(MouseEvent.MOUSE_RELEASED, to, MouseButton.PRIMARY);
            settle();
            // On two cores the optimising compiler needs this long to finish.
            if (i < 200 || painted.isEmpty()) continue;
            shore.add((painted.get(0) - released) / 1e6);
            all.add((painted.get(painted.size() - 1) - released) / 1e6);
        }
        report.row("Coast stroke to the new shore, median", quantile(shore, 0.5), "ms", 20);
        report.row("Coast stroke to all layers settled, 95th percentile", quantile(all, 0.95), "ms", 500);
    }

    /** Every slider is moved by a tenth of its range and back, three times; the first two rounds warm the compiler up. */
    private void notches(Report report) {
        start(Maps.island());
        Map<String, Double> times = new LinkedHashMap<>();
        for (int round = 0; round < 3; round++)
            for (LayerId layer : LayerId.generated()) {
                LayerRecipe recipe = Maps.island().layer(layer).recipe();
                for (Parameter parameter : Maps.MAP_EDITOR
                        .catalogue()
                        .generator(layer, recipe.generator())
                        .parameters()) {
                    if (!(parameter instanceof Parameter.Amount amount)) continue;
                    double value = recipe.number(amount.name(), amount.preset());
                    double tenth = (amount.max() - amount.min()) / 10;
                    double step = amount.whole() ? Math.max(1, Math.rint(tenth)) : tenth;
                    String key = layer.keyword() + "." + amount.name();
                    String notched =
                            Scalars.plain(Scalars.rounded(value + step <= amount.max() ? value + step : value - step));
                    times.put(key, toSettled(List.of(new MapEdit.ChangeRecipes(layer, null, Map.of(key, notched)))));
                }
            }

        report.ratio(
                "One slider notch to a settled map, median slider", quantile(List.copyOf(times.values()), 0.5), 0.06);
        var slowest = Collections.max(times.entrySet(), Map.Entry.comparingByValue());
        report.ratio("The slowest, " + slowest.getKey(), slowest.getValue(), 0.06);
    }

    /** A tree, and the 500 symbols nearest to it, as a box would select them. */
    private void selections(Report report) {
        start(Maps.island());
        List<CoverItem.Symbol> symbols = Maps.island().landCover().all(CoverItem.Symbol.class);
        Map<String, Function<CoverItem.Symbol, Edit>> actions = new LinkedHashMap<>();
        actions.put("Delete", symbol -> new ItemEdit.Delete(symbol.id()));
        actions.put("Move", symbol -> new ItemEdit.Move(symbol.id(), new Point(2, 1)));
        actions.forEach((name, action) -> {
            List<Double> ratios = new ArrayList<>();
            for (int i = 0; i < 15; i++) {
                Point centre = random.pick(symbols.stream()
                                .filter(symbol -> symbol.kind().isTree())
                                .toList())
                        .at();
                List<Edit> edits = symbols.stream()
                        .sorted(Comparator.comparingDouble(symbol -> symbol.at().distance(centre)))
                        .limit(500)
                        .map(action)
                        .toList();

                ratios.add(toSettled(edits) / toSettled(edits.subList(0, 1)));
            }
            report.row(name + " 500 things to a settled map, against one", quantile(ratios, 0.5), "x", 2);
        });
    }

    /** The seconds from some edits to their last tile. They are undone afterwards. */
    private double toSettled(List<Edit> edits) {
        AtomicLong last = new AtomicLong();
        window.viewport().setOnPainted(map -> last.set(System.nanoTime()));
        long start = onUi(() -> {
            long now = System.nanoTime();
            window.session().applyAsOne("Benchmark", edits);
            window.session().jobs().then(() -> last.set(System.nanoTime()));
            return now;
        });
        settle();
        double seconds = (last.get() - start) / 1e9;
        if (onUi(window.session()::map).equals(Maps.island()))
            throw new IllegalStateException("No change was made by " + edits.get(0));
        WaitForAsyncUtils.waitForAsyncFx(60_000, window.session()::undo);
        settle();
        return seconds;
    }

    private void feedback(Report report, String suffix) {
        IntFunction<Point> round = i -> new Point(450 + 200 * Math.cos(i / 25.0), 320 + 150 * Math.sin(i / 25.0));
        mouse(MouseEvent.MOUSE_PRESSED, round.apply(0), MouseButton.PRIMARY);
        report.row(
                "UI thread, brush" + suffix,
                busy(i -> mouse(MouseEvent.MOUSE_DRAGGED, round.apply(i), MouseButton.PRIMARY)),
                "ms",
                16);
        fire(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ESCAPE, false, false, false, false));
        mouse(MouseEvent.MOUSE_RELEASED, round.apply(0), MouseButton.PRIMARY);
        report.row(
                "UI thread, zoom" + suffix,
                busy(i -> Platform.runLater(() -> window.viewport().zoom(i / 40 % 2 == 0 ? 1.05 : 1 / 1.05))),
                "ms",
                16);
        mouse(MouseEvent.MOUSE_PRESSED, round.apply(0), MouseButton.MIDDLE);
        report.row(
                "UI thread, pan" + suffix,
                busy(i -> mouse(MouseEvent.MOUSE_DRAGGED, round.apply(i), MouseButton.MIDDLE)),
                "ms",
                16);
        mouse(MouseEvent.MOUSE_RELEASED, round.apply(0), MouseButton.MIDDLE);
        settle();
    }

    /** The 95th percentile of all the processor time that the UI thread uses between one event and the next. */
    private static double busy(IntConsumer event) {
        long ui = onUi(() -> Thread.currentThread().getId());
        var clock = ManagementFactory.getThreadMXBean();
        List<Double> times = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            long start = clock.getThreadCpuTime(ui);
            event.accept(i);
            WaitForAsyncUtils.sleep(FRAME_MS, TimeUnit.MILLISECONDS);
            times.add((clock.getThreadCpuTime(ui) - start) / 1e6);
        }
        return quantile(times, 0.95);
    }

    private void mouse(EventType<MouseEvent> type, Point at, MouseButton button) {
        var scene = onUi(() -> window.viewport().localToScene(at.x(), at.y()));
        boolean down = !type.equals(MouseEvent.MOUSE_RELEASED);
        fire(new MouseEvent(
                type,
                scene.getX(),
                scene.getY(),
                0,
                0,
                button,
                1,
                false,
                false,
                false,
                false,
                down && button == MouseButton.PRIMARY,
                down && button == MouseButton.MIDDLE,
                false,
                false,
                false,
                false,
                null));
    }

    private void fire(Event event) {
        WaitForAsyncUtils.waitForAsyncFx(60_000, () -> Event.fireEvent(window.viewport(), event));
    }

    private void settle() {
        do {
            WaitForAsyncUtils.sleep(50, TimeUnit.MILLISECONDS);
        } while (!onUi(() -> window.switcher().openingJobs().isIdle()
                && window.session().jobs().isIdle()
                && window.viewport().isSettled()));
    }

    private static double quantile(List<Double> values, double share) {
        return Scalars.quantile(values.stream().mapToDouble(Double::doubleValue).toArray(), share);
    }

    private static <T> T onUi(Callable<T> question) {
        return WaitForAsyncUtils.waitForAsyncFx(60_000, question);
    }
}
