package strandline.editor.dialogs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import strandline.document.Keyword;
import strandline.editor.controls.ControlFactory;
import strandline.geometry.Point;
import strandline.io.importing.ImportChoiceOffer;
import strandline.io.importing.ImportKind;
import strandline.io.importing.ImportOverrides;
import strandline.io.importing.tables.ColumnRole;

/** The controls by which the mapmaker corrects an import's guesses. Only those that the file calls for are shown. */
final class ImportChoices extends VBox {
    private static final String FOUND = "";
    private static final List<String> CODE_PAGES = List.of(
            FOUND,
            "windows-1250",
            "windows-1251",
            "windows-1252",
            "windows-1253",
            "windows-1254",
            "windows-1255",
            "windows-1256",
            "koi8-r",
            "shift_jis",
            "gbk",
            "big5",
            "euc-kr");

    private final Runnable changed;
    private final CheckBox swap = new CheckBox("Swap land and sea");
    private final VBox layers = new VBox(5);
    private final VBox columns = new VBox(4);
    private final List<Point> flips = new ArrayList<>();
    private final Map<ColumnRole, String> roles = new EnumMap<>(ColumnRole.class);
    private String codePage = FOUND;

    ImportChoices(Runnable changed) {
        super(8);
        this.changed = changed;
        swap.setId("swap");
        swap.setOnAction(event -> changed.run());
    }

    void reset(Collection<ImportKind> kinds) {
        swap.setSelected(false);
        flips.clear();
        roles.clear();
        codePage = FOUND;
        layers.getChildren().clear();
        columns.getChildren().clear();
        getChildren().clear();
        if (kinds.stream().anyMatch(kind -> !kind.usuallyAddsToAMap()))
            getChildren().add(swap);
        if (kinds.stream().anyMatch(kind -> kind.usuallyAddsToAMap() && kind.compareTo(ImportKind.UNDERLAY) < 0))
            getChildren()
                    .add(new HBox(
                            new Label("Code page"),
                            ControlFactory.choice(
                                    "Code page",
                                    CODE_PAGES,
                                    FOUND,
                                    page -> page.equals(FOUND) ? "As found" : page,
                                    page -> {
                                        if (page.equals(codePage)) return;
                                        codePage = page;
                                        // The headers will read differently.
                                        roles.clear();
                                        columns.getChildren().clear();
                                        changed.run();
                                    })));
        getChildren().addAll(layers, columns);
    }

    ImportOverrides value() {
        List<CheckBox> boxes = layers.getChildren().stream()
                .filter(CheckBox.class::isInstance)
                .map(CheckBox.class::cast)
                .toList();
        return new ImportOverrides(
                swap.isSelected(),
                boxes.stream()
                        .filter(CheckBox::isSelected)
                        .map(CheckBox::getText)
                        .toList(),
                List.copyOf(flips),
                Map.copyOf(roles),
                codePage.equals(FOUND) ? null : codePage,
                null,
                Map.of(),
                List.of());
    }

    void flip(Point share) {
        flips.add(share);
        changed.run();
    }

    void show(ImportChoiceOffer importChoiceOffer) {
        if (importChoiceOffer instanceof ImportChoiceOffer.Layers found
                && found.names().size() > 1
                && layers.getChildren().isEmpty()) {
            layers.getChildren().add(ControlFactory.note("Tick layers to read only those:"));
            for (String name : found.names().stream().limit(100).toList()) {
                CheckBox box = new CheckBox(name);
                box.setMnemonicParsing(false);
                box.setOnAction(event -> {
                    flips.clear();
                    changed.run();
                });
                layers.getChildren().add(box);
            }
        } else if (importChoiceOffer instanceof ImportChoiceOffer.Columns found
                && columns.getChildren().isEmpty()) {
            List<String> headers = Stream.concat(Stream.of(""), found.headers().stream())
                    .distinct()
                    .toList();
            for (ColumnRole role : ColumnRole.values()) {
                String taken = found.taken().getOrDefault(role, "");
                ComboBox<String> box = ControlFactory.choice(
                        Keyword.title(role),
                        headers,
                        taken,
                        header -> header.isEmpty() ? "No column" : header,
                        header -> {
                            if (header.equals(roles.getOrDefault(role, taken))) return;
                            roles.put(role, header);
                            changed.run();
                        });
                box.setId("column-" + Keyword.of(role));
                box.setPrefWidth(190);
                columns.getChildren().add(new HBox(new Label(Keyword.title(role)), box));
            }
        }
    }
}
