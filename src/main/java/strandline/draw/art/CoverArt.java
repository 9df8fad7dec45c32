package strandline.draw.art;

import strandline.draw.art.ground.IceDriftSymbol;
import strandline.draw.art.ground.MarshPoolSymbol;
import strandline.draw.art.ground.SandyDuneSymbol;
import strandline.draw.art.relief.MolehillSymbol;
import strandline.draw.art.vegetation.DeadTreeSymbol;
import strandline.draw.art.vegetation.StippledTreeSymbol;
import strandline.style.ArtOptions;
import strandline.style.Colour;
import strandline.style.CoverKind;
import strandline.style.Pen;
import strandline.style.Style;

/** Draws one symbol of land cover in the art that a style chooses for its kind. */
public final class CoverArt {
    private static final double POOL_SHARE = 0.12;

    private CoverArt() {}

    /** {@code body} is the ground's colour with the cover's fill over it; {@code high} is above the snow line. */
    public static void draw(CoverKind kind, SymbolPen pen, Style style, Colour body, boolean high) {
        ArtOptions options = style.artOptions();
        if (kind.isRelief() && options.mountains() == ArtOptions.Mountains.MOLEHILLS)
            MolehillSymbol.draw(pen, style.symbols(), body, kind == CoverKind.MOUNTAIN ? 0.62 : 0.3);
        else if (kind.isTree() && options.forests() == ArtOptions.Forests.STIPPLE)
            StippledTreeSymbol.draw(pen, body, kind.traits().isPointed());
        else if (kind.isTree() && options.forests() == ArtOptions.Forests.SNAGS)
            DeadTreeSymbol.draw(pen.inked(new Pen(body, pen.ink().width())));
        else if (kind == CoverKind.MARSH
                && options.marshPools()
                && pen.dice().keyed("pool").chance(POOL_SHARE)) MarshPoolSymbol.draw(pen, style.rivers());
        else if (kind == CoverKind.ICE && options.iceDrifts()) IceDriftSymbol.draw(pen, style);
        else if (kind == CoverKind.DESERT && options.sandyDunes()) SandyDuneSymbol.draw(pen, style, body);
        else CoverSymbols.draw(kind, pen, style.symbols(), body, high);
    }

    /** Whether a kind's art is nearly twice as wide as its symbol's size. */
    public static boolean isWide(CoverKind kind, ArtOptions options) {
        return (kind == CoverKind.ICE && options.iceDrifts()) || (kind == CoverKind.DESERT && options.sandyDunes());
    }
}
