package strandline.style;

import strandline.common.Limits;

/**
 * One of the pictures that a style draws a kind of cover or place from.
 *
 * @param art its name among the style's symbols
 * @param width as a multiple of the width of the symbol that it stands for
 * @param footX the point of it that stands on the ground, as a share of its width
 * @param footY the same, as a share of its height from the top
 */
public record StylePicture(String art, double width, double footX, double footY) {
    public StylePicture {
        Limits.check("a sprite's width", width, 0.2, 1.6);
        Limits.check("footX", footX, 0.25, 0.75);
        Limits.check("footY", footY, 0.4, 1);
    }
}
