package strandline.edit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import strandline.common.Scalars;
import strandline.document.LayerId;
import strandline.document.Refusal;
import strandline.document.Units;
import strandline.document.sheet.Sheet;
import strandline.generate.coastline.CoastTemplate;

/** How large a new world is: as its template says, unless the setting {@link #ACROSS} gives the sheet's longer side. */
public final class WorldSize {
    public static final String ACROSS = "sheet.across";
    private static final Pattern DISTANCE =
            Pattern.compile("(?i)\\s*(\\d{1,9}(?:\\.\\d{1,6})?)\\s*(km|mi|miles?|leagues?)?\\s*");

    private static final double LEAST_KM = 0.1;
    private static final double MOST_KM = 45_000;

    private WorldSize() {}

    /** A distance such as 4000km or 250mi; a bare number is kilometres. */
    public static double kilometres(String text) {
        return kilometres(text, Units.KILOMETRES);
    }

    /** A refusal gives the range in the text's unit, or in {@code usual} if the text is no distance at all. */
    private static double kilometres(String text, Units usual) {
        Matcher distance = DISTANCE.matcher(
                text.replaceAll("(?<=\\d)[, ](?=\\d{3}(\\D|$))", "").replace(',', '.'));
        boolean valid = distance.matches();
        Units unit = valid ? unitOf(String.valueOf(distance.group(2))) : usual;
        double kilometres = valid ? unit.toKilometres(Double.parseDouble(distance.group(1))) : 0;
        if (kilometres < LEAST_KM || kilometres > MOST_KM)
            throw new Refusal("'" + text + "' is not a distance such as 4000km or 250mi, from " + range(unit) + ".");
        return kilometres;
    }

    /** Rounded inwards, so that both ends are allowed. */
    private static String range(Units unit) {
        return Scalars.plain(Math.ceil(100 * unit.fromKilometres(LEAST_KM)) / 100) + " to "
                + Scalars.plain(Math.floor(unit.fromKilometres(MOST_KM))) + " " + unit.distanceUnit();
    }

    private static Units unitOf(String word) {
        return word.matches("(?i)m.*") ? Units.MILES : word.matches("(?i)l.*") ? Units.LEAGUES : Units.KILOMETRES;
    }

    static Sheet of(Sheet paper, Map<String, String> settings) {
        String across = settings.get(ACROSS);
        String units = settings.get(LayerId.FURNITURE.keyword() + "." + Units.SETTING);
        if (across != null)
            return paper.withScale(kilometres(across, units == null ? Units.KILOMETRES : Units.named(units))
                    / paper.bounds().longSide());
        return CoastTemplate.in(settings) == CoastTemplate.ISLAND
                ? paper
                : paper.withScale(scale(CoastTemplate.in(settings), paper));
    }

    static double scale(CoastTemplate template, Sheet paper) {
        return template.kilometres() / Sheet.A3.width() * Scalars.rounded(1 / paper.size());
    }

    static Map<String, String> without(Map<String, String> settings) {
        Map<String, String> others = new LinkedHashMap<>(settings);
        others.remove(ACROSS);
        return others;
    }
}
