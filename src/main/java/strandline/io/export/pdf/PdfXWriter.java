package strandline.io.export.pdf;

import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceCMYK;
import org.apache.pdfbox.pdmodel.graphics.color.PDOutputIntent;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import strandline.document.Refusal;
import strandline.draw.Drawing;
import strandline.draw.Java2dPaths;
import strandline.draw.Mark;
import strandline.draw.raster.PixelWindow;
import strandline.draw.raster.Rasteriser;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;
import strandline.io.export.ExportOptions;
import strandline.io.export.OrderedParallel;
import strandline.io.export.raster.JpegWriter;
import strandline.style.Colour;

/**
 * Writes PDF/X-1a, which knows no transparency. All but the lettering and the black lines is flattened into CMYK pictures. Those
 * go over them as vectors, black on its own plate. Last, wherever something hid a line, a masked picture hides it again.
 */
public final class PdfXWriter {
    private static final int PIECE_PIXELS = 1024;
    private static final int OVERLAP_PIXELS = 4;
    private static final double MOST_DPI = 600;
    private static final float QUALITY = 0.93f;
    /** A colour with no channel above this is printed as black. */
    private static final int BLACK_LEVEL = 80;

    private static final int SOLID_ALPHA = 215;
    /** A fill is a line if it is on average no wider than this; a broader black needs all four inks. */
    private static final double LINE_MM = 1.2;

    private static final int HIDDEN_LEVELS = 40;

    @SuppressWarnings("ArrayRecordComponent") // Pieces are only passed along.
    private record Piece(PixelWindow part, byte[] jpeg, byte[] patch, byte[] mask) {}

    private final PDDocument document;
    private final CmykProfile cmykProfile;
    private final PdfMarkWriter ink;
    private final COSName overprint;
    private final COSName knockout;

    private PdfXWriter(PDDocument document, CmykProfile cmykProfile) {
        this.document = document;
        this.cmykProfile = cmykProfile;
        ink = new PdfMarkWriter(document);
        overprint = ink.resources().add(printing(true));
        knockout = ink.resources().add(printing(false));
    }

    private static PDExtendedGraphicsState printing(boolean over) {
        PDExtendedGraphicsState state = new PDExtendedGraphicsState();
        state.setStrokingOverprintControl(over);
        state.setNonStrokingOverprintControl(over);
        state.setOverprintMode(1);
        return state;
    }

    public static void check(ExportOptions options) {
        ExportOptions.Pages pages = options.pages();
        if (pages.tile() != null
                || pages.gazetteer()
                || pages.allSheets()
                || options.finish().hexKey())
            throw new Refusal(
                    "A PDF for the press is one sheet on one page; write poster pages, an atlas, a gazetteer or a hex key as another file.");
    }

    public static void write(
            Drawing drawing,
            String title,
            CmykProfile cmykProfile,
            ExportOptions options,
            DoubleConsumer progress,
            OutputStream out)
            throws IOException {
        try (PDDocument document = new PDDocument()) {
            new PdfXWriter(document, cmykProfile).page(drawing, options, progress);
            describe(
                    document,
                    title,
                    cmykProfile,
                    String.valueOf(
                            Objects.requireNonNull(options.finish().press()).getFileName()));
            document.save(out, CompressParameters.NO_COMPRESSION);
        }
    }

    private static void describe(PDDocument document, String title, CmykProfile cmykProfile, String condition)
            throws IOException {
        document.getDocument().setVersion(1.3f);
        document.getDocumentCatalog().getCOSObject().removeItem(COSName.VERSION);
        PDDocumentInformation about = document.getDocumentInformation();
        about.setTitle(title.isBlank() ? "Map" : title);
        about.setCreator("Strandline");
        about.setCreationDate(GregorianCalendar.from(ZonedDateTime.now(ZoneOffset.UTC)));
        about.setModificationDate(about.getCreationDate());
        about.setTrapped("False");
        about.setCustomMetadataValue("GTS_PDFXVersion", "PDF/X-1:2001");
        about.setCustomMetadataValue("GTS_PDFXConformance", "PDF/X-1a:2001");
        PDStream profile =
                new PDStream(document, new ByteArrayInputStream(cmykProfile.profile()), COSName.FLATE_DECODE);
        profile.getCOSObject().setInt(COSName.N, 4);
        COSDictionary intent = new COSDictionary();
        intent.setName(COSName.TYPE, "OutputIntent");
        intent.setName(COSName.S, "GTS_PDFX");
        intent.setString(COSName.OUTPUT_CONDITION_IDENTIFIER, "Custom");
        intent.setString(COSName.INFO, condition);
        intent.setItem(COSName.DEST_OUTPUT_PROFILE, profile);
        document.getDocumentCatalog().addOutputIntent(new PDOutputIntent(intent));
    }

    private static boolean isBlack(Colour colour) {
        return colour.alpha() >= SOLID_ALPHA
                && Math.max(colour.red(), Math.max(colour.green(), colour.blue())) <= BLACK_LEVEL;
    }

