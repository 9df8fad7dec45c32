/** Strandline is an application: it exports nothing. See module-info-notes.md. */
@org.jspecify.annotations.NullMarked
module strandline {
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

    opens strandline.cli to
            info.picocli;
    opens strandline.document to
            com.fasterxml.jackson.databind;
    opens strandline.document.barriers to
            com.fasterxml.jackson.databind;
    opens strandline.document.coastline to
            com.fasterxml.jackson.databind;
    opens strandline.document.cover to
            com.fasterxml.jackson.databind;
    opens strandline.document.elevation to
            com.fasterxml.jackson.databind;
    opens strandline.document.furniture to
            com.fasterxml.jackson.databind;
    opens strandline.document.labels to
            com.fasterxml.jackson.databind;
    opens strandline.document.places to
            com.fasterxml.jackson.databind;
    opens strandline.document.realms to
            com.fasterxml.jackson.databind;
    opens strandline.document.rivers to
            com.fasterxml.jackson.databind;
    opens strandline.document.edits to
            com.fasterxml.jackson.databind;
    opens strandline.document.memory to
            com.fasterxml.jackson.databind;
    opens strandline.document.project to
            com.fasterxml.jackson.databind;
    opens strandline.document.sheet to
            com.fasterxml.jackson.databind;
    opens strandline.geometry.shapes to
            com.fasterxml.jackson.databind;
    opens strandline.editor to
            javafx.fxml;
    opens strandline.editor.dialogs to
            javafx.fxml;
    opens strandline.editor.panels to
            javafx.fxml;
    opens strandline.geometry to
            com.fasterxml.jackson.databind;
    opens strandline.io.project to
            com.fasterxml.jackson.databind;
    opens strandline.style to
            com.fasterxml.jackson.databind;
}
