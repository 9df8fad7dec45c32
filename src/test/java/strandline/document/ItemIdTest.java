package strandline.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ItemIdTest {
    @ParameterizedTest
    @CsvSource({
        "place-u5h6q3, place, GENERATED, place-u5h6q3, 0",
        "place-123456, place, GENERATED, place-123456, 0",
        "river-u5h6q3.2, river, MINOR, river-u5h6q3.2, 0",
        "river-u5h6q3.2/3, river, MINOR, river-u5h6q3.2, 0",
        "place-4, place, HAND, place-4, 0",
        "place-3.2, place, HAND, place-3.2, 3",
        "road-3.2/2, road, HAND, road-3.2, 0",
        "cartouche, cartouche, GENERATED, cartouche, 0"
    })
    void anIdKnowsItsKindAndOrigin(String text, String kind, ItemId.Origin origin, String whole, int sheet) {
        ItemId id = new ItemId(text);

        assertThat(List.of(id.kind(), id.origin(), id.whole().text(), id.handSheet()))
                .isEqualTo(List.of(kind, origin, whole, sheet));
        assertThat(id.isMinorAt(2)).isEqualTo(origin == ItemId.Origin.MINOR);
        assertThat(id.isMinorAt(1)).isFalse();
    }
}
