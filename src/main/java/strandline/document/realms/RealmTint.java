package strandline.document.realms;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import strandline.common.Scalars;
import strandline.style.Colour;
import strandline.style.ColourStop;
import strandline.style.Style;

/** Turns a colour that the mapmaker chose into a wash as soft as the style's own realm colours. */
final class RealmTint {
    /** The land's colour is taken at this height. */
    private static final double LOWLAND_METRES = 100;

    private RealmTint() {}

    /** The style must have realm colours. */
    static Colour of(Colour chosen, Style style) {
        List<Colour> palette = style.realms().colours();
        double usual = Math.min(
                chosen.opacity(),
                palette.stream().mapToDouble(Colour::opacity).max().orElseThrow());
        if (usual == 0) return Colour.NONE;
        double vividness = Math.min(
                1, palette.stream().mapToDouble(RealmTint::chroma).max().orElseThrow() / Math.max(1, chroma(chosen)));
        double lightness = Math.max(
                lightness(chosen),
                palette.stream().mapToDouble(RealmTint::lightness).min().orElseThrow());
        Colour land = new Colour(new Colour(ColourStop.at(style.land().tints(), LOWLAND_METRES))
                .over(style.paper().colour().opaque().argb(), 1));
        // Blue over yellow land would be grey. So the wash is chosen to give what the colour would give over grey land.
        double[] ground = channels(land);
        double[] wanted = Arrays.stream(channels(chosen))
                .map(channel -> Scalars.clamp(lightness + vividness * (channel - lightness(chosen)), 0, 255))
                .map(channel -> Scalars.mix(lightness(land), channel, usual))
                .toArray();
        double opacity = usual;
        for (int i = 0; i < 3; i++)
            opacity = Math.max(
                    opacity,
                    Math.abs(wanted[i] - ground[i]) / Math.max(1, wanted[i] > ground[i] ? 255 - ground[i] : ground[i]));
        int argb = (int) Math.round(255 * opacity);
        for (int i = 0; i < 3; i++)
            argb = (argb << 8) | (int) Math.round(Scalars.clamp(ground[i] + (wanted[i] - ground[i]) / opacity, 0, 255));
        return new Colour(argb);
    }

    private static double[] channels(Colour colour) {
        return new double[] {colour.red(), colour.green(), colour.blue()};
    }

    private static double lightness(Colour colour) {
        return 0.3 * colour.red() + 0.59 * colour.green() + 0.11 * colour.blue();
    }

    private static double chroma(Colour colour) {
        DoubleSummaryStatistics channels = Arrays.stream(channels(colour)).summaryStatistics();
        return channels.getMax() - channels.getMin();
    }
}
