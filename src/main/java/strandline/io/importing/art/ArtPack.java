package strandline.io.importing.art;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.common.Parallel;
import strandline.common.Scalars;
import strandline.document.Keyword;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.places.PlaceType;
import strandline.draw.art.CustomSymbol;
import strandline.geometry.Point;
import strandline.io.files.FolderOrZip;
import strandline.io.files.TextFile;
import strandline.io.importing.ImportKind;
import strandline.io.importing.ImportNotes;
import strandline.io.importing.ImportRequest;
import strandline.io.importing.raster.PictureFile;
import strandline.io.importing.svg.SvgFile;
import strandline.io.project.Json;
import strandline.style.Asset;
import strandline.style.AssetStore;
import strandline.style.Colour;
import strandline.style.CoverKind;
import strandline.style.Style;
import strandline.style.StylePicture;

/** A folder or zip of symbols, in Wonderdraft's layout, Nortantis's or none. It stays where it is, and pictures are read from it when they are wanted. */
public record ArtPack(Path source, List<ArtPackPicture> pieces) {
    /** A style draws a kind from at most this many pictures of a set. */
    static final int MOST_SPRITES = 12;

    private static final int STAMP_PX = 1024;
    private static final int SPRITE_PX = 400;
    private static final double MM_PER_UNIT = 0.3;
    private static final double MM_PER_PIXEL = 0.06;

    /**
     * A picture, ready for a map.
     *
     * @param width its usual width in millimetres on A3
     * @param foot where it stands, as shares of its width and height
     * @param spacing how near another may stand, in its widths
     */
    public record Stamp(
            ArtPackPicture piece, String name, CustomSymbol art, double width, Point foot, double spacing) {}

    public static ArtPack open(Path source, Json json) {
        return open(source, json, new ImportNotes(importChoiceOffer -> {}));
    }

    static ArtPack open(Path source, Json json, ImportNotes notes) {
        try (FolderOrZip folderOrZip = FolderOrZip.open(source)) {
            Map<String, JsonNode> settings = new HashMap<>();
            for (String name : folderOrZip.names()) {
                if (!name.endsWith(".wonderdraft_symbols")) continue;
                try {
                    settings.put(
                            folder(name),
                            json.read(TextFile.decode(folderOrZip.bytes(name, 4 << 20)), JsonNode.class, name));
                } catch (Refusal damaged) {
                    notes.add(name + " is damaged, so its pictures have their usual sizes and colours.");
                }
            }
            List<ArtPackPicture> pieces = folderOrZip.names().stream()
                    .filter(name -> name.matches("(?is).*\\.(png|webp|svg)")
                            && !name.matches(
                                    "(?is)(.*/)?(textures|background textures|borders|frames|boxes|brushes|paths)/.*"))
                    .map(name ->
                            ArtPackPicture.of(name, settings.getOrDefault(folder(name), MissingNode.getInstance())))
                    .toList();
            if (pieces.isEmpty())
                throw new Refusal("Cannot import " + source + ": it holds no PNG, WebP or SVG symbols.");
            return new ArtPack(source, pieces);
        }
    }

