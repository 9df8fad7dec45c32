package strandline.edit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import strandline.common.Scalars;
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
        Matcher distance = DISTANCE.matcher(
                text.replaceAll("(?<=\\d)[, ](?=\\d{3}(\\D|$))", "").replace(',', '.'));
        double kilometres = distance.matches()
                ? unitOf(String.valueOf(distance.group(2))).toKilometres(Double.parseDouble(distance.group(1)))
                : 0;
        if (kilometres < LEAST_KM || kilometres > MOST_KM)
            throw new Refusal("'" + text + "' is not a distance such as 4000km or 250mi, from "
                    + Scalars.plain(LEAST_KM) + " to " + Scalars.plain(MOST_KM) + " km.");
        return kilometres;
    }

    private static Units unitOf(String word) {
        return word.matches("(?i)m.*") ? Units.MILES : word.matches("(?i)l.*") ? Units.LEAGUES : Units.KILOMETRES;
    }

    static Sheet of(Sheet paper, Map<String, String> settings) {
        String across = settings.get(ACROSS);
        if (across != null)
            return paper.withScale(kilometres(across) / paper.bounds().longSide());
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
