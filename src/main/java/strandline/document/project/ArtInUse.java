package strandline.document.project;

import java.util.stream.Stream;
import strandline.document.Item;
import strandline.document.MapDocument;

/** The names of the mapmaker's own pictures that a map needs. */
public final class ArtInUse {
    private ArtInUse() {}

    /** Those that it draws. */
    public static Stream<String> drawn(MapDocument map) {
        return Stream.concat(map.style().spriteArt(), of(map.items()));
    }

    /** Also those of what is asleep, deleted or replaced, and may come back. */
    static Stream<String> orRemembered(MapDocument map) {
        return Stream.concat(
                drawn(map),
                of(Stream.<Stream<? extends Item<?>>>of(
                                map.memory().items(),
                                map.landCover().deleted().stream(),
                                map.places().deleted().stream(),
                                map.memory().editRecords().stream().flatMap(entry -> entry.was().stream()))
                        .flatMap(items -> items)));
    }

    private static Stream<String> of(Stream<? extends Item<?>> items) {
        return items.map(Item::art).flatMap(Stream::ofNullable);
    }
}
