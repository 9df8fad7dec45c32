package strandline.editor.selection;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import strandline.Maps;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.sheet.Sheet;
import strandline.geometry.Point;

class LongLandmarkPickingTest {
    @Test
    void aRoadThatCrossesAGlacierIsPickedBeforeIt() {
        MapDocument map = Maps.script(Maps.blank(new Sheet(120, 100, 1)), """
                [{'op':'add-land','outline':[[10,10],[110,10],[110,90],[10,90]],'exact':true},
                 {'op':'add-landmark','type':'glacier','path':[[60,20],[60,80]]},
                 {'op':'add-road','path':[[20,60],[100,60]],'exact':true}]""");
        var picker = new ItemPicker(map, Maps.SERVICES.typesetter(), LayerId.COASTLINE);

        assertThat(picker.at(new Point(60, 60), 2)).contains(Maps.id("road-1"));
        assertThat(picker.at(new Point(60, 70), 2)).contains(Maps.id("place-1"));
    }
}
