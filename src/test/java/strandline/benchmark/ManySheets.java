package strandline.benchmark;

import java.nio.file.Path;
import java.util.List;
import strandline.Maps;
import strandline.cli.Run;
import strandline.document.project.Project;
import strandline.edit.sheets.Sheets;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;

/** What twenty sheets cost beside one. It runs in a process of its own, for the sake of the heap's limit. */
final class ManySheets {
    private static final int SHEETS = 20;

    private ManySheets() {}

    static void measure(Path folder, Report report) throws Exception {
        Process process = Run.java(
                        ManySheets.class,
                        List.of("-Xmx1g", "-XX:+UseParallelGC", "-Djava.awt.headless=true"),
                        folder.resolve("sheets.json"))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        double[] figures =
                process.inputReader().lines().mapToDouble(Double::parseDouble).toArray();
        if (process.waitFor() != 0) throw new IllegalStateException("Twenty sheets did not fit in 1 GB.");
        report.ratio("A new detail sheet, warm", figures[0], 0.2);
        report.row("Twenty sheets, opened", figures[1], "MB", 1024);
        report.row("An edit with twenty sheets, against one", figures[2], "x", 2);
    }

    public static void main(String[] arguments) throws Exception {
        Project one = Project.of(Maps.island());
        Project[] many = {one};
        System.out.println(Report.seconds(SHEETS - 1, () -> many[0] = withAnother(many[0])));
        Path file = Path.of(arguments[0]);
        Maps.SERVICES.projects().save(many[0], file);
        many[0] = null;
        Project opened = Maps.SERVICES.projects().open(file);
        System.gc();
        System.out.println(
                (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / 1e6);
        edits(one);
        edits(opened);
        System.out.println(edits(opened) / edits(one));
    }

    static Project withAnother(Project project) {
        return withAnother(project, project.sheets().size() - 1);
    }

    /** A detail of one of twenty parts of the map. */
    static Project withAnother(Project project, int part) {
        return Sheets.detail(
                project,
                "Sheet " + project.sheets().size(),
                Box.around(new Point(90 + 60 * (part % 5), 70 + 50 * Math.floorDiv(part, 5)), 50, 34),
                "A3");
    }

    private static double edits(Project start) throws Exception {
        return Report.seconds(3, () -> {
            SeededRandom random = new SeededRandom(1);
            Project project = start;
            for (int i = 0; i < 10; i++)
                project = Sheets.apply(
                        project,
                        i % 2 == 0
                                ? Crowds.coastStroke(project.map(), random)
                                : Crowds.landStroke(project.map(), random));
            return project;
        });
    }
}
