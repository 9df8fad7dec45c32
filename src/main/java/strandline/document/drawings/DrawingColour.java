package strandline.document.drawings;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import strandline.document.Keyword;
import strandline.style.Colour;

/** The colours that a drawing can be given by name. They are muted, to suit a printed map. */
public enum DrawingColour {
    RED("#b3261e"),
    ORANGE("#d2701e"),
    YELLOW("#d9ab24"),
    GREEN("#3f7a3a"),
    BLUE("#27568f"),
    PURPLE("#653a80"),
    BROWN("#6b4526"),
    BLACK("#1c1814"),
    WHITE("#fbf8f0");

    /** The word for no chosen colour, which leaves it to the style. */
    public static final String AUTO = "auto";

    private final String hex;

    DrawingColour(String hex) {
        this.hex = hex;
    }

    public Colour colour() {
        return Colour.parse(hex);
    }

    static boolean isColour(String word) {
        return word.startsWith("#") || Keyword.all(DrawingColour.class).contains(word);
    }

    /** A name or a hex code; null for {@link #AUTO}. */
    public static @Nullable Colour parse(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        if (word.equals(AUTO)) return null;
        if (!isColour(word))
            throw new IllegalArgumentException("'" + text + "' is not a colour; use one such as #a1b2c3, or "
                    + String.join(", ", Keyword.all(DrawingColour.class)) + " or " + AUTO);
        Colour colour = word.startsWith("#")
                ? Colour.parse(word)
                : Keyword.parse(DrawingColour.class, "colour", word).colour();
        if (!colour.isVisible()) throw new IllegalArgumentException("the colour " + word + " is wholly transparent");
        return colour;
    }
}