    private static boolean staysVector(Mark mark) {
        if (mark instanceof Mark.Text text) return text.colour().alpha() >= SOLID_ALPHA;
        if (mark instanceof Mark.Stroke stroke)
            return stroke.pen().draws()
                    && isBlack(stroke.pen().colour())
                    && stroke.pen().width() <= LINE_MM;
        if (!(mark instanceof Mark.Fill fill) || !isBlack(fill.colour())) return false;
        double area = 0;
        double length = 0;
        double[] c = new double[6];
        Point start = Point.ZERO;
        Point last = Point.ZERO;
        for (PathIterator path = fill.path().getPathIterator(null, 0.1); !path.isDone(); path.next()) {
            int kind = path.currentSegment(c);
            Point at = kind == PathIterator.SEG_CLOSE ? start : new Point(c[0], c[1]);
            if (kind == PathIterator.SEG_MOVETO) start = at;
            area += last.minus(start).cross(at.minus(start));
            length += kind == PathIterator.SEG_MOVETO ? 0 : last.distance(at);
            last = at;
        }
        return Math.abs(area) <= LINE_MM * length;
    }

    private static List<Drawing.Group> only(Drawing drawing, boolean vector) {
        return drawing.groups().stream()
                .map(group -> new Drawing.Group(
                        group.name(),
                        group.clip(),
                        group.marks().stream()
                                .filter(mark -> staysVector(mark) == vector)
                                .toList()))
                .toList();
    }

    private void page(Drawing drawing, ExportOptions options, DoubleConsumer progress) throws IOException {
        double enlarge = options.extract().enlarge();
        Box trim =
                new Box(0, 0, drawing.sheet().width() * enlarge, drawing.sheet().height() * enlarge);
        Box bleed = trim.grown(options.pages().bleed());
        boolean marked = options.pages().bleed() > 0 && !options.finish().noMarks();
        Box media = marked ? bleed.grown(PdfWriter.SLUG_MM) : bleed;
        Box area = drawing.sheet().grown(options.pages().bleed() / enlarge);
        double unit = PdfWriter.POINTS_PER_MM;
        ink.transform(unit, 0, 0, -unit, -media.minX() * unit, media.maxY() * unit)
                .op("q")
                .clip(bleed)
                .transform(enlarge, 0, 0, enlarge, 0, 0);
        List<Drawing.Group> lines = only(drawing, true);
        List<Piece> patches = flattened(
                drawing, lines, area, Math.min(MOST_DPI, options.pixels().dpi()) * enlarge / 25.4, progress);
        for (Drawing.Group group : lines) {
            ink.op("q").clip(Objects.requireNonNullElse(group.clip(), area));
            group.meeting(area).forEach(this::vector);
            ink.op("Q");
        }
        for (Piece piece : patches) {
            PDImageXObject patch = image(piece.part(), piece.patch(), COSName.FLATE_DECODE);
            PDImageXObject mask = new PDImageXObject(
                    document,
                    new ByteArrayInputStream(piece.mask()),
                    COSName.FLATE_DECODE,
                    piece.part().width(),
                    piece.part().height(),
                    1,
                    PDDeviceCMYK.INSTANCE);
            mask.getCOSObject().removeItem(COSName.COLORSPACE);
            mask.setStencil(true);
            patch.getCOSObject().setItem(COSName.MASK, mask);
            show(patch, piece.part().bounds());
        }
        ink.op("Q").op("0 0 0 1 K 0.1 w");
        for (Point corner : marked ? trim.outline().corners() : List.<Point>of()) {
            for (Point out : List.of(new Point(corner.x() == 0 ? -1 : 1, 0), new Point(0, corner.y() == 0 ? -1 : 1))) {
                ink.path(Java2dPaths.of(List.of(Line.of(
                        corner.plus(out.times(options.pages().bleed() + 1.5)),
                        corner.plus(out.times(options.pages().bleed() + PdfWriter.SLUG_MM - 1.5))))));
                ink.op("S");
            }
        }
        PDPage page = new PDPage(PdfWriter.rectangle(media, media));
        page.setTrimBox(PdfWriter.rectangle(trim, media));
        page.setBleedBox(PdfWriter.rectangle(bleed, media));
        page.setContents(ink.finish());
        page.setResources(ink.resources());
        document.addPage(page);
    }

    private void vector(Mark mark) {
        Colour colour = mark instanceof Mark.Stroke stroke
                ? stroke.pen().colour()
                : mark instanceof Mark.Text text ? text.colour() : ((Mark.Fill) mark).colour();
        Path2D path = mark instanceof Mark.Stroke stroke
                ? stroke.path()
                : mark instanceof Mark.Text text ? text.outline().get() : ((Mark.Fill) mark).path();
        if (path.getCurrentPoint() == null) return;
        byte[] inks = {0, 0, 0, -1};
        if (!isBlack(colour)) cmykProfile.separate(colour.argb(), inks, 0);
        ink.op("/" + (isBlack(colour) ? overprint : knockout).getName() + " gs")
                .op(
                        mark instanceof Mark.Stroke ? "K" : "k",
                        IntStream.range(0, 4)
                                .mapToDouble(i -> (inks[i] & 255) / 255.0)
                                .toArray());
        if (mark instanceof Mark.Stroke stroke) ink.op("w", stroke.pen().width());
        ink.path(path);
        ink.op(mark instanceof Mark.Stroke ? "S" : "f");
    }

