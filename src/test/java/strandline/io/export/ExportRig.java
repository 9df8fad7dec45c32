package strandline.io.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;
import strandline.Maps;
import strandline.Tools;
import strandline.cli.Run;
import strandline.common.Lazy;
import strandline.document.MapDocument;
import strandline.document.project.Project;
import strandline.geometry.Box;

/** What the tests of exports share. */
public abstract class ExportRig {
    /** A small map, so that every style can be checked through every renderer. */
    public static final Lazy<MapDocument> SMALL =
            new Lazy<>(() -> new ExportExtent(false, new Box(90, 70, 217, 171.6), 1, Set.of(), false)
                    .of(Maps.island(), Maps.MAP_EDITOR));
    /** In levels out of 255; see {@link Tools#difference}. */
    public static final double TOLERANCE = 5;

    @TempDir
    public Path folder;

    public Path export(MapDocument map, String name, Object... options) {
        Path project = folder.resolve("source.json");
        Maps.SERVICES.projects().save(Project.of(map), project);
        Run.of(Stream.concat(Stream.of("export", project, "-o", folder.resolve(name)), Arrays.stream(options))
                        .toArray())
                .succeeded();
        return folder.resolve(name);
    }

    public static BufferedImage image(Path file) throws IOException {
        return ImageIO.read(file.toFile());
    }
}
