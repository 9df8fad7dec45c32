package strandline.editor.dialogs;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import strandline.document.MapDocument;
import strandline.document.project.Project;
import strandline.editor.controls.ControlFactory;
import strandline.editor.session.LatestOnlyJob;
import strandline.editor.session.MapSession;
import strandline.editor.viewport.FxImages;
import strandline.editor.viewport.ToolOverlay;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.io.Services;
import strandline.io.export.ExportExtent;
import strandline.io.export.ExportFormat;
import strandline.io.export.ExportOptions;
import strandline.io.export.pdf.CmykProfile;
import strandline.io.export.pdf.PosterLayout;

/** What an export will look like: its picture, the outlines of its pages, and its size in words. */
final class ExportPreview {
    private static final double WIDTH = 470;
    private static final double HEIGHT = 350;

    private final Services services;
    private final Project project;
    private final MapDocument map;
    private final LatestOnlyJob painter;
    private final Consumer<String> problem;
    private @Nullable List<Object> painted;

    @FXML
    private StackPane picture;

    @FXML
    private Canvas outlines;

    @FXML
    private Label summary;

    /** {@code problem} is told why the picture could not be made. */
    ExportPreview(MapSession session, Consumer<String> problem) {
        this.problem = problem;
        services = session.services();
        project = session.project();
        map = project.map();
        painter = session.latest();
    }

    Parent load() {
        return ControlFactory.load(this, "export-preview.fxml");
    }

    /** {@code proofed} shows the colours as the press will print them. */
    void show(ExportFormat format, ExportOptions options, boolean proofed) {
        ExportExtent exportExtent = options.extract();
        Box region =
                Objects.requireNonNullElse(exportExtent.region(), map.sheet().bounds());
        Point paper = new Point(region.width(), region.height()).times(exportExtent.enlarge());
        summary.setText(format.summary(project, options));
        outline(paper, options.pages().bleed(), format.poster(map, options));
        paint(options, proofed);
    }

    void cancel() {
        painter.cancel();
    }

    private void outline(Point paper, double bleed, Optional<PosterLayout> poster) {
        double scale = Math.min(WIDTH / paper.x(), HEIGHT / paper.y());
        Point size = paper.times(scale);
        GraphicsContext pen = outlines.getGraphicsContext2D();
        pen.clearRect(0, 0, outlines.getWidth(), outlines.getHeight());
        pen.save();
        pen.translate((outlines.getWidth() - size.x()) / 2, (outlines.getHeight() - size.y()) / 2);
        pen.setStroke(ToolOverlay.WARNING);
        double out = bleed * scale;
        if (out > 0) pen.strokeRect(-out, -out, size.x() + 2 * out, size.y() + 2 * out);
        poster.ifPresent(tiles -> IntStream.range(0, tiles.pages()).forEach(i -> {
            Box part = tiles.part(i);
            pen.strokeRect(part.minX() * scale, part.minY() * scale, part.width() * scale, part.height() * scale);
            pen.fillText(
                    tiles.name(i), part.centre().x() * scale - 7, part.centre().y() * scale + 4);
        }));
        pen.restore();
    }

    private void paint(ExportOptions options, boolean proofed) {
        ExportExtent exportExtent = options.extract();
        Path profile = options.finish().press();
        List<Object> wanted = List.of(
                exportExtent, String.valueOf(profile), proofed, options.finish().hexKey());
        if (wanted.equals(painted)) return;
        painted = wanted;

        painter.start(
                ui -> {
                    MapDocument shown = services.exporter().extract(project, exportExtent);
                    BufferedImage image =
                            FxImages.thumbnail(services.exporter().draw(shown, options), 2 * WIDTH, 2 * HEIGHT);
                    Optional.ofNullable(profile)
                            .map(CmykProfile::new)
                            .filter(any -> proofed)
                            .ifPresent(cmykProfile -> cmykProfile.proof(image));
                    ui.execute(() -> picture.getChildren().setAll(FxImages.halved(image)));
                },
                failure -> {
                    painted = null;
                    problem.accept(String.valueOf(failure.getMessage()));
                });
    }
}
