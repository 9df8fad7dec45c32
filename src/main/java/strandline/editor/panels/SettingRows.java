package strandline.editor.panels;

import java.util.Optional;
import java.util.Set;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import strandline.editor.controls.ChoiceViewModel;
import strandline.editor.controls.ControlBindings;
import strandline.editor.controls.ControlFactory;
import strandline.editor.controls.NumberSlider;
import strandline.editor.models.RecipeViewModel;
import strandline.editor.thumbnails.ThumbnailGallery;
import strandline.editor.thumbnails.ThumbnailPicker;
import strandline.editor.thumbnails.Thumbnails;
import strandline.generate.Parameter;

/** A row for each of a recipe's settings, made from its declaration. */
final class SettingRows extends VBox {
    private final RecipeViewModel model;
    private final boolean alone;

    /** A group that stands {@code alone} needs no heading, and has room to lay its pictures open. */
    SettingRows(RecipeViewModel model, boolean alone) {
        super(6);
        this.model = model;
        this.alone = alone;
        model.settings().addListener((ListChangeListener<RecipeViewModel.Setting>) change -> show());
        show();
    }

    private void show() {
        getChildren().clear();
        String group = "";
        for (RecipeViewModel.Setting setting : model.settings()) {
            if (!alone && !model.groupOf(setting).equals(group))
                getChildren().add(ControlFactory.heading(model.groupOf(setting)));
            group = model.groupOf(setting);
            Node row = row(setting);
            ControlBindings.offered(row, model.hasEffect(setting));
            getChildren().add(row);
        }
    }

    private Node row(RecipeViewModel.Setting setting) {
        Parameter parameter = setting.parameter();
        String title = parameter.caption();
        if (setting instanceof RecipeViewModel.Setting.Amount amount) return NumberSlider.row(amount.number());
        if (setting instanceof RecipeViewModel.Setting.Choice choice) return row(choice.parameter(), choice.option());
        RecipeViewModel.Setting.Words words = (RecipeViewModel.Setting.Words) setting;
        TextField field = ControlFactory.described(
                ControlBindings.text(new TextField(), words.text()),
                title,
                parameter.help() + " (" + parameter.range() + ")");
        field.setId("words");
        field.setPrefColumnCount(6);
        return ControlFactory.row(
                title,
                parameter.help(),
                field,
                ControlFactory.iconButton(
                        "mdi2f-folder-open-outline", "Load words from a text file", () -> model.loadWords(words)));
    }

    private Node row(Parameter.Choice parameter, ChoiceViewModel<String> option) {
        String title = parameter.caption();
        if (Set.copyOf(parameter.options()).equals(Set.of("yes", "no"))) {
            CheckBox box = ControlFactory.check(
                    title, false, on -> option.valueProperty().set(on ? "yes" : "no"));
            option.valueProperty().subscribe(now -> box.setSelected("yes".equals(now)));
            box.setId("choice-" + parameter.name());
            return ControlFactory.described(box, title, parameter.help());
        }
        Optional<Thumbnails<String>> pictures = Thumbnails.designs(model.session(), parameter);
        if (alone && pictures.isPresent()) {
            ThumbnailGallery<String> gallery =
                    new ThumbnailGallery<>(pictures.get(), parameter.options(), option.valueProperty()::set);
            option.valueProperty().subscribe(gallery::mark);
            gallery.setPrefColumns(parameter.options().size());
            return gallery;
        }
        ComboBox<String> box =
                pictures.<ComboBox<String>>map(ThumbnailPicker::new).orElseGet(ComboBox::new);
        ControlBindings.choice(box, option, Parameter.Choice::title).setId("choice-" + parameter.name());
        return ControlFactory.row(title, parameter.help(), ControlFactory.described(box, title, parameter.help()));
    }
}
