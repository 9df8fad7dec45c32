package strandline.io.importing.raster;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import strandline.style.Colour;

/** A picture reduced to a few colours, by k-means from far-apart starts. */
public final class ReducedPalette {
    public static final int COLOURS = 16;
    private static final int SAMPLES = 6000;

    private final List<Colour> colours = new ArrayList<>();
    private final byte[] indices;

    public ReducedPalette(int[] pixels) {
        int step = Math.max(1, pixels.length / SAMPLES) | 1;
        List<Colour> samples = IntStream.range(0, pixels.length / step)
                .mapToObj(i -> new Colour(pixels[i * step]))
                .toList();
        colours.add(samples.get(samples.size() / 2));
        while (colours.size() < COLOURS) {
            Colour farthest = Collections.max(
                    samples,
                    Comparator.comparingInt(sample -> distance(
                            sample.argb(), colours.get(nearest(sample.argb())).argb())));
            if (LandAndSeaColours.apart(farthest, colours.get(nearest(farthest.argb()))) < 6) break;
            colours.add(farthest);
        }
        for (int round = 0; round < 12; round++) {
            samples.stream()
                    .collect(Collectors.groupingBy(sample -> nearest(sample.argb())))
                    .forEach((index, own) -> colours.set(
                            index,
                            new Colour(0xFF000000
                                    | (mean(own, Colour::red) << 16)
                                    | (mean(own, Colour::green) << 8)
                                    | mean(own, Colour::blue))));
        }
        indices = new byte[pixels.length];
        for (int i = 0; i < pixels.length; i++)
            indices[i] = i > 0 && pixels[i] == pixels[i - 1] ? indices[i - 1] : (byte) nearest(pixels[i]);
    }

    private static int mean(List<Colour> colours, ToIntFunction<Colour> channel) {
        return (int) Math.round(colours.stream().mapToInt(channel).average().orElse(0));
    }

    /** Hue counts for more than lightness, since shading varies the one and the ground the other. */
    private static int distance(int one, int other) {
        int red = ((one >> 16) & 255) - ((other >> 16) & 255);
        int green = ((one >> 8) & 255) - ((other >> 8) & 255);
        int blue = (one & 255) - (other & 255);
        return (red + green + blue) * (red + green + blue) / 3
                + 4 * ((red - green) * (red - green) + (green - blue) * (green - blue) + (red - blue) * (red - blue));
    }

    private int nearest(int argb) {
        int best = 0;
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < colours.size(); i++) {
            int gap = distance(argb, colours.get(i).argb());
            if (gap < least) {
                least = gap;
                best = i;
            }
        }
        return best;
    }

    int size() {
        return colours.size();
    }

    Colour colour(int index) {
        return colours.get(index);
    }

    public int at(int pixel) {
        return indices[pixel];
    }
}
