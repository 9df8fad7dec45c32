package strandline.io.importing;

import java.util.List;
import strandline.document.Keyword;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.edit.Cartographer;
import strandline.geometry.Grid;
import strandline.geometry.Region;
import strandline.io.project.Json;

/** Brings a file into a map. What comes in is an ordinary layer, and the later layers are generated on it. */
public final class Importer {
    private final Cartographer cartographer;
    private final Json json;

    /** The map, and what was skipped, assumed or ambiguous. */
    public record Result(MapDocument map, List<String> notes) {}

    public Importer(Cartographer cartographer, Json json) {
        this.cartographer = cartographer;
        this.json = json;
    }

    public Result run(ImportRequest request) {
        if (request.kind().needsMap() && request.fresh())
            throw request.refusal("a " + Keyword.of(request.kind()) + " needs a map to go into; give one with --into");
        if (request.base().isDetail() && !request.kind().usuallyAddsToAMap())
            throw request.refusal(
                    "a detail sheet takes its coast and heights from its parent; import them into the first sheet");
        Notes notes = new Notes();
        Drafting drafting = new Drafting(cartographer, request);
        try {
            MapDocument map = switch (request.kind()) {
                case COAST -> new CoastImport(request, drafting, notes).run(json);
                case HEIGHTMAP -> new HeightmapImport(request, drafting, notes).run();
                case SKETCH -> {
                    Grid land = SketchTracer.trace(Pixels.read(request).brightness(SketchTracer.WORKING_PX), request);
                    yield drafting.traced(land, 0);
                }
                case PLACES -> new PlaceImport(request, drafting, notes).run(json);
                case UNDERLAY ->
                    Assets.withUnderlay(
                            request.fresh() ? drafting.withCoast(request.base().sheet(), Region.EMPTY) : request.base(),
                            request);
                case SYMBOL, FONT -> Assets.withAsset(request, notes);
            };
            return new Result(map, notes.all());
        } catch (IllegalArgumentException e) {
            throw new Refusal(request.source() + ": " + e.getMessage() + ".", e);
        }
    }
}
