package strandline.io.importing.art;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import strandline.geometry.Point;

/**
 * One picture of an art pack, with what the pack says of it.
 *
 * @param path where it lies in the pack
 * @param set the folder that it lies in, from its category down
 * @param width in Nortantis's units, from its file name, or 0
 * @param height the same
 * @param offset from its centre to where it stands, in its pixels with y up, if the pack says
 * @param radius in its pixels: how near another may stand, or 0
 */
public record ArtPackPicture(
        String path,
        String set,
        double width,
        double height,
        @Nullable Point offset,
        double radius,
        Mode mode) {
    /** How its colours are meant. */
    public enum Mode {
        NORMAL,
        /** Its greys shade the colour of the ground. */
        SAMPLE_COLOR,
        /** Red, green and blue stand for three colours. */
        CUSTOM_COLORS,
        /** Lines on nothing, which hide what stands behind them. */
        LINES
    }

    private static final String SIZE = "(?i)(?:^|[\\s_\\-(])(?:%s=|%s)(\\d{1,4}(?:\\.\\d{1,3})?)(?=$|[\\s_\\-).])";

    static ArtPackPicture of(String path, JsonNode notes) {
        String file = path.replaceFirst("(?s).*/", "");
        String folder = path.substring(0, Math.max(0, path.length() - file.length() - 1));
        Matcher category = Pattern.compile(
                        "(?i)(?:^|/)((mountains|hills|trees|sand|cities|decorations|symbols)(?:/.*)?)$")
                .matcher(folder.replaceFirst("(?is)^(.*/)?sprites/", ""));
        boolean known = category.find();
        JsonNode own = notes.has(file) ? notes.path(file) : notes.path(file.replaceFirst("\\.[^.]*$", ""));
        boolean wonderdraft = folder.matches("(?is)(.*/)?sprites/.*");
        Mode mode = switch (own.path("draw_mode").asText()) {
            case "sample_color" -> Mode.SAMPLE_COLOR;
            case "custom_colors" -> Mode.CUSTOM_COLORS;
            default ->
                !wonderdraft && known && category.group(2).matches("(?i)mountains|hills|trees|sand|cities")
                        ? Mode.LINES
                        : Mode.NORMAL;
        };
        return new ArtPackPicture(
                path,
                known ? category.group(1) : folder.isEmpty() ? "symbols" : folder,
                size(file, "width", "w"),
                size(file, "height", "h"),
                own.isObject() ? new Point(number(own, "offset_x"), number(own, "offset_y")) : null,
                Math.max(0, number(own, "radius")),
                mode);
    }

    private static double number(JsonNode node, String key) {
        double value = node.path(key).asDouble();
        return Math.abs(value) < 1e5 ? value : 0;
    }

    private static double size(String file, String word, String letter) {
        Matcher found = Pattern.compile(String.format(SIZE, word, letter)).matcher(file);
        return found.find() ? Double.parseDouble(found.group(1)) : 0;
    }

    /** Its file's name, without size or extension. */
    public String name() {
        return path.replaceFirst("(?s).*/", "")
                .replaceFirst("\\.[^.]*$", "")
                .replaceAll(String.format(SIZE, "(?:width|height)", "[wh]"), "")
                .strip();
    }
}
