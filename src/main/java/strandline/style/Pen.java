package strandline.style;

import strandline.common.Limits;

/** A colour and a line width in millimetres. */
public record Pen(Colour colour, double width) {
    public Pen {
        Limits.check("width", width, 0, 20);
    }

    public boolean draws() {
        return width > 0 && colour.isVisible();
    }

    public Pen faded(double share) {
        return new Pen(colour.faded(share), width);
    }

    public Pen scaled(double factor) {
        return new Pen(colour, Math.min(20, width * factor));
    }
}
