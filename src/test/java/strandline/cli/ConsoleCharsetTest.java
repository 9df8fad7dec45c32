package strandline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleCharsetTest {
    @ParameterizedTest
    @CsvSource({
        "Windows 11, sun.stdout.encoding, cp850, true, IBM850",
        "Windows 11, stdout.encoding, cp437, false, IBM437",
        "Windows 11, sun.stdout.encoding, cp65001, true, UTF-8",
        "Windows 11, stdout.encoding, Cp1252, true, windows-1252",
        "Windows 11, stdout.encoding, Cp1252, false,",
        "Windows 11, sun.stderr.encoding, cp850, true,",
        "Windows 11, stdout.encoding, cp0, true,",
        "Linux, stdout.encoding, cp850, true,"
    })
    void onlyAWindowsConsoleGetsItsOwnCodePage(
            String system, String key, String page, boolean console, String expected) {
        Properties properties = new Properties();
        properties.putAll(Map.of("os.name", system, key, page, "native.encoding", "Cp1252"));
        assertThat(ConsoleCharset.charset("stdout", properties, () -> console))
                .isEqualTo(expected == null ? Charset.defaultCharset() : Charset.forName(expected));
    }
}
