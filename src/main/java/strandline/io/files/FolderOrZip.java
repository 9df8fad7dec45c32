package strandline.io.files;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import strandline.document.Refusal;

/** The files of a folder or a zip, read where they lie. Nothing is ever unpacked to disk, so no entry's name can lead anywhere. */
public final class FolderOrZip implements AutoCloseable {
    public static final int MOST_ENTRIES = 20_000;
    public static final long MOST_BYTES = 1L << 30;
    private static final int DEEPEST = 12;

    private final Path path;
    private final @Nullable ZipFile zip;
    private final Map<String, String> stored = new TreeMap<>();

    private FolderOrZip(Path path, @Nullable ZipFile zip) {
        this.path = path;
        this.zip = zip;
    }

    public static boolean isZip(byte[] head) {
        return head.length > 3 && head[0] == 'P' && head[1] == 'K' && head[2] < 9;
    }

    public static FolderOrZip open(Path path) {
        try {
            FolderOrZip folderOrZip = new FolderOrZip(path, Files.isDirectory(path) ? null : zipOf(path));
            try {
                folderOrZip.list();
                return folderOrZip;
            } catch (IOException | RuntimeException e) {
                folderOrZip.close();
                throw e;
            }
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new Refusal(
                    "Cannot read " + path + ": it is not a zip, or it is damaged, cut short or locked with a password.",
                    e);
        } catch (IOException e) {
            throw new Refusal("Cannot read " + path + ": " + FileErrorText.cause(e) + ".", e);
        } catch (UncheckedIOException e) {
            throw new Refusal("Cannot read " + path + ": a folder in it cannot be opened.", e);
        }
    }

    /** Windows writes names in the old DOS code page. */
    private static ZipFile zipOf(Path path) throws IOException {
        try {
            return new ZipFile(path.toFile());
        } catch (ZipException notUtf8) {
            return new ZipFile(path.toFile(), Charset.forName("IBM437"));
        }
    }

    private void list() throws IOException {
        List<String> names;
        if (zip == null) {
            Path root = path.toRealPath();
            try (Stream<Path> files = Files.walk(root, DEEPEST)) {
                names = files.filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
                        .limit(MOST_ENTRIES + 1L)
                        .map(file -> root.relativize(file).toString())
                        .toList();
            }
        } else {
            names = zip.stream().limit(MOST_ENTRIES + 1L).map(ZipEntry::getName).toList();
            if (zip.stream().limit(MOST_ENTRIES).mapToDouble(ZipEntry::getSize).sum() > MOST_BYTES)
                throw new Refusal("Cannot read " + path + ": it unpacks to more than the limit of " + (MOST_BYTES >> 20)
                        + " MB.");
        }
        if (names.size() > MOST_ENTRIES)
            throw new Refusal("Cannot read " + path + ": it holds more than the limit of " + MOST_ENTRIES + " files.");
        for (String name : names) {
            String plain = Normalizer.normalize(name.replace('\\', '/'), Normalizer.Form.NFC);
            // macOS adds a shadow of every file.
            if (!plain.endsWith("/") && !plain.matches("(?s)(.*/)?(__MACOSX/|\\._).*")) stored.put(plain, name);
        }
    }

    /** In order, with forward slashes. */
    public List<String> names() {
        return List.copyOf(stored.keySet());
    }

    /** An entry that holds more than it declares is refused, so the limits on declared sizes are true ones. */
    public byte[] bytes(String name, long most) {
        String own = stored.get(name);
        if (own == null) throw new Refusal("Cannot read " + path + ": it no longer holds " + name + ".");
        if (zip == null) return TextFile.bytes(path.resolve(own), most);
        ZipEntry entry = zip.getEntry(own);
        if (entry.getSize() > most)
            throw new Refusal("Cannot read " + path + ": " + name + " in it is larger than the limit of " + (most >> 20)
                    + " MB.");
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] bytes = in.readNBytes((int) entry.getSize() + 1);
            CRC32 sum = new CRC32();
            sum.update(bytes);
            if (bytes.length != entry.getSize() || sum.getValue() != entry.getCrc()) throw new ZipException();
            return bytes;
        } catch (IOException | IllegalArgumentException e) {
            throw new Refusal("Cannot read " + path + ": " + name + " in it is damaged.", e);
        }
    }

    @Override
    public void close() {
        try {
            if (zip != null) zip.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
