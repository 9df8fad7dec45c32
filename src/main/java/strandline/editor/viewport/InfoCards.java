package strandline.editor.viewport;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import strandline.document.Units;
import strandline.geometry.Box;
import strandline.geometry.Point;

/** Small dark panels of words and figures over the map. They stay inside the view, and are measured in its pixels. */
public final class InfoCards {
    private static final Color PANEL = Color.web("#1b222cee");
    private static final Color QUIET = Color.web("#c3ccd8");
    private static final Color GROUND = Color.web("#d9a860");
    private static final Color WATER = Color.web("#4c9be0");
    private static final Font TITLE = Font.font(null, FontWeight.BOLD, 13);
    private static final Font BODY = Font.font(12);
    private static final double PADDING = 8;
    private static final double LINE = 17;
    private static final int LINE_CHARACTERS = 46;
    private static final int LINES_A_PARAGRAPH = 4;
    private static final double CHART_WIDTH = 300;
    private static final double CHART_HEIGHT = 70;

    private final GraphicsContext pen;
    private final Camera camera;
    private final Box view;

    InfoCards(GraphicsContext pen, Camera camera) {
        this.pen = pen;
        this.camera = camera;
        view = new Box(0, 0, pen.getCanvas().getWidth(), pen.getCanvas().getHeight()).grown(-PADDING);
    }

    /** A title and paragraphs beside a point of the sheet. Long paragraphs are cut short. */
    public void beside(Point at, String title, List<String> paragraphs) {
        List<String> heading = wrapped(title);
        List<String> lines =
                paragraphs.stream().flatMap(text -> wrapped(text).stream()).toList();
        double width = Math.max(width(heading, TITLE), width(lines, BODY));
        Point corner = panel(camera.toView(at), width, LINE * (heading.size() + lines.size()) - 2);
        write(heading, TITLE, Color.WHITE, corner);
        write(lines, BODY, QUIET, corner.plus(0, LINE * heading.size()));
    }

    /** One line in the view's bottom left corner. */
    public void inCorner(String text) {
        List<String> line = List.of(text);
        double height = LINE - 2;
        pen.setFill(PANEL);
        pen.fillRoundRect(
                view.minX(), view.maxY() - height - PADDING, width(line, BODY) + 2 * PADDING, height + PADDING, 8, 8);
        write(line, BODY, Color.WHITE, new Point(view.minX() + PADDING, view.maxY() - height - PADDING / 2));
    }

    /** A chart of evenly spaced heights, in metres, under a title. */
    public void profile(Point at, String title, double[] heights, Units units) {
        double highest = Arrays.stream(heights).max().orElse(0);
        double lowest = Arrays.stream(heights).min().orElse(0);
        List<String> range = List.of("Highest " + units.height(highest) + " · "
                + (lowest < 0 ? "deepest " + units.height(-lowest) : "lowest " + units.height(lowest)));
        double width = Math.max(CHART_WIDTH, width(List.of(title), TITLE));
        Point corner = panel(camera.toView(at), width, 2 * LINE + CHART_HEIGHT + 4);
        write(List.of(title), TITLE, Color.WHITE, corner);
        write(range, BODY, QUIET, corner.plus(0, LINE));
        double perMetre = CHART_HEIGHT / Math.max(1, Math.max(0, highest) - Math.min(0, lowest));
        double seaLevel = corner.y() + 2 * LINE + 4 + Math.max(0, highest) * perMetre;
        for (int side : new int[] {1, -1}) {
            pen.beginPath();
            pen.moveTo(corner.x(), seaLevel);
            for (int i = 0; i < heights.length; i++)
                pen.lineTo(
                        corner.x() + width * i / (heights.length - 1),
                        seaLevel - side * Math.max(0, side * heights[i]) * perMetre);
            pen.lineTo(corner.x() + width, seaLevel);
            pen.setFill(side > 0 ? GROUND : WATER);
            pen.fill();
        }
    }

    /** Paints a panel below and right of a point, or on whichever side has room, and returns where its content starts. */
    private Point panel(Point near, double contentWidth, double contentHeight) {
        double width = contentWidth + 2 * PADDING;
        double height = contentHeight + 2 * PADDING;
        double gap = 18;
        double x = near.x() + gap + width > view.maxX() ? near.x() - gap - width : near.x() + gap;
        double y = near.y() + gap + height > view.maxY() ? near.y() - gap - height : near.y() + gap;
        Point corner = new Point(Math.rint(Math.max(view.minX(), x)), Math.rint(Math.max(view.minY(), y)));
        pen.setFill(PANEL);
        pen.fillRoundRect(corner.x(), corner.y(), width, height, 10, 10);
        return corner.plus(PADDING, PADDING);
    }

    private void write(List<String> lines, Font font, Color colour, Point corner) {
        pen.setFont(font);
        pen.setFill(colour);
        for (int i = 0; i < lines.size(); i++) pen.fillText(lines.get(i), corner.x(), corner.y() + 12 + LINE * i);
    }

    private static double width(List<String> lines, Font font) {
        Text text = new Text(String.join("\n", lines));
        text.setFont(font);
        return Math.ceil(text.getLayoutBounds().getWidth());
    }

    private static List<String> wrapped(String paragraph) {
        List<String> lines = Pattern.compile("\\S.{0," + LINE_CHARACTERS + "}(?=\\s|$)|\\S{" + LINE_CHARACTERS + "}")
                .matcher(paragraph)
                .results()
                .limit(LINES_A_PARAGRAPH + 1)
                .map(MatchResult::group)
                .collect(Collectors.toCollection(ArrayList::new));
        if (lines.size() > LINES_A_PARAGRAPH) {
            lines.remove(LINES_A_PARAGRAPH);
            lines.set(LINES_A_PARAGRAPH - 1, lines.get(LINES_A_PARAGRAPH - 1) + " …");
        }
        return lines;
    }
}
