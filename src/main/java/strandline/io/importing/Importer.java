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
import strandline.edit.MapEditor;
import strandline.geometry.shapes.Region;
import strandline.io.files.TextFile;
import strandline.io.files.UnsupportedFormats;
import strandline.io.importing.art.ArtPack;
import strandline.io.importing.art.ArtPackImport;
import strandline.io.importing.art.AssetImport;
import strandline.io.importing.gis.CoastImport;
import strandline.io.importing.gis.FeatureImport;
import strandline.io.importing.gis.GisFeatureSet;
import strandline.io.importing.raster.HeightmapImport;
import strandline.io.importing.raster.PictureFile;
import strandline.io.importing.svg.SvgFile;
import strandline.io.project.Json;

/** Brings files into a map. What comes in is an ordinary layer, and the later layers are generated on it. */
public final class Importer {
    private final MapEditor mapEditor;
    private final Json json;

    /** The map, and what was skipped, assumed or ambiguous. */
    public record Result(MapDocument map, List<String> notes) {}

    public Importer(MapEditor mapEditor, Json json) {
        this.mapEditor = mapEditor;
        this.json = json;
    }

    /** What a file most likely is, by its content. The request's own kind is ignored. */
    public ImportKind likelyKind(ImportRequest request) {
        UnsupportedFormats.refuse(request.file(), request.source());
        try {
            return ImportKindDetector.of(request.as(ImportKind.COAST).choosing(ImportOverrides.NONE), json);
        } catch (IllegalArgumentException e) {
            throw new Refusal(request.source() + ": " + e.getMessage() + ".", e);
        }
    }

    public ArtPack pack(Path source) {
        UnsupportedFormats.refuse(source, "Cannot import " + source);
        return ArtPack.open(source, json);
    }

    /** Several files as one map, ground first. Of the requests' bases, only the first counts. */
    public Result run(List<ImportRequest> requests, Consumer<ImportChoiceOffer> offers) {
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
        return run(request, importChoiceOffer -> {});
    }

    private Result run(ImportRequest request, Consumer<ImportChoiceOffer> offers) {
        UnsupportedFormats.refuse(request.file(), request.source());
        if (request.kind().needsMap() && request.fresh())
            throw request.refusal((request.kind().compareTo(ImportKind.UNDERLAY) < 0
                            ? Keyword.of(request.kind()) + " need"
                            : "a " + Keyword.of(request.kind()) + " needs")
                    + " a map to go into; give one with --into");
        if (request.base().isDetail() && !request.kind().usuallyAddsToAMap())
            throw request.refusal(
                    "a detail sheet takes its coast and heights from its parent; import them into the first sheet");
        ImportNotes notes = new ImportNotes(offers);
        ImportedMapBuilder importedMapBuilder = new ImportedMapBuilder(mapEditor, request);
        Supplier<FeatureImport> features = () -> new FeatureImport(
                request,
                importedMapBuilder,
                notes,
                GisFeatureSet.read(request, TextFile.bytes(request.file(), GisFeatureSet.MAX_BYTES), json, notes));
        try {
            MapDocument map = switch (request.kind()) {
                case COAST, SKETCH -> coast(request, importedMapBuilder, notes);
                case HEIGHTMAP -> new HeightmapImport(request, importedMapBuilder, notes).run();
                case LAKES -> features.get().lakes();
                case RIVERS -> features.get().rivers();
                case ROADS -> features.get().roads();
                case REALMS -> features.get().realms();
                case PLACES -> new PlaceImport(request, importedMapBuilder, notes).run(json);
                case UNDERLAY ->
                    AssetImport.withUnderlay(
                            request.fresh()
                                    ? importedMapBuilder.withCoast(
                                            request.base().sheet(), Region.EMPTY)
                                    : request.base(),
                            request);
                case SYMBOL, FONT -> AssetImport.withAsset(request, notes);
                case PACK -> new ArtPackImport(request, notes).run(json);
            };
            return new Result(map, notes.all());
        } catch (IllegalArgumentException e) {
            throw new Refusal(request.source() + ": " + e.getMessage() + ".", e);
        }
    }

    private MapDocument coast(ImportRequest request, ImportedMapBuilder importedMapBuilder, ImportNotes notes) {
        byte[] bytes = TextFile.bytes(
                request.file(), request.kind() == ImportKind.SKETCH ? PictureFile.MAX_BYTES : GisFeatureSet.MAX_BYTES);
        CoastTracer coastTracer = new CoastTracer(request, importedMapBuilder, notes);
        if (SvgFile.isOne(bytes)) return coastTracer.ofSvg(bytes);
        if (request.kind() == ImportKind.SKETCH || PictureFile.isOne(bytes))
            return coastTracer.ofPicture(PictureFile.of(bytes, request));
        return new CoastImport(request, importedMapBuilder, notes).run(GisFeatureSet.read(request, bytes, json, notes));
    }
}
