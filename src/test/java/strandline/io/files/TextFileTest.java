package strandline.io.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
    @TempDir
    Path folder;

    private String read(byte[] bytes) throws IOException {
        return TextFile.read(Files.write(folder.resolve("names.txt"), bytes));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void westernTextReadsTheSameInEveryUsualEncoding(String encoding) throws IOException {
        for (String text : List.of("name\nPäättää, São João, l’Île", "name\nÅ"))
            assertThat(read(text.getBytes(encoding))).isEqualTo(text);
    }

    @Test
    void anotherCodePageIsRefusedRatherThanGarbled() {
        Map.of("windows-1251", "Новгород", "GBK", "长安城", "windows-1253", "Αθήνα", "EUC-KR", "한양성")
                .forEach((encoding, name) -> assertThatThrownBy(() -> read(("name\n" + name).getBytes(encoding)))
                        .hasMessageContaining("names.txt")
                        .hasMessageContaining("save it as UTF-8"));
    }

    @Test
    void aStrayByteIsReadAsWesternAndSpoilsNothingElse() throws IOException {
        byte[] bytes = "Новгород?".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 1] = (byte) 0xE9;
        assertThat(read(bytes)).isEqualTo("Новгородé");
    }
}
