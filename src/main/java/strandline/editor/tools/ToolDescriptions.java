package strandline.editor.tools;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.input.KeyCode;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.io.files.TextFile;

/** Reads how each tool is presented from the table in tools.txt. */
final class ToolDescriptions {
    private ToolDescriptions() {}

    static Map<String, Tool.Card> read() {
        try (InputStream in = Objects.requireNonNull(ToolDescriptions.class.getResourceAsStream("tools.txt"))) {
            return TextFile.decode(in.readAllBytes())
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> card(line.split("\\s*\\|\\s*", -1)))
                    .collect(Collectors.toMap(Tool.Card::id, card -> card));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Tool.Card card(String[] fields) {
        Set<Tool.Option> options = Arrays.stream(fields[5].split(" ", -1))
                .filter(word -> !word.isEmpty())
                .map(word -> Keyword.parse(Tool.Option.class, "option", word))
                .collect(Collectors.toSet());
        return new Tool.Card(
                fields[0],
                fields[1],
                KeyCode.getKeyCode(fields[2]),
                fields[3],
                fields[6],
                fields[4].isEmpty() ? null : LayerId.parse(fields[4]),
                options);
    }
}