    /** Lays the flattened pictures, and returns those that have a patch. */
    private List<Piece> flattened(
            Drawing whole, List<Drawing.Group> lines, Box area, double scale, DoubleConsumer progress)
            throws IOException {
        PixelWindow view =
                PixelWindow.of(area, (int) Math.ceil(area.width() * scale), (int) Math.ceil(area.height() * scale));
        Drawing under = new Drawing(whole.sheet(), only(whole, false), List.of());
        Drawing over = new Drawing(whole.sheet(), lines, List.of());
        List<PixelWindow> parts = new ArrayList<>();
        for (int top = 0; top < view.height(); top += PIECE_PIXELS)
            for (int left = 0; left < view.width(); left += PIECE_PIXELS)
                parts.add(view.part(
                        left,
                        top,
                        Math.min(PIECE_PIXELS + OVERLAP_PIXELS, view.width() - left),
                        Math.min(PIECE_PIXELS + OVERLAP_PIXELS, view.height() - top)));
        List<Piece> patches = new ArrayList<>();
        try (OrderedParallel<PixelWindow, Piece> results =
                new OrderedParallel<>(parts, part -> piece(part, under, over, whole))) {
            for (int i = 0; i < parts.size(); i++) {
                Piece piece = results.next();
                show(
                        image(piece.part(), piece.jpeg(), COSName.DCT_DECODE),
                        piece.part().bounds());
                if (piece.patch().length > 0)
                    patches.add(new Piece(piece.part(), new byte[0], piece.patch(), piece.mask()));
                progress.accept((i + 1.0) / parts.size());
            }
        }
        return patches;
    }

    private Piece piece(PixelWindow part, Drawing under, Drawing over, Drawing whole) {
        int[] ground = Rasteriser.pixels(Rasteriser.paint(under, part));
        int[] lines = Rasteriser.pixels(Rasteriser.paint(over, part));
        int[] right = Rasteriser.pixels(Rasteriser.paint(whole, part));
        int width = part.width();
        int stride = (width + 7) / 8;
        byte[] plates = new byte[4 * ground.length];
        byte[] patch = new byte[4 * ground.length];
        byte[] mask = new byte[stride * part.height()];
        Arrays.fill(mask, (byte) -1);
        boolean[] hidden = new boolean[ground.length];
        for (int i = 0; i < ground.length; i++) {
            cmykProfile.separate(onWhite(ground[i]), plates, 4 * i);
            // Where a line would darken the picture, and the whole drawing is lighter than that.
            hidden[i] = lines[i] != 0
                    && green(onWhite(right[i]))
                                    - green(lines[i])
                                    - green(onWhite(ground[i])) * (255 - (lines[i] >>> 24)) / 255
                            > HIDDEN_LEVELS;
        }
        boolean any = false;
        for (int i = 0; i < ground.length; i++) {
            boolean rim = lines[i] != 0
                    && Math.abs(green(right[i]) - green(ground[i])) < HIDDEN_LEVELS / 4
                    && i >= width
                    && i < ground.length - width
                    && (hidden[i - 1] || hidden[i + 1] || hidden[i - width] || hidden[i + width]);
            if (!hidden[i] && !rim) continue;
            any = true;
            cmykProfile.separate(onWhite(right[i]), patch, 4 * i);
            mask[i / width * stride + i % width / 8] &= (byte) ~(0x80 >> (i % width % 8));
        }
        return new Piece(
                part,
                JpegWriter.plates(plates, width, part.height(), QUALITY),
                any ? deflated(patch) : new byte[0],
                deflated(mask));
    }

    private static int green(int argb) {
        return (argb >> 8) & 255;
    }

    /** Of a premultiplied pixel. */
    private static int onWhite(int argb) {
        return argb + 0x010101 * (255 - (argb >>> 24));
    }

    private static byte[] deflated(byte[] bytes) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (DeflaterOutputStream zip = new DeflaterOutputStream(out)) {
            zip.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private PDImageXObject image(PixelWindow part, byte[] bytes, COSName filter) throws IOException {
        return new PDImageXObject(
                document,
                new ByteArrayInputStream(bytes),
                filter,
                part.width(),
                part.height(),
                8,
                PDDeviceCMYK.INSTANCE);
    }

    private void show(PDImageXObject image, Box box) {
        ink.op("q")
                .transform(box.width(), 0, 0, -box.height(), box.minX(), box.maxY())
                .op("/" + ink.resources().add(image).getName() + " Do Q");
    }
}
