package strandline.draw.furniture;

import java.util.stream.DoubleStream;
import strandline.document.Keyword;
import strandline.document.MapDocument;
import strandline.document.furniture.FurniturePiece;
import strandline.generate.GeneratorSettings;
import strandline.generate.furniture.FurnitureGenerator;
import strandline.generate.furniture.PlayGrid;

/** What a scale bar shows: a round count of a unit, in equal parts, and its true length on the sheet in millimetres. */
public record ScaleBar(double count, int parts, String caption, double length) {
    public static ScaleBar of(MapDocument map, FurniturePiece piece) {
        String unit = new GeneratorSettings(map.furniture().recipe().settings()).text(FurnitureGenerator.UNITS);
        double each = PlayGrid.millimetres(unit, map.sheet());
        String caption = unit.equals("days") ? "Days of travel" : Keyword.title(unit);
        double room = 0.9 * piece.size();
        if (room < 0.8 * each) {
            boolean metric = unit.equals("kilometres");
            each = metric ? each / 1000 : PlayGrid.millimetres("miles", map.sheet()) / 1760;
            caption = metric ? "Metres" : "Yards";
        }
        double power = Math.pow(10, Math.floor(Math.log10(room / each)));
        double fits = room / each / power;
        double leading = DoubleStream.of(8, 6, 5, 4, 3, 2, 1.5, 1)
                .filter(round -> round <= fits)
                .findFirst()
                .orElse(1);
        int parts = leading == 5 || leading == 1 ? 5 : leading == 6 || leading == 3 || leading == 1.5 ? 3 : 4;
        return new ScaleBar(leading * power, parts, caption, leading * power * each);
    }
}
