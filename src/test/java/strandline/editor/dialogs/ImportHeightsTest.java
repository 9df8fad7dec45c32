package strandline.editor.dialogs;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import strandline.document.Units;

class ImportHeightsTest {
    @Test
    void typedHeightsReachTheImporterInMetres() {
        assertThat(ImportDialog.inMetres("-1000,5000", Units.LEAGUES)).isEqualTo("-304.8,1524");
        assertThat(ImportDialog.inMetres("-1000,5000", Units.KILOMETRES)).isEqualTo("-1000,5000");
    }
}
