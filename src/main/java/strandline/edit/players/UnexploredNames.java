package strandline.edit.players;

import java.util.ArrayList;
import java.util.List;
import strandline.document.Item;
import strandline.document.MapDocument;
import strandline.document.furniture.FurniturePiece;
import strandline.document.labels.Label;
import strandline.document.project.Project;
import strandline.document.project.ProjectSheet;

/**
 * Finds the names of features that players have not reached on any sheet. Titles and the names of sheets are tested for them, since
 * those are shown wherever the players have been.
 */
final class UnexploredNames {
    private record Name(ProjectSheet sheet, Item<?> feature, FoldedText text) {}

    private final Project project;
    private final List<Name> names = new ArrayList<>();

    UnexploredNames(Project project) {
        this.project = project;
        if (project.sheets().stream().allMatch(sheet -> sheet.map().campaign().explored() == null)) return;
        for (ProjectSheet sheet : project.sheets()) {
            MapDocument map = sheet.map();
            map.items()
                    .filter(item -> !(item instanceof FurniturePiece)
                            && map.featureInfo().byId().containsKey(item.id()))
                    .forEach(item -> names.add(new Name(
                            sheet, item, new FoldedText(map.info(item.id()).name()))));
        }
    }

    /** "Farhold Bay" gives nothing away if they know the bay, though they have not found Farhold. */
    boolean occurIn(String text) {
        FoldedText folded = new FoldedText(text);
        List<Name> found =
                names.stream().filter(name -> folded.holds(name.text())).toList();
        List<Name> known = found.stream().filter(this::isReached).toList();
        return found.stream()
                .anyMatch(name -> known.stream().noneMatch(other -> other.text().holds(name.text())));
    }

    /** The titles and insets' captions of a sheet that hold such a name. */
    List<Label> titlesOn(MapDocument map) {
        return map.labels().items().stream()
                .filter(label -> HiddenItems.isTitle(label, map) && occurIn(label.name()))
                .toList();
    }

    private boolean isReached(Name name) {
        MapDocument map = name.sheet().map();
        return map.campaign().veiled()
                || ExploredGround.of(project, name.sheet())
                        .map(explored -> UnexploredFilter.isReached(name.feature(), map, explored))
                        .orElse(true);
    }
}
