package strandline.io.importing.art;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.document.Keyword;
import strandline.document.MapDocument;
import strandline.document.cover.CoverItem;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceType;
import strandline.io.importing.ImportNotes;
import strandline.io.importing.ImportOverrides;
import strandline.io.importing.ImportRequest;
import strandline.io.importing.tables.PlaceTypeMatcher;
import strandline.io.project.Json;
import strandline.style.Asset;
import strandline.style.AssetStore;
import strandline.style.CoverKind;

/** Has a map's style draw its mountains, trees and towns from an art pack. Only the pictures that it then draws from are stored. */
public record ArtPackImport(ImportRequest request, ImportNotes notes) {
    static final String CONIFERS = "(?i).*(pine|fir|spruce|conifer|evergreen|cedar|taiga).*";
    static final String PALMS = "(?i).*(palm|jungle|tropic).*";
    private static final String BARREN = "(?i).*(cact|dead|bare).*";

    public MapDocument run(Json json) {
        ArtPack pack = ArtPack.open(request.file(), json, notes);
        ImportOverrides importOverrides = request.choices();
        Consumer<String> trouble = sentence ->
                notes.addLike("pictures were left out", sentence.replaceFirst(" was left out.*", ""), sentence);
        Map<String, List<ArtPackPicture>> uses =
                importOverrides.taken().isEmpty() ? guessed(pack) : new LinkedHashMap<>();
        importOverrides.art().forEach((kind, set) -> {
            if (!ArtPack.kinds().contains(kind)) throw Keyword.unknown("kind of cover or place", kind, ArtPack.kinds());
            uses.put(kind, set.isEmpty() || set.equals("none") ? List.of() : named(pack, set));
        });
        MapDocument map = request.base();
        List<String> drawn = new ArrayList<>();
        for (Map.Entry<String, List<ArtPackPicture>> use : uses.entrySet()) {
            map = pack.drawing(use.getKey(), use.getValue(), map, trouble);
            if (!map.style().spritesOf(use.getKey()).isEmpty())
                drawn.add(use.getKey() + " from '" + use.getValue().get(0).set() + "'");
        }
        if (!drawn.isEmpty())
            notes.add("The style now draws " + String.join(", ", drawn) + "; --draw KIND=SET changes one.");
        for (String name : importOverrides.taken()) {
            List<ArtPackPicture> pieces = named(pack, name);
            Map<String, Asset> art = new TreeMap<>();
            for (ArtPackPicture piece : pieces) {
                for (ArtPack.Stamp stamp : pack.stamps(List.of(piece), map, trouble))
                    art.put(
                            AssetImport.freeName(piece.name(), map, art.keySet()),
                            stamp.art().asset());
            }
            map = map.with(map.style().adding(new AssetStore(Map.of(), art)));
            notes.add("Stored as symbols: " + ImportNotes.listed(art.keySet()) + ".");
        }
        List<String> spare = pack.sets().stream()
                .filter(set -> uses.values().stream()
                        .flatMap(List::stream)
                        .noneMatch(piece -> piece.set().equals(set)))
                .toList();
        if (!spare.isEmpty() && importOverrides.taken().isEmpty())
            notes.add("Sets that are not in use, and so not stored: " + ImportNotes.listed(spare)
                    + ". --draw or --take uses one.");
        return map;
    }

    /** A set by its whole name or its last part, or else a picture. */
    private List<ArtPackPicture> named(ArtPack pack, String name) {
        return Stream.<Predicate<ArtPackPicture>>of(
                        piece -> piece.set().equalsIgnoreCase(name),
                        piece -> piece.set().replaceFirst(".*/", "").equalsIgnoreCase(name),
                        piece -> piece.name().equalsIgnoreCase(name)
                                || piece.path().equalsIgnoreCase(name))
                .map(test -> pack.pieces().stream().filter(test).toList())
                .filter(pieces -> !pieces.isEmpty())
                .findFirst()
                .orElseThrow(() -> request.refusal("it has no set or picture called '" + name + "'; its sets are "
                        + ImportNotes.listed(pack.sets())));
    }

    /** For each kind that the map has, or that any map is likely to, the largest set that suits it. */
    private Map<String, List<ArtPackPicture>> guessed(ArtPack pack) {
        Map<String, List<ArtPackPicture>> uses = new LinkedHashMap<>();
        Set<Enum<?>> present = Stream.<Enum<?>>concat(
                        request.base().landCover().all(CoverItem.Symbol.class).stream()
                                .map(CoverItem.Symbol::kind),
                        request.base().places().all(PlaceItem.Place.class).stream()
                                .map(PlaceItem.Place::type))
                .collect(Collectors.toSet());
        BiConsumer<Enum<?>, Predicate<ArtPackPicture>> offer = (kind, suits) -> {
            if (present.isEmpty() || present.contains(kind))
                pack.pieces().stream()
                        .filter(suits)
                        .collect(Collectors.groupingBy(ArtPackPicture::set, TreeMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .max(Comparator.comparingInt(List::size))
                        .ifPresent(pieces -> uses.putIfAbsent(Keyword.of(kind), pieces));
        };
        Function<String, Predicate<ArtPackPicture>> called =
                words -> piece -> (piece.set() + "/" + piece.name()).matches(words);
        Predicate<ArtPackPicture> hills = called.apply("(?i)hills.*|(mountains/)?.*\\bhill.*");
        Predicate<ArtPackPicture> trees = called.apply("(?i)(trees?|forests?)\\b.*|symbols/.*tree.*")
                .and(called.apply(BARREN).negate());
        Predicate<ArtPackPicture> towns = called.apply("(?i)(cities|symbols|towns|settlements|places)\\b.*");
        offer.accept(
                CoverKind.MOUNTAIN,
                called.apply("(?i)mountains?\\b.*|symbols/(mountain|peak).*")
                        .and(hills.negate())
                        .and(called.apply("(?i).*dune.*").negate()));
        offer.accept(CoverKind.HILL, hills.and(called.apply("(?i)cities.*").negate()));
        offer.accept(CoverKind.CONIFER, trees.and(called.apply(CONIFERS)));
        offer.accept(CoverKind.PALM, trees.and(called.apply(PALMS)));
        offer.accept(
                CoverKind.BROADLEAF,
                trees.and(called.apply(CONIFERS).negate())
                        .and(called.apply(PALMS).negate()));
        for (CoverKind kind : List.of(CoverKind.CONIFER, CoverKind.BROADLEAF)) offer.accept(kind, trees);
        offer.accept(CoverKind.DESERT, called.apply("(?i)sand\\b.*|.*dune.*"));
        for (PlaceType type : PlaceType.values())
            if (!type.isLandmark())
                offer.accept(
                        type,
                        towns.and(piece -> PlaceTypeMatcher.of(piece.name())
                                .filter(type::equals)
                                .isPresent()));
        for (PlaceType type : PlaceType.values()) {
            if (!type.isSettlement()) continue;
            offer.accept(
                    type,
                    towns.and(piece -> PlaceTypeMatcher.of(piece.name())
                            .filter(PlaceType::isSettlement)
                            .isPresent()));
            offer.accept(
                    type, called.apply("(?i)(cities|towns|settlements)\\b.*|symbols/.*(town|cit|settle|village).*/.*"));
        }
        return uses;
    }
}
