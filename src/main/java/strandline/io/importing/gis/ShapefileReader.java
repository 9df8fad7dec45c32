package strandline.io.importing.gis;

import java.awt.geom.Path2D;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.document.Refusal;
import strandline.geometry.Point;
import strandline.io.files.FolderOrZip;
import strandline.io.files.TextFile;
import strandline.io.importing.CoordinateKind;
import strandline.io.importing.ImportKind;
import strandline.io.importing.ImportNotes;
import strandline.io.importing.ImportRequest;

/** Reads ESRI shapefiles, zipped or lying beside their tables. */
public record ShapefileReader(GisFeatureSet file, ImportRequest request, ImportNotes notes) {
    private static final int MAGIC = 9994;
    private static final int HEADER_BYTES = 100;
    private static final int FIELD_BYTES = 32;

    static boolean isOne(byte[] bytes) {
        return bytes.length >= 4 && ByteBuffer.wrap(bytes).getInt() == MAGIC;
    }

    public static List<String> stemsIn(FolderOrZip folderOrZip) {
        return folderOrZip.names().stream()
                .filter(name -> name.matches("(?is).*\\.shp"))
                .map(name -> name.substring(0, name.length() - 4))
                .toList();
    }

    void read(byte[] bytes) {
        if (isOne(bytes)) {
            layer(
                    request.stem(),
                    bytes,
                    extension -> Stream.of(extension, extension.toUpperCase(Locale.ROOT))
                            .map(own -> request.file().resolveSibling(request.stem() + "." + own))
                            .filter(Files::isRegularFile)
                            .findFirst()
                            .map(beside -> TextFile.bytes(beside, GisFeatureSet.MAX_BYTES)));
            return;
        }
        try (FolderOrZip zip = FolderOrZip.open(request.file())) {
            UnaryOperator<String> title = stem -> stem.replaceFirst("(?s).*/", "");
            if (stemsIn(zip).isEmpty()) throw request.refusal("the zip holds no shapefile (.shp)");
            List<String> wanted =
                    request.layersOf(stemsIn(zip).stream().map(title).toList(), notes);
            for (String stem : stemsIn(zip)) {
                Function<String, Optional<byte[]>> part = extension -> zip.names().stream()
                        .filter((stem + "." + extension)::equalsIgnoreCase)
                        .findFirst()
                        .map(name -> zip.bytes(name, GisFeatureSet.MAX_BYTES));
                if (wanted.contains(title.apply(stem)))
                    layer(title.apply(stem), part.apply("shp").orElseThrow(), part);
            }
        }
    }

    private void layer(String name, byte[] shapes, Function<String, Optional<byte[]>> beside) {
        beside.apply("prj")
                .map(TextFile::decode)
                .ifPresent(system -> file.declare(
                        system.strip().matches("(?is)GEO[GD].*") ? CoordinateKind.DEGREES : CoordinateKind.PLANE,
                        null));
        try {
            Optional<String> codePage = Optional.ofNullable(request.choices().encoding())
                    .or(() -> beside.apply("cpg")
                            .map(TextFile::decode)
                            .map(String::strip)
                            .filter(page -> !page.isEmpty()));
            List<Map<String, String>> rows = beside.apply("dbf")
                    .map(table -> rows(ByteBuffer.wrap(table).order(ByteOrder.LITTLE_ENDIAN), codePage))
                    .orElse(List.of());
            ByteBuffer in = ByteBuffer.wrap(shapes).position(HEADER_BYTES);
            if (!isOne(shapes) || 2L * in.getInt(24) > shapes.length) throw new BufferUnderflowException();
            for (int i = 0; in.position() < 2 * in.getInt(24); i++) {
                int length = Math.multiplyExact(2, in.getInt(in.position() + 4));
                ByteBuffer record = in.slice(in.position() + 8, length).order(ByteOrder.LITTLE_ENDIAN);
                in.position(in.position() + 8 + length);
                shape(record, file.next(i < rows.size() ? rows.get(i) : Map.of(), name));
            }
        } catch (BufferUnderflowException
                | IndexOutOfBoundsException
                | IllegalArgumentException
                | ArithmeticException e) {
            throw new Refusal(request.source() + ": the shapefile '" + name + "' is damaged or cut short.", e);
        }
    }

