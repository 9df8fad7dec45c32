package strandline.io.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import strandline.document.Keyword;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.edit.Cartographer;
import strandline.geometry.Region;
import strandline.io.files.ForeignFiles;
import strandline.io.files.TextFile;
import strandline.io.project.Json;

/** Brings files into a map. What comes in is an ordinary layer, and the later layers are generated on it. */
public final class Importer {
    private final Cartographer cartographer;
    private final Json json;

    /** The map, and what was skipped, assumed or ambiguous. */
    public record Result(MapDocument map, List<String> notes) {}

    public Importer(Cartographer cartographer, Json json) {
        this.cartographer = cartographer;
        this.json = json;
    }

    /** What a file most likely is, by its content. The request's own kind is ignored. */
    public ImportKind likelyKind(ImportRequest request) {
        ForeignFiles.refuse(request.file(), request.source());
        try {
            return KindFinder.of(request.as(ImportKind.COAST).choosing(Choices.NONE), json);
        } catch (IllegalArgumentException e) {
            throw new Refusal(request.source() + ": " + e.getMessage() + ".", e);
        }
    }

    public ArtPack pack(Path source) {
        ForeignFiles.refuse(source, "Cannot import " + source);
        return ArtPack.open(source, json);
    }

    /** Several files as one map, ground first. Of the requests' bases, only the first counts. */
    public Result run(List<ImportRequest> requests, Consumer<Offer> offers) {
        if (requests.size() == 1) return run(requests.get(0), offers);
        List<String> notes = new ArrayList<>();
        MapDocument map = null;
        boolean grounded = false;
        for (ImportRequest request : requests.stream()
                .sorted(Comparator.comparing(ImportRequest::kind))
                .toList()) {
            String name = request.file().getFileName() + ": ";
            if (grounded && (request.kind() == ImportKind.HEIGHTMAP || request.kind() == ImportKind.SKETCH)) {
                notes.add(name + "It was left out, since another file has given the coast.");
                continue;
            }
            Result result = run(map == null ? request.onto(requests.get(0).base()) : request.after(map), offers);
            result.notes().forEach(note -> notes.add(name + note));
            map = result.map();
            grounded |= !request.kind().usuallyAddsToAMap();
        }
        return new Result(Objects.requireNonNull(map), notes);
    }

    public Result run(ImportRequest request) {
        return run(request, offer -> {});
    }

    private Result run(ImportRequest request, Consumer<Offer> offers) {
        ForeignFiles.refuse(request.file(), request.source());
        if (request.kind().needsMap() && request.fresh())
            throw request.refusal((request.kind().compareTo(ImportKind.UNDERLAY) < 0
                            ? Keyword.of(request.kind()) + " need"
                            : "a " + Keyword.of(request.kind()) + " needs")
                    + " a map to go into; give one with --into");
        if (request.base().isDetail() && !request.kind().usuallyAddsToAMap())
            throw request.refusal(
                    "a detail sheet takes its coast and heights from its parent; import them into the first sheet");
        Notes notes = new Notes(offers);
        Drafting drafting = new Drafting(cartographer, request);
        Supplier<FeatureImport> features = () -> new FeatureImport(
                request,
                drafting,
                notes,
                ShapeFile.read(request, TextFile.bytes(request.file(), ShapeFile.MAX_BYTES), json, notes));
        try {
            MapDocument map = switch (request.kind()) {
                case COAST, SKETCH -> coast(request, drafting, notes);
                case HEIGHTMAP -> new HeightmapImport(request, drafting, notes).run();
                case LAKES -> features.get().lakes();
                case RIVERS -> features.get().rivers();
                case ROADS -> features.get().roads();
                case REALMS -> features.get().realms();
                case PLACES -> new PlaceImport(request, drafting, notes).run(json);
                case UNDERLAY ->
                    Assets.withUnderlay(
                            request.fresh() ? drafting.withCoast(request.base().sheet(), Region.EMPTY) : request.base(),
                            request);
                case SYMBOL, FONT -> Assets.withAsset(request, notes);
                case PACK -> new PackImport(request, notes).run(json);
            };
            return new Result(map, notes.all());
        } catch (IllegalArgumentException e) {
            throw new Refusal(request.source() + ": " + e.getMessage() + ".", e);
        }
    }

    private MapDocument coast(ImportRequest request, Drafting drafting, Notes notes) {
        byte[] bytes = TextFile.bytes(
                request.file(), request.kind() == ImportKind.SKETCH ? Pixels.MAX_BYTES : ShapeFile.MAX_BYTES);
        Tracing tracing = new Tracing(request, drafting, notes);
        if (SvgFile.isOne(bytes)) return tracing.ofSvg(bytes);
        if (request.kind() == ImportKind.SKETCH || Pixels.isOne(bytes))
            return tracing.ofPicture(Pixels.of(bytes, request));
        return new CoastImport(request, drafting, notes).run(ShapeFile.read(request, bytes, json, notes));
    }
}
