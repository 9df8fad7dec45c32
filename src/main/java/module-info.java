/** Strandline is an application: it exports nothing. See module-info-notes.md. */
@org.jspecify.annotations.NullMarked
open module strandline {
    requires atlantafx.base;
    requires com.fasterxml.jackson.databind;
    requires com.github.weisj.jsvg;
    requires com.twelvemonkeys.imageio.metadata;
    requires info.picocli;
    requires java.desktop;
    requires java.logging;
    requires javafx.controls;
    requires javafx.fxml;
    requires org.apache.commons.csv;
    requires org.apache.commons.logging;
    requires org.apache.fontbox;
    requires org.apache.pdfbox;
    requires org.apache.pdfbox.io;
    requires org.controlsfx.controls;
    requires org.dhatim.fastexcel.reader;
    requires org.jsoup;
    requires org.jspecify;
    requires org.kordamp.ikonli.javafx;
    requires org.kordamp.ikonli.materialdesign2;
    requires org.locationtech.jts;
}
