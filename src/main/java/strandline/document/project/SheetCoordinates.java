package strandline.document.project;

import java.util.List;
import strandline.geometry.Box;
import strandline.geometry.Motion;
import strandline.geometry.Point;

/** Converts positions between a detail sheet and the sheets that it enlarges. */
public final class SheetCoordinates {
    private SheetCoordinates() {}

    /** From a sheet's millimetres to those of the sheet at the top of its tree. */
    public static Motion toTopSheet(Project project, ProjectSheet sheet) {
        ProjectSheet.Parent link = sheet.parent();
        if (link == null) return new Motion(Point.ZERO, Point.ZERO, 0, 1);
        Motion above = toTopSheet(project, project.sheet(link.sheet()));
        return new Motion(Point.ZERO, above.apply(link.region().at(0, 0)), 0, above.scale() / sheet.zoom());
    }

    public static Box moved(Box box, Motion motion) {
        return Box.of(List.of(motion.apply(box.at(0, 0)), motion.apply(box.at(1, 1))));
    }
}