    /** The kinds with heights or measures are numbered ten and twenty higher, and begin alike. */
    private void shape(ByteBuffer in, GisFeature shape) {
        int kind = in.getInt();
        if (kind > 30 || kind == 0) return;
        if (kind % 10 == 1) {
            shape.points().add(file.point(in.getDouble(), in.getDouble()));
            return;
        }
        in.position(in.position() + 4 * Double.BYTES);
        int parts = kind % 10 == 8 ? 0 : in.getInt();
        int count = in.getInt();
        List<Integer> starts = new ArrayList<>();
        for (int i = 0; i < parts; i++) starts.add(in.getInt());
        starts.add(count);
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < count; i++) points.add(file.point(in.getDouble(), in.getDouble()));
        List<List<Point>> lines = IntStream.range(0, parts)
                .mapToObj(i -> points.subList(starts.get(i), starts.get(i + 1)))
                .filter(line -> line.size() > 1)
                .toList();
        if (kind % 10 == 8) shape.points().addAll(points);
        else if (kind % 10 == 3) shape.lines().addAll(lines);
        else polygons(lines.stream().filter(ring -> ring.size() > 2).toList(), shape);
    }

    /** Shells run clockwise, and a hole belongs to the smallest shell around it. One that is in none was wound wrongly. */
    private static void polygons(List<List<Point>> rings, GisFeature shape) {
        List<List<Point>> holes = rings.stream().filter(ring -> area(ring) > 0).toList();
        rings.stream()
                .filter(ring -> area(ring) <= 0)
                .sorted(Comparator.comparingDouble(ring -> -area(ring)))
                .forEach(shell -> shape.polygons().add(new ArrayList<>(List.of(shell))));
        List<Path2D> shells = holes.isEmpty()
                ? List.of()
                : shape.polygons().stream()
                        .map(polygon -> outline(polygon.get(0)))
                        .toList();
        for (List<Point> hole : holes) {
            Point inside = hole.get(0).towards(hole.get(1), 0.5);
            IntStream.range(0, shells.size())
                    .filter(i -> shells.get(i).contains(inside.x(), inside.y()))
                    .findFirst()
                    .ifPresentOrElse(
                            i -> shape.polygons().get(i).add(hole),
                            () -> shape.polygons().add(List.of(hole)));
        }
    }

    private static Path2D outline(List<Point> ring) {
        Path2D path = new Path2D.Double();
        path.moveTo(ring.get(0).x(), ring.get(0).y());
        ring.forEach(point -> path.lineTo(point.x(), point.y()));
        return path;
    }

    private static double area(List<Point> ring) {
        return IntStream.range(1, ring.size())
                .mapToDouble(i ->
                        ring.get(i - 1).minus(ring.get(0)).cross(ring.get(i).minus(ring.get(0))))
                .sum();
    }

    private List<Map<String, String>> rows(ByteBuffer table, Optional<String> codePage) {
        int start = Short.toUnsignedInt(table.getShort(8));
        int width = Math.max(1, Short.toUnsignedInt(table.getShort(10)));
        List<Map<String, String>> rows = new ArrayList<>();
        for (int row = 0; row < table.getInt(4); row++) {
            Map<String, String> values = new LinkedHashMap<>();
            int at = start + row * width + 1;
            table.position(at);
            for (int field = FIELD_BYTES;
                    field + FIELD_BYTES <= start && table.get(field) != '\r';
                    field += FIELD_BYTES) {
                int length = Byte.toUnsignedInt(table.get(field + 16));
                values.put(text(table, field, 11, codePage), text(table, at, length, codePage));
                at += length;
            }
            rows.add(values);
        }
        return rows;
    }

    private String text(ByteBuffer table, int from, int most, Optional<String> codePage) {
        int length = 0;
        while (length < most && table.get(from + length) != 0) {
            length++;
        }
        byte[] bytes = new byte[length];
        table.get(from, bytes);
        // A field may end in the middle of a character.
        if (codePage.filter(page -> !page.matches("(?i)utf-?8|65001")).isPresent())
            return TextFile.decode(bytes, codePage.get());
        return codePage.isPresent() || request.kind() == ImportKind.COAST
                ? TextFile.decode(bytes)
                : request.text(bytes);
    }
}