    private static String folder(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    public String name() {
        return String.valueOf(source.toAbsolutePath().normalize().getFileName()).replaceFirst("(?i)\\.zip$", "");
    }

    public List<String> sets() {
        return pieces.stream().map(ArtPackPicture::set).distinct().sorted().toList();
    }

    public List<ArtPackPicture> in(String set) {
        return pieces.stream()
                .filter(piece -> piece.set().equalsIgnoreCase(set))
                .toList();
    }

    /** In a map's colours. One that cannot be read is left out, and {@code trouble} is told why. */
    public List<Stamp> stamps(List<ArtPackPicture> wanted, MapDocument map, Consumer<String> trouble) {
        return stamps(wanted, STAMP_PX, map, trouble);
    }

    public List<Stamp> stamps(List<ArtPackPicture> wanted, int side, MapDocument map, Consumer<String> trouble) {
        List<Stamp> stamps = new ArrayList<>();
        try (FolderOrZip folderOrZip = FolderOrZip.open(source)) {
            for (ArtPackPicture piece : wanted) {
                Parallel.stopIfCancelled();
                ImportRequest request = new ImportRequest(
                        Path.of(piece.name().replaceAll("[^\\w .-]", "_")),
                        ImportKind.SYMBOL,
                        map,
                        false,
                        false,
                        null,
                        null,
                        Map.of());
                try {
                    stamps.add(stamp(piece, folderOrZip.bytes(piece.path(), Asset.MAX_BYTES), side, request));
                } catch (Refusal | IllegalArgumentException unreadable) {
                    trouble.accept(piece.path() + " was left out: "
                            + String.valueOf(unreadable.getMessage()).replaceFirst("^Cannot .*?: ", ""));
                }
            }
        }
        return stamps;
    }

    private Stamp stamp(ArtPackPicture piece, byte[] bytes, int side, ImportRequest request) {
        Asset asset = AssetImport.symbol(
                bytes,
                side,
                recolouring(piece, request.base().style()),
                piece.mode() == ArtPackPicture.Mode.LINES,
                request,
                new ImportNotes(importChoiceOffer -> {}));
        CustomSymbol art = CustomSymbol.of(asset).orElseThrow(() -> request.refusal("it is damaged"));
        double pixels = SvgFile.isOne(bytes) ? 150 : PictureFile.widthOf(bytes);
        double width = piece.width() > 0
                ? MM_PER_UNIT * piece.width()
                : piece.height() > 0
                        ? MM_PER_UNIT * piece.height() / art.aspect()
                        : Scalars.clamp(MM_PER_PIXEL * pixels, 4, 30);
        Point offset = piece.offset();
        return new Stamp(
                piece,
                name() + "/" + piece.path().replaceFirst("\\.[^.]*$", ""),
                art,
                Scalars.clamp(width, 1, 100),
                offset == null
                        ? new Point(0.5, 1)
                        : new Point(0.5 + offset.x() / pixels, 0.5 - offset.y() / (pixels * art.aspect())),
                piece.radius() > 0 ? Scalars.clamp(2 * piece.radius() / pixels, 0.3, 2) : 0.8);
    }

    private static UnaryOperator<Colour> recolouring(ArtPackPicture piece, Style style) {
        Colour ground = AssetImport.ground(style);
        boolean tree = piece.set().matches("(?i)trees.*");
        Colour body = tree
                ? new Colour(style.look(CoverKind.BROADLEAF).fill().over(ground.argb(), 1))
                : piece.set().matches("(?i)(mountains|hills).*")
                        ? ground
                        : style.symbols().walls().opaque();
        List<Colour> three = List.of(
                style.symbols().ink().colour(),
                body,
                tree ? ground : style.symbols().roofs());
        return colour -> switch (piece.mode()) {
            case SAMPLE_COLOR ->
                mixed(colour, channel -> channel.applyAsInt(colour) * channel.applyAsInt(body) / 255.0);
            case CUSTOM_COLORS ->
                mixed(
                        colour,
                        channel -> (double) (colour.red() * channel.applyAsInt(three.get(0))
                                        + colour.green() * channel.applyAsInt(three.get(1))
                                        + colour.blue() * channel.applyAsInt(three.get(2)))
                                / Math.max(255, colour.red() + colour.green() + colour.blue()));
            default -> colour;
        };
    }

    private static Colour mixed(Colour like, ToDoubleFunction<ToIntFunction<Colour>> level) {
        return new Colour((like.alpha() << 24)
                | ((int) level.applyAsDouble(Colour::red) << 16)
                | ((int) level.applyAsDouble(Colour::green) << 8)
                | (int) level.applyAsDouble(Colour::blue));
    }

    /** The map with its style drawing a kind of cover or place from these pictures, which it then stores. */
    public MapDocument drawing(String kind, List<ArtPackPicture> from, MapDocument map, Consumer<String> trouble) {
        int count = Math.min(MOST_SPRITES, from.size());
        List<Stamp> stamps = stamps(
                IntStream.range(0, count)
                        .mapToObj(i -> from.get(i * from.size() / count))
                        .toList(),
                SPRITE_PX,
                map,
                trouble);
        double usual = stamps.isEmpty()
                ? 1
                : Scalars.quantile(stamps.stream().mapToDouble(Stamp::width).toArray(), 0.5);
        // Our mountains are narrow, because they are joined into chains.
        double wide = kind.equals(Keyword.of(CoverKind.MOUNTAIN)) ? 1.25 : 1.05;
        List<StylePicture> sprites = stamps.stream()
                .map(stamp -> new StylePicture(
                        stamp.name(),
                        Scalars.rounded(wide * Scalars.clamp(stamp.width() / usual, 0.7, 1.25)),
                        Scalars.rounded(Scalars.clamp(stamp.foot().x(), 0.4, 0.6)),
                        Scalars.rounded(Scalars.clamp(stamp.foot().y(), 0.7, 1))))
                .toList();
        return holding(stamps, map.with(map.style().drawing(kind, sprites)));
    }

    /** The map with the pictures in its store. They leave it again unless something is drawn with them. */
    public static MapDocument holding(List<Stamp> stamps, MapDocument map) {
        return map.with(map.style()
                .with(map.style()
                        .assets()
                        .adding(new AssetStore(
                                Map.of(),
                                stamps.stream()
                                        .collect(Collectors.toMap(
                                                Stamp::name,
                                                stamp -> stamp.art().asset(),
                                                (one, other) -> one))))));
    }

    /** What a style can draw from a pack. */
    public static List<String> kinds() {
        return Stream.concat(
                        Keyword.all(CoverKind.class).stream(),
                        Arrays.stream(PlaceType.values())
                                .filter(type -> !type.isLong())
                                .map(Keyword::of))
                .toList();
    }

    /** What a picture's folder suggests that it should stand for. */
    public static Optional<String> likelyKind(ArtPackPicture piece) {
        String set = piece.set().toLowerCase(Locale.ROOT);
        return Optional.ofNullable(
                set.contains("hill")
                        ? "hill"
                        : set.startsWith("mountain")
                                ? "mountain"
                                : set.startsWith("sand")
                                        ? "desert"
                                        : set.startsWith("tree")
                                                ? (set.matches(ArtPackImport.CONIFERS)
                                                        ? "conifer"
                                                        : set.matches(ArtPackImport.PALMS) ? "palm" : "broadleaf")
                                                : set.matches("(cities|symbols).*") ? "town" : null);
    }
}
