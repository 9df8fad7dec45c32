import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Writes target/licences from the table of notices, the SPDX licence list, and the jars that are shipped. */
final class Licences {
    private static final Path TARGET = Path.of("target");
    private static final Path FOLDER = TARGET.resolve("licences");

    private Licences() {}

    public static void main(String[] arguments) throws IOException {
        Files.createDirectories(FOLDER);
        List<String> noticed = new ArrayList<>();
        for (String row : Files.readAllLines(Path.of("THIRD-PARTY-NOTICES.md"))) {
            if (!row.startsWith("| [")) continue;
            String[] cells = row.split("\\s*\\|\\s*");
            Pattern.compile("`(.+?)`")
                    .matcher(cells[2])
                    .results()
                    .forEach(glob -> noticed.add(glob.group(1).replace("*", ".*") + "\\.jar"));
            write(cells[1].replaceAll("\\[(.*)].*", "$1"), cells[4], cells[3].split(", "));
        }
        for (File jar : Objects.requireNonNull(TARGET.resolve("lib").toFile().listFiles())) {
            if (noticed.stream().noneMatch(jar.getName()::matches))
                throw new IOException(jar + " has no row in THIRD-PARTY-NOTICES.md");
            copyNotices(jar);
        }
        copyNotices(TARGET.resolve("strandline.jar").toFile());
    }

    private static void write(String work, String holder, String[] licences) throws IOException {
        StringBuilder text = new StringBuilder(work + "\nCopyright (c) " + holder + "\n");
        try (ZipFile list =
                new ZipFile(TARGET.resolve("spdx/java-spdx-library.jar").toFile())) {
            for (String id : licences) {
                ZipEntry entry = Objects.requireNonNull(list.getEntry("resources/stdlicenses/" + id + ".json"), id);
                JsonNode licence = new ObjectMapper().readTree(list.getInputStream(entry));
                String body = licence.path(licence.has("licenseText") ? "licenseText" : "licenseExceptionText")
                        .asText();
                // The list's blank copyright line gives way to the real one.
                text.append("\n").append(body.replaceFirst("(?m)^Copyright \\(c\\) <year>.*\\R+", ""));
            }
        }
        Files.writeString(FOLDER.resolve(work.replace(' ', '-') + ".txt"), text);
    }

    private static void copyNotices(File jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar)) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (!entry.getName().matches("(?i).*(license|notice|/OFL)(\\.txt|\\.md)?")) continue;
                Path folder = Files.createDirectories(FOLDER.resolve("inside-" + jar.getName()));
                Files.copy(
                        zip.getInputStream(entry),
                        folder.resolve(entry.getName().replace("META-INF/", "").replace('/', '-')),
                        StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }
}
