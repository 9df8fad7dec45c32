package strandline.editor.session;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import strandline.document.Edit;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.LayerRecipe;
import strandline.document.MapDocument;
import strandline.document.Units;
import strandline.document.edits.ItemEdit;
import strandline.document.edits.MapEdit;
import strandline.document.labels.Label;
import strandline.document.labels.LabelEdit;
import strandline.edit.LayerCatalogue;
import strandline.generate.Parameter;

/** Words a step of the history by what it did: "Move Ravensgate", "Rainfall 50% to 70%". */
record StepTitles(LayerCatalogue catalogue, MapDocument before, MapDocument after) {
    private static final int LONGEST_NAME = 32;

    /** {@code action} is what the tool or control calls it, such as "Move". */
    String of(String action, List<? extends Edit> asked) {
        List<Edit> edits = asked.stream()
                .<Edit>flatMap(edit -> edit instanceof MapEdit.Batch batch ? batch.edits().stream() : Stream.of(edit))
                .toList();
        if (edits.isEmpty()) return action;
        Edit first = edits.get(0);
        if (first instanceof MapEdit.ChangeRecipes change)
            return setting(change).orElse(action);
        List<ItemId> ids =
                edits.stream().flatMap(StepTitles::subject).distinct().toList();
        if (ids.isEmpty())
            return NewItemFinder.of(before, after, edits).stream()
                    .findFirst()
                    .flatMap(id -> name(after, id))
                    .map(name -> action + ": " + name)
                    .orElse(action);
        ItemId id = ids.get(0);
        Optional<String> subject = ids.size() > 1
                ? Optional.of(ids.size() + " things")
                : name(before, id).or(() -> before.item(id).map(Item::noun));
        if (subject.isEmpty()) return action;
        if (ids.size() == 1 && (first instanceof LabelEdit.Rename || first instanceof LabelEdit.NewName))
            return name(after, id)
                    .map(now -> name(before, id).isPresent()
                            ? "Rename " + subject.get() + " to " + now
                            : "Name " + subject.get() + " " + now)
                    .orElse("Remove the name " + subject.get());
        boolean verb = !action.contains(" ") && (first instanceof ItemEdit || first instanceof LabelEdit.ShapeLabel);
        return action + (verb ? " " : ": ") + subject.get();
    }

    /** Every edit of one thing names it by the key {@code id}. */
    private static Stream<ItemId> subject(Edit edit) {
        for (RecordComponent key : edit.getClass().getRecordComponents()) {
            if (!key.getName().equals("id")) continue;
            try {
                if (key.getAccessor().invoke(edit) instanceof ItemId id) return Stream.of(id);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
        return Stream.empty();
    }

    private static Optional<String> name(MapDocument map, ItemId id) {
        return Optional.of(map.labelOf(id)
                        .map(Label::name)
                        .orElseGet(() -> map.info(id).plainName()))
                .filter(name -> !name.isBlank())
                .map(name -> name.codePointCount(0, name.length()) > LONGEST_NAME
                        ? name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME)) + "…"
                        : name);
    }

    /** Empty unless the change is of one setting of a generator. */
    private Optional<String> setting(MapEdit.ChangeRecipes change) {
        LayerId layer = change.layer();
        Map<String, String> set = change.set();
        if (layer == null || set == null || set.size() != 1) return Optional.empty();
        LayerRecipe was = before.layer(layer).recipe();
        LayerRecipe now = after.layer(layer).recipe();
        if (!was.generator().equals(now.generator()))
            return Optional.of(layer.title() + " generator " + Keyword.title(was.generator()) + " to "
                    + Keyword.title(now.generator()));
        return catalogue.generators(layer).stream()
                .filter(generator -> generator.name().equals(now.generator()))
                .<Parameter>flatMap(generator -> generator.parameters().stream())
                .filter(parameter -> set.containsKey(layer.keyword() + "." + parameter.name())
                        && !(parameter instanceof Parameter.Words))
                .findFirst()
                .map(parameter -> parameter.caption() + " " + value(parameter, was) + " to " + value(parameter, now));
    }

    private String value(Parameter parameter, LayerRecipe recipe) {
        if (!(parameter instanceof Parameter.Amount amount))
            return Parameter.Choice.title(recipe.settings().getOrDefault(parameter.name(), parameter.usual()));
        Units units = Units.of(after);
        String unit = amount.measure().unit(units);
        return amount.measure().shown(recipe.number(amount.name(), amount.preset()), units)
                + (unit.matches("\\p{L}.*") ? " " : "")
                + unit;
    }
}
