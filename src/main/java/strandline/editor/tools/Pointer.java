package strandline.editor.tools;

import strandline.geometry.Point;

/** The mouse on the sheet; {@code pixel} is the millimetres that one screen pixel spans. {@code shortcut} is Ctrl, or Cmd on macOS. */
public record Pointer(Point at, double pixel, boolean shift, boolean alt, boolean shortcut, int clicks) {
    /** How near counts as on something. */
    public double grip() {
        return 7 * pixel;
    }

    Pointer movedTo(Point other) {
        return new Pointer(other, pixel, shift, alt, shortcut, clicks);
    }

    /** Whether a key that suspends snapping is held. */
    boolean isFree() {
        return shortcut || alt;
    }
}
