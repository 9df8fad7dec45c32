package strandline.editor.panels;

import java.util.Locale;
import javafx.animation.PauseTransition;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.controlsfx.control.StatusBar;
import strandline.document.Units;
import strandline.editor.controls.ControlBindings;
import strandline.editor.controls.ControlFactory;
import strandline.editor.session.JobQueue;
import strandline.editor.session.MapSession;
import strandline.editor.session.OpenProject;
import strandline.editor.tools.ActiveTool;
import strandline.editor.tools.Pointer;
import strandline.editor.viewport.Viewport;

/** Fills the status bar: the tool's hint or what an edit put to sleep, work in progress with Cancel, the pointer's place and the zoom. */
public final class StatusLine {
    /** Quicker work is done before a progress bar could be read. */
    private static final double PATIENCE_MS = 250;

    private StatusLine() {}

    public static void fill(StatusBar bar, MapSession session, ActiveTool activeTool, Viewport viewport) {
        // News gives way to the hint of the next tool that is chosen.
        activeTool.activeProperty().subscribe(tool -> bar.setText(tool.card().hint()));
        session.newsProperty()
                .subscribe(news -> bar.setText(
                        news.isEmpty()
                                ? activeTool.activeProperty().get().card().hint()
                                : news));
        Label players = new Label("As players see it");
        players.getStyleClass().add("warning");
        ControlBindings.offered(players, session.asPlayersProperty());
        Label place = new Label();
        place.textProperty()
                .bind(activeTool
                        .pointerProperty()
                        .map(pointer -> pointer.map(Pointer::at)
                                .filter(session.map().sheet().bounds()::contains)
                                .map(at -> String.format(
                                        Locale.ROOT,
                                        "%.1f, %.1f mm     %s",
                                        at.x(),
                                        at.y(),
                                        Units.of(session.map())
                                                .height(session.map()
                                                        .elevation()
                                                        .heights()
                                                        .at(at))))
                                .orElse("")));
        HBox right = new HBox(
                16,
                work(session.switcher().currentProperty().map(OpenProject::jobs), "cancel-work"),
                work(new SimpleObjectProperty<>(session.switcher().openingJobs()), "cancel-opening"),
                work(new SimpleObjectProperty<>(session.switcher().exports().jobs()), "cancel-export"),
                players,
                place,
                zoom(viewport));
        right.setAlignment(Pos.CENTER_RIGHT);
        bar.getRightItems().add(right);
    }

    private static Node zoom(Viewport viewport) {
        Label percent = new Label();
        percent.setId("zoom");
        percent.textProperty()
                .bind(viewport.cameraProperty()
                        .map(camera -> Math.round(100 * camera.scale() / Viewport.actualScale()) + "%"));
        Button fit = ControlFactory.iconButton("mdi2f-fit-to-screen-outline", "Fit the sheet", viewport::fit);
        fit.setId("fit");
        HBox zoom = new HBox(
                ControlFactory.iconButton("mdi2m-minus", "Zoom out", () -> viewport.zoom(1 / Viewport.ZOOM_STEP)),
                percent,
                ControlFactory.iconButton("mdi2p-plus", "Zoom in", () -> viewport.zoom(Viewport.ZOOM_STEP)),
                fit);
        zoom.setAlignment(Pos.CENTER);
        return zoom;
    }

    private static Node work(ObservableValue<JobQueue> jobs, String id) {
        ObservableValue<JobQueue.Activity> activity = jobs.flatMap(JobQueue::activityProperty);
        Label title = new Label();
        title.textProperty().bind(activity.map(JobQueue.Activity::title));
        ProgressBar progress = new ProgressBar();
        progress.setAccessibleText("Progress");
        Button cancel = ControlFactory.button(
                "Cancel",
                "Stop this work; the map stays as it was",
                () -> jobs.getValue().cancel());
        cancel.setId(id);
        ControlBindings.offered(cancel, activity.map(JobQueue.Activity::cancellable));
        cancel.getStyleClass().add("slim");
        HBox work = new HBox(8, title, progress, cancel);
        work.setAlignment(Pos.CENTER);
        work.setVisible(false);
        work.managedProperty().bind(work.visibleProperty());
        // An indeterminate bar animates even while unseen.
        progress.progressProperty()
                .bind(work.visibleProperty()
                        .flatMap(seen -> seen ? jobs.flatMap(JobQueue::progressProperty) : null)
                        .orElse(0));
        PauseTransition wait = new PauseTransition(javafx.util.Duration.millis(PATIENCE_MS));
        wait.setOnFinished(event -> work.setVisible(!title.getText().isEmpty()));
        title.textProperty().subscribe(now -> {
            if (now.isEmpty()) {
                work.setVisible(false);
            } else {
                wait.playFromStart();
            }
        });
        return work;
    }
}
