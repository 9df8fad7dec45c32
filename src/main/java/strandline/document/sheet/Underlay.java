package strandline.document.sheet;

import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.style.Asset;

/** A JPEG to trace over, and where it lies. The editor shows it; no export does. */
public record Underlay(Asset jpeg, Box box) {
    public Underlay shifted(Point by) {
        return new Underlay(jpeg, box.shifted(by));
    }
}
