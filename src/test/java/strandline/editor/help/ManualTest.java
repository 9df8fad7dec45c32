package strandline.editor.help;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import strandline.document.Refusal;

class ManualTest {
    @Test
    void everyLinkAndPictureOfTheManualLeadsSomewhere() throws IOException {
        List<Manual.Chapter> chapters = new Manual(Path.of(".")).contents();
        assertThat(chapters).extracting(Manual.Chapter::link).contains("docs/first-map.md", "docs/tools.md");
        for (Manual.Chapter chapter : chapters) {
            Manual.Page page = page(chapter.link());
            for (Markdown.Block block : page.blocks()) {
                if (block instanceof Markdown.Picture picture)
                    assertThat(Path.of(page.resolve(picture.file()))).exists();
                List<String> texts = block instanceof Markdown.Paragraph paragraph
                        ? List.of(paragraph.text())
                        : block instanceof Markdown.Table table
                                ? table.rows().stream().flatMap(List::stream).toList()
                                : List.of();
                for (Markdown.Span span : texts.stream()
                        .flatMap(text -> Markdown.spans(text).stream())
                        .toList()) {
                    if (span.look() == Markdown.Look.PLAIN)
                        assertThat(span.text()).as(chapter.link()).doesNotContain("**", "](", "`");
                    if (span.look() != Markdown.Look.LINK || span.target().contains("://")) continue;
                    Manual.Page target = page(page.resolve(span.target()));
                    if (!target.anchor().isEmpty())
                        assertThat(target.blocks())
                                .as(target.link())
                                .anyMatch(each -> each instanceof Markdown.Heading heading
                                        && heading.anchor().equals(target.anchor()));
                }
            }
        }
    }

    private static Manual.Page page(String link) throws IOException {
        return new Manual.Page(
                link, Markdown.blocks(Files.readString(Path.of(link.replaceFirst("#.*", "")))), Map.of());
    }

    @Test
    void listsTablesAndCodeKeepTheirText() {
        assertThat(Markdown.blocks("1. One\n   more\n- Two\n\n| A | B |\n|---|---|\n| x \\| y | |\n```\n# kept\n```"))
                .containsExactly(
                        new Markdown.Paragraph("1.", "One more"),
                        new Markdown.Paragraph("•", "Two"),
                        new Markdown.Table(List.of(List.of("A", "B"), List.of("x | y", ""))),
                        new Markdown.Code("# kept"));
    }

    @Test
    void aMissingPageIsNamed(@TempDir Path empty) {
        assertThatThrownBy(() -> new Manual(empty).read("docs/tools.md#keys"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("tools.md is missing");
    }
}
