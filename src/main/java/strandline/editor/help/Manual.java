package strandline.editor.help;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.image.Image;
import strandline.document.Refusal;
import strandline.io.files.TextFile;

/** The manual's files in the program's folder. A link is a path from that folder, which may end in # and a heading. */
record Manual(Path home) {
    /** A line of the contents. */
    record Chapter(String title, String link) {}

    /** A page, with the pictures that it shows by their file names. */
    record Page(String link, List<Markdown.Block> blocks, Map<String, Image> pictures) {
        String file() {
            return link.replaceFirst("#.*", "");
        }

        String anchor() {
            return link.replaceFirst("^[^#]*#?", "");
        }

        /** Where a link on this page leads. */
        String resolve(String target) {
            return target.startsWith("#")
                    ? file() + target
                    : URI.create(file()).resolve(target).toString();
        }
    }

    /** The pages that the README's table lists, in its order. */
    List<Chapter> contents() {
        return Markdown.blocks(text("README.md")).stream()
                .flatMap(block -> block instanceof Markdown.Table table ? table.rows().stream() : Stream.empty())
                .flatMap(row -> Markdown.spans(row.get(0)).stream())
                .filter(span -> span.target().startsWith("docs/"))
                .map(span -> new Chapter(span.text(), span.target()))
                .toList();
    }

    /** A file that is not Markdown, such as a style, is shown as it is. */
    Page read(String link) {
        Page bare = new Page(link, List.of(), Map.of());
        String text = text(bare.file());
        List<Markdown.Block> blocks = bare.file().endsWith(".md")
                ? Markdown.blocks(text)
                : List.of(new Markdown.Heading(1, bare.file()), new Markdown.Code(text));
        Map<String, Image> pictures = new HashMap<>();
        for (Markdown.Block block : blocks)
            if (block instanceof Markdown.Picture picture)
                pictures.put(
                        picture.file(),
                        new Image(home.resolve(bare.resolve(picture.file()))
                                .toUri()
                                .toString()));
        return new Page(link, blocks, pictures);
    }

    private String text(String file) {
        Path path = home.resolve(file);
        if (!Files.isRegularFile(path))
            throw new Refusal("The manual's page " + path.toAbsolutePath().normalize()
                    + " is missing. Install Strandline again to get it back.");
        return TextFile.read(path);
    }
}
