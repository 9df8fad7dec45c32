package strandline.editor.dialogs;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import strandline.document.Units;

class ImportHeightsTest {
    @Test
    void typedHeightsReachTheImporterInMetres() {
        assertThat(ImportDialog.inMetres("0..5000", Units.MILES)).isEqualTo("0..1524");
        assertThat(ImportDialog.inMetres("0,900m", Units.MILES)).isEqualTo("0,900m");
        assertThat(ImportDialog.inMetres("-1000,5000", Units.LEAGUES)).isEqualTo("-304.8,1524");
        assertThat(ImportDialog.inMetres("-1000,5000", Units.KILOMETRES)).isEqualTo("-1000,5000");
    }
}
