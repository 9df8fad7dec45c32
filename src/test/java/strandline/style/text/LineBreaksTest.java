package strandline.style.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineBreaksTest {
    @ParameterizedTest
    @CsvSource({"5, 1", "10, 2", "21, 3", "40, 4", "200, 5"})
    void aLongTitleIsBrokenAtSpacesIntoEvenLines(int words, int lines) {
        String title = "Isle ".repeat(words).strip();
        String broken = LineBreaks.evenly(title);
        assertThat(broken.replace('\n', ' ')).isEqualTo(title);
        assertThat(broken.lines())
                .hasSize(lines)
                .allSatisfy(line -> assertThat(line.length()).isCloseTo(title.length() / lines, within(5)));
    }

    @Test
    void aTitleWithItsOwnBreakOrNoSpaceIsLeftAlone() {
        for (String title : List.of("The\n" + "Isle ".repeat(20), "Isle".repeat(20)))
            assertThat(LineBreaks.evenly(title)).isEqualTo(title);
    }
}
