package strandline.io.export.pdf;

import java.awt.print.PrinterException;
import java.awt.print.PrinterJob;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.function.DoubleConsumer;
import javax.print.PrintService;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.printing.Orientation;
import org.apache.pdfbox.printing.PDFPageable;
import strandline.common.Parallel;
import strandline.document.Refusal;
import strandline.io.export.ExportFormat;
import strandline.io.export.ExportJob;

/** Prints the pages that a PDF would have, at actual size. */
public final class PdfPrinter {
    /** The format whose options and limits apply to printing. */
    public static final ExportFormat FORMAT = new PdfFormat();

    private PdfPrinter() {}

    /** Returns the number of pages. */
    public static int print(ExportJob job, PrintService printer, DoubleConsumer progress) {
        try (ByteArrayOutputStream pdf = new ByteArrayOutputStream()) {
            PdfFormat.write(job, progress, pdf);
            try (PDDocument document = Loader.loadPDF(pdf.toByteArray())) {
                PrinterJob printing = PrinterJob.getPrinterJob();
                printing.setPrintService(printer);
                printing.setJobName(job.map().title());
                printing.setPageable(new PDFPageable(document, Orientation.AUTO, false, (float)
                        job.options().pixels().dpi()));
                Parallel.stopIfCancelled();
                printing.print();
                return document.getNumberOfPages();
            }
        } catch (IOException | PrinterException e) {
            throw new Refusal("Cannot print on " + printer.getName() + ": " + e.getMessage() + ".", e);
        }
    }
}
