package strandline.benchmark;

import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import strandline.Maps;
import strandline.common.Scalars;
import strandline.document.Edit;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.coastline.CoastGesture;
import strandline.document.project.Project;
import strandline.edit.history.UndoHistory;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Line;
import strandline.io.export.ExportExtent;
import strandline.io.export.ExportOptions;
import strandline.io.importing.ImportKind;
import strandline.io.importing.ImportRequest;

/** How time grows with ten times the input, and memory with the undo history. */
final class Growth {
    private Growth() {}

    static void measure(Path folder, Report report) throws Exception {
        MapDocument map = Maps.island();
        tenfold(report, "pixels", times -> {
            var options = new ExportOptions(
                    new ExportOptions.Pixels(300, (int) (2500 * Math.sqrt(times)), null),
                    ExportOptions.USUAL.pages(),
                    ExportExtent.WHOLE,
                    false,
                    false);
            return () -> Maps.SERVICES
                    .exporter()
                    .export(Project.of(map), List.of(folder.resolve("growth.png")), options, done -> {});
        });
        tenfold(report, "vertices", times -> {
            Edit land = new CoastGesture.AddLand(wavy(9_000 * times), true);
            MapDocument empty = Maps.generated("1", "coastline.template=sketch");
            return () -> Maps.pixels(Maps.apply(empty, land), 1000);
        });
        tenfold(report, "labels", times -> {
            MapDocument crowded = Crowds.labelled(map, 100 * times);
            return () -> Maps.pixels(Maps.regenerate(crowded, LayerId.LABELS, "2"), 1000);
        });
        tenfold(report, "edits", times -> {
            SeededRandom random = new SeededRandom(1);
            MapDocument worked = map;
            for (int i = 0; i < 20 * times; i++) worked = Maps.apply(worked, Crowds.coastStroke(worked, random));
            MapDocument edited = worked;
            return () -> Maps.regenerate(edited, LayerId.COASTLINE, "2");
        });
        tenfold(report, "places on import", times -> {
            Path table = Crowds.places(map, 490 * times, folder.resolve("places-" + times + ".csv"));
            return () -> Maps.SERVICES
                    .importer()
                    .run(new ImportRequest(table, ImportKind.PLACES, map, false, false, null, null, Map.of()));
        });
        tenfold(report, "sheets, made and saved", times -> () -> {
            Project project = Project.of(map);
            for (int i = 0; i < 2 * times; i++) project = ManySheets.withAnother(project, i % 2 + 6);
            Maps.SERVICES.projects().save(project, folder.resolve("growth.json"));
        });
        report.row("1,000 undo steps of brush work", history(map), "MB", 300);
    }

    private static void tenfold(Report report, String what, IntFunction<Runnable> work) throws Exception {
        Callable<Object> few = Executors.callable(work.apply(1));
        Callable<Object> many = Executors.callable(work.apply(10));
        many.call();
        // In turns, so that neither gets the warmer compiler or the quieter machine.
        double[] ratios = new double[3];
        for (int i = 0; i < ratios.length; i++) ratios[i] = Report.seconds(1, many) / Report.seconds(1, few);
        report.row("Ten times the " + what, Scalars.quantile(ratios, 0.5), "x", 12);
    }

    private static Line wavy(int vertices) {
        return Line.of(IntStream.range(0, vertices)
                .mapToObj(i -> {
                    double turn = 2 * Math.PI * i / vertices;
                    double radius = 100 + 12 * Math.sin(7 * turn) + Math.sin(190 * turn) + 0.05 * Math.sin(3001 * turn);
                    return new Point(210 + 1.5 * radius * Math.cos(turn), 148 + radius * Math.sin(turn));
                })
                .toList());
    }

    private static double history(MapDocument map) {
        long before = heap();
        UndoHistory history = UndoHistory.startingAt("Start", Project.of(map));
        SeededRandom random = new SeededRandom(2);
        for (int i = 0; i < 1000; i++) {
            MapDocument now = history.current().map();
            history = history.then(
                    "Brush",
                    Project.of(Maps.apply(
                            now, i % 4 == 0 ? Crowds.coastStroke(now, random) : Crowds.landStroke(now, random))));
        }
        long after = heap();
        Reference.reachabilityFence(history);
        return (after - before) / 1e6;
    }

    private static long heap() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
