package strandline.editor.dialogs;

import static strandline.io.export.ExportCapability.EDITABLE_TEXT;
import static strandline.io.export.ExportCapability.HEX_KEY;
import static strandline.io.export.ExportCapability.MAX_SIZE;
import static strandline.io.export.ExportCapability.PRESS;
import static strandline.io.export.ExportCapability.TRAVEL_DAYS;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import strandline.document.Refusal;
import strandline.editor.controls.ControlFactory;
import strandline.editor.session.FilePicker;
import strandline.io.export.ExportFormat;
import strandline.io.export.ExportOptions;
import strandline.io.export.raster.RasterPlan;

/** The export dialog's options for a referee, a tabletop or a print shop. Only those that suit the format are shown. */
final class ExportPurposeControls extends VBox {
    private static final FilePicker.Kind PROFILES = new FilePicker.Kind("Colour profiles", List.of("icc", "icm"));

    private final CheckBox shop = box(
            "shop",
            "For a print shop: flat CMYK, with no marks",
            "A PDF/X file in the inks of the shop's colour profile");
    private final TextField profile = new TextField();
    private final CheckBox proof =
            box("proof", "Preview in the shop's inks", "Shows the colours as the press will print them");
    private final CheckBox hexKey =
            box("hexKey", "Hex key: each cell's terrain and places", "Lists what lies in each cell of the grid");
    private final CheckBox days =
            box("days", "Days between the chief towns", "Adds a table of the days of travel between them");
    private final CheckBox editable = box(
            "editable",
            "Real text, which needs its fonts installed",
            "Names can then be edited in a drawing program; otherwise they are outlines");
    private final TextField most = new TextField();

    ExportPurposeControls(FilePicker picker, Runnable changed) {
        super(9);
        getStyleClass().add("form");
        profile.setId("profile");
        profile.setPromptText("The shop's .icc file");
        ControlFactory.described(
                profile,
                "The shop's colour profile",
                "The .icc or .icm file that describes the shop's press and paper");
        profile.setPrefColumnCount(9);
        most.setId("most");
        most.setPromptText("10MB for Roll20");
        ControlFactory.described(
                most,
                "The largest size of file",
                "The file is kept within this size, such as 10MB. Leave it empty for no limit");
        proof.setSelected(true);
        Button choose = ControlFactory.button(
                "Choose…",
                "Find the shop's colour profile",
                () -> picker.open("The shop's colour profile", PROFILES)
                        .ifPresent(file -> profile.setText(file.toString())));
        getChildren()
                .addAll(
                        shop,
                        ControlFactory.row("Profile", profile, choose),
                        proof,
                        hexKey,
                        days,
                        editable,
                        ControlFactory.row("File at most", most));
        Stream.of(shop, proof, hexKey, days, editable)
                .forEach(box -> box.selectedProperty().subscribe(changed));
        Stream.of(profile, most).forEach(field -> field.textProperty().subscribe(changed));
    }

    private static CheckBox box(String id, String text, String help) {
        CheckBox box = ControlFactory.described(new CheckBox(text), text, help);
        box.setId(id);
        return box;
    }

    BooleanProperty shopProperty() {
        return shop.selectedProperty();
    }

    List<Control> remembered() {
        return List.of(shop, profile, editable, most);
    }

    private static void offer(Node control, boolean offered) {
        control.setVisible(offered);
        control.setManaged(offered);
    }

    void offerFor(ExportFormat format, boolean gridded, boolean printing) {
        offer(shop, format.can(PRESS) && !printing);
        Stream.of(profile.getParent(), proof).forEach(control -> offer(control, isForAShop()));
        offer(hexKey, gridded && format.can(HEX_KEY) && !isForAShop());
        offer(days, format.can(TRAVEL_DAYS) && !isOn(hexKey));
        offer(editable, format.can(EDITABLE_TEXT));
        offer(most.getParent(), format.can(MAX_SIZE));
    }

    private static boolean isOn(CheckBox box) {
        return box.isVisible() && box.isSelected();
    }

    boolean isForAShop() {
        return isOn(shop);
    }

    boolean isProofed() {
        return isOn(proof);
    }

    ExportOptions.Finish value() {
        if (isForAShop() && profile.getText().isBlank())
            throw new Refusal("Choose the colour profile that the shop gives out.");
        return new ExportOptions.Finish(
                isOn(hexKey),
                isOn(days),
                isForAShop(),
                isForAShop() ? Path.of(profile.getText().strip()) : null,
                isOn(editable),
                most.getParent().isVisible() ? RasterPlan.bytes(most.getText()) : 0);
    }
}
