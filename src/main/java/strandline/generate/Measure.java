package strandline.generate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import strandline.document.Units;

/** What a numeric setting measures, which decides the unit and digits that people see. Files and scripts use the stored number. */
public enum Measure {
    /** No unit has been declared. No generator's setting may be left so. */
    UNSTATED("", 3),
    COUNT("", 0),
    /** Stored as a share or a factor, where 1 is 100%. */
    PERCENT("%", 0),
    MILLIMETRES("mm", 2),
    /** Stored in metres, and shown in the map's unit of height. */
    HEIGHT("m", 0),
    DEGREES("°", 0),
    POINTS("pt", 1),
    PER_100_MM("/10 cm", 1),
    /** In the coordinates of a generator's own canvas, which its help describes. */
    CANVAS("units", 3),
    /** In the unit that the next setting chooses. */
    CHOSEN("", 2);

    private final String unit;
    private final int decimals;

    Measure(String unit, int decimals) {
        this.unit = unit;
        this.decimals = decimals;
    }

    public String unit(Units units) {
        return this == HEIGHT ? units.heightUnit() : unit;
    }

    /** What a stored number is multiplied by to be shown. */
    public double factor(Units units) {
        return this == PERCENT ? 100 : this == HEIGHT ? units.fromMetres(1) : 1;
    }

    /** A stored number as it is shown, without its unit. */
    public String shown(double stored, Units units) {
        double number = stored * factor(units);
        int places = Math.min(decimals, Math.abs(number) >= 100 ? 0 : Math.abs(number) >= 10 ? 1 : 3);
        return BigDecimal.valueOf(number)
                .setScale(places, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
