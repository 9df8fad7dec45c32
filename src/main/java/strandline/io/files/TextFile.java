package strandline.io.files;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import strandline.document.Refusal;

/** The one place where text files are read: whatever encoding an editor or spreadsheet chose, the text is the same. */
public final class TextFile {
    public static final long MAX_BYTES = 128L << 20;

    private TextFile() {}

    /** A text that can be read from its start any number of times. */
    @FunctionalInterface
    public interface Source {
        Reader open() throws IOException;
    }

    /** The same text as {@link #read} gives. UTF-8, which is what we write, is streamed; other encodings are held whole, up to {@link #MAX_BYTES}. */
    public static Source source(Path file, long most) {
        if (Files.isRegularFile(file) && file.toFile().length() <= most && isPlainUtf8(file))
            return () -> pastTheMark(file);
        String text = read(file, Math.min(most, MAX_BYTES));
        return () -> new StringReader(text);
    }

    private static Reader pastTheMark(Path file) throws IOException {
        BufferedReader reader = Files.newBufferedReader(file);
        reader.mark(1);
        if (reader.read() != '\uFEFF') reader.reset();
        return reader;
    }

    private static boolean isPlainUtf8(Path file) {
        char[] chunk = new char[1 << 16];
        try (Reader reader = pastTheMark(file)) {
            for (int count = reader.read(chunk); count > 0; count = reader.read(chunk)) {
                for (int i = 0; i < count; i++)
                    if (chunk[i] == 0 || chunk[i] == '\u001A' || chunk[i] == '\uFEFF') return false;
            }
            return true;
        } catch (IOException otherwise) {
            return false;
        }
    }

    public static String read(Path file) {
        return read(file, MAX_BYTES);
    }

    public static String read(Path file, long most) {
        byte[] bytes = bytes(file, most);
        if (isOtherCodePage(bytes))
            throw new Refusal("Cannot read " + file
                    + ": its text is not in UTF-8, UTF-16 or Windows-1252, and would be garbled; save it as UTF-8.");
        return decode(bytes);
    }

    /** Western text has an accent here and there; Cyrillic, Greek or Asian code pages have whole words of high bytes. */
    public static boolean isOtherCodePage(byte[] bytes) {
        int high = 0;
        int inWords = 0;
        int run = 0;
        for (byte value : bytes) {
            // Binary, or UTF-16.
            if (value >= 0 && value < '\t') return false;
            run = value < 0 ? run + 1 : 0;
            if (run > 0) high++;
            if (run >= 3) inWords += run == 3 ? 3 : 1;
        }
        return 2 * inWords > high && !isMostlyUtf8(new String(bytes, StandardCharsets.UTF_8));
    }

    private static boolean isMostlyUtf8(String text) {
        int sound = 0;
        int broken = 0;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '\uFFFD') broken++;
            else if (text.charAt(i) > 127) sound++;
        }
        return sound >= 4 * broken;
    }

    public static byte[] bytes(Path file, long most) {
        try {
            if (Files.isDirectory(file)) throw new Refusal("Cannot read " + file + ": it is a folder.");
            if (Files.size(file) > most) throw tooLarge(file, most);
            // A pipe or device has no size, so the limit also holds while reading.
            try (InputStream in = Files.newInputStream(file)) {
                byte[] bytes = in.readNBytes((int) most + 1);
                if (bytes.length > most) throw tooLarge(file, most);
                return bytes;
            }
        } catch (IOException e) {
            throw new Refusal("Cannot read " + file + ": " + FileErrorText.cause(e) + ".", e);
        }
    }

    private static Refusal tooLarge(Path file, long most) {
        return new Refusal("Cannot read " + file + ": it is larger than the limit of " + (most >> 20) + " MB.");
    }

    public static String decode(byte[] bytes) {
        String text = decoded(bytes);
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\uFEFF') {
            start++;
        }
        // Old DOS tools end a file with Ctrl-Z.
        return text.substring(start, text.length() - (text.length() > start && text.endsWith("\u001A") ? 1 : 0));
    }

    private static String decoded(byte[] bytes) {
        if (bytes.length >= 4) {
            int head = ByteBuffer.wrap(bytes).getInt();
            if (head == 0xFFFE0000 || (head != 0 && (head & 0x00FFFFFF) == 0))
                return new String(bytes, Charset.forName("UTF-32LE"));
            if (head == 0xFEFF || (head != 0 && head >>> 8 == 0)) return new String(bytes, Charset.forName("UTF-32BE"));
            if (head >>> 16 == 0xFFFE || (bytes[0] != 0 && bytes[1] == 0))
                return new String(bytes, StandardCharsets.UTF_16LE);
            if (head >>> 16 == 0xFEFF || (bytes[0] == 0 && bytes[1] != 0))
                return new String(bytes, StandardCharsets.UTF_16BE);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return mixed(bytes);
        }
    }

    /** Each byte that is not UTF-8 is Windows-1252, as when rows were pasted in from another file. */
    private static String mixed(byte[] bytes) {
        Charset western = Charset.forName("windows-1252");
        boolean mostlyUtf8 = isMostlyUtf8(new String(bytes, StandardCharsets.UTF_8));
        StringBuilder text = new StringBuilder(bytes.length);
        for (int i = 0; i < bytes.length; ) {
            int lead = bytes[i] & 255;
            if (lead < 128) {
                text.append((char) lead);
                i++;
                continue;
            }
            int length = Math.min(lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2, bytes.length - i);
            String sequence = new String(bytes, i, length, StandardCharsets.UTF_8);
            // In Western text, a capital with an accent before a curly quote would pass for UTF-8.
            boolean sound = sequence.indexOf('\uFFFD') < 0
                    && (mostlyUtf8
                            || lead < 0xC6
                            || lead == 0xD0
                            || lead == 0xD1
                            || lead == 0xCE
                            || lead == 0xCF
                            || length > 2);
            text.append(sound ? sequence : new String(bytes, i, 1, western));
            i += sound ? length : 1;
        }
        return text.toString();
    }

    /** In a code page that is known by name or by number. */
    public static String decode(byte[] bytes, String codePage) {
        String name =
                codePage.strip().replaceFirst("^(?i)(ansi )?(\\d+)$", "cp$2").replaceFirst("^cp65001$", "UTF-8");
        try {
            return Charset.forName(name)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString()
                    .replaceFirst("^\uFEFF", "");
        } catch (CharacterCodingException e) {
            throw new Refusal("The text is not in the code page '" + codePage + "'.", e);
        } catch (IllegalArgumentException e) {
            throw new Refusal(
                    "There is no code page called '" + codePage
                            + "'; try one such as windows-1251, koi8-r, shift_jis or gbk.",
                    e);
        }
    }
}
