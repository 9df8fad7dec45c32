package strandline.edit.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import strandline.Maps;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.cover.CoverItem;
import strandline.document.project.Inheritance;
import strandline.geometry.Point;

class DetailMergeTest {
    private static final ItemId ID = Maps.id("peak-abcdef");

    /** A letter stands for where the item is, a capital for a pinned one, and a dash for none. */
    private static List<Item<?>> version(String letter) {
        return letter.equals("-")
                ? List.of()
                : List.of(new CoverItem.Peak(
                        ID,
                        new Point(letter.toLowerCase(Locale.ROOT).charAt(0), 0),
                        Character.isUpperCase(letter.charAt(0))));
    }

    private static int hash(Item<?> item) {
        return (int) item.bounds().minX();
    }

    private record Told(String fact) implements DetailMerge.Rules {
        @Override
        public boolean isLocked(Item<?> held) {
            return fact.equals("locked");
        }

        @Override
        public boolean wasDeleted(Item<?> offered) {
            return fact.equals("deleted");
        }

        @Override
        public boolean isNearAChange(Item<?> item) {
            return !fact.equals("far");
        }

        @Override
        public boolean stays(Item<?> held, Optional<Item<?>> offered) {
            return fact.equals("stays");
        }

        @Override
        public boolean admits(Item<?> offered) {
            return !fact.equals("no room");
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            # What happened                       | last | now | held | the sheet | result | next
            nothing                               | a    | a   | a    | -         | a      | a
            the parent added it                   | -    | a   | -    | -         | a      | a
            the parent changed it                 | a    | b   | a    | -         | b      | b
            the parent removed it                 | a    | -   | a    | -         | -      | -
            the detail added its own              | -    | -   | C    | -         | C      | -
            the detail moved it                   | a    | a   | C    | -         | C      | a
            both moved it                         | a    | b   | C    | -         | C      | a
            moved here and removed there          | a    | -   | C    | -         | C      | a
            only named here, and moved there      | a    | b   | A    | -         | B      | b
            only named here, and removed there    | a    | -   | A    | -         | -      | -
            repaired here                         | a    | a   | c    | -         | c      | a
            repaired here and changed there       | a    | b   | c    | -         | b      | b
            drowned here                          | a    | a   | -    | -         | -      | a
            deleted here and changed there        | a    | b   | -    | deleted   | -      | a
            locked here and changed there         | a    | b   | a    | locked    | a      | a
            locked here and removed there         | a    | -   | a    | locked    | a      | a
            a minor one that still fits           | a    | b   | a    | stays     | a      | a
            a minor one that is no longer offered | a    | -   | a    | stays     | a      | a
            a minor one with no room              | -    | a   | -    | no room   | -      | -
            from format 2, far from the change    | ?    | a   | c    | far       | c      | a
            from format 2, near the change        | ?    | b   | c    | -         | b      | b
            from format 2, moved by hand          | ?    | b   | C    | -         | C      | ?
            """)
    void merges(String what, String last, String now, String held, String fact, String result, String next) {
        DetailMerge merge =
                DetailMerge.of(hashes(last), version(now), version(held), DetailMergeTest::hash, new Told(fact));

        assertThat(!merge.taken().isEmpty() ? merge.taken() : merge.removed().isEmpty() ? version(held) : List.of())
                .isEqualTo(version(result));
        assertThat(merge.inherited()).isEqualTo(hashes(next));
    }

    private static Map<ItemId, Integer> hashes(String letter) {
        return letter.equals("-")
                ? Map.of()
                : Map.of(ID, letter.equals("?") ? Inheritance.UNKNOWN : (int) letter.charAt(0));
    }
}
