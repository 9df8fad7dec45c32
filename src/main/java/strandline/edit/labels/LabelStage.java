package strandline.edit.labels;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import strandline.document.Item;
import strandline.document.ItemEdit;
import strandline.document.LayerId;
import strandline.document.Lore;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.coastline.Landform;
import strandline.document.labels.Label;
import strandline.document.labels.LabelEdit;
import strandline.edit.Drafter;
import strandline.edit.EditRegistry;
import strandline.edit.LayerStage;
import strandline.generate.Neighbourhood;
import strandline.generate.labels.Labeller;
import strandline.geometry.Arc;
import strandline.geometry.Point;
import strandline.geometry.Scalars;
import strandline.style.LabelRole;
import strandline.style.Lettering;
import strandline.style.text.Typesetter;

/** The labels, and the hand edits that pin them. */
public final class LabelStage implements LayerStage {
    private final List<Labeller> generators;

    public LabelStage(Typesetter typesetter) {
        generators = List.of(new Labeller(typesetter));
    }

    @Override
    public LayerId layer() {
        return LayerId.LABELS;
    }

    @Override
    public List<Labeller> generators() {
        return generators;
    }

    @Override
    public void register(EditRegistry edits) {
        edits.on(LabelEdit.AddLabel.class, (map, add) -> map.with(added(map, add)));
        edits.on(
                LabelEdit.PasteLabel.class,
                (map, paste) ->
                        map.with(paste.label().withId(map.freshId("label")).withPin(true)));
        edits.on(LabelEdit.ShapeLabel.class, (map, shape) -> pinning(map, shaped(label(map, shape.id()), shape, map)));
        edits.on(LabelEdit.RestyleLabel.class, LabelStage::restyled);
        edits.on(
                LabelEdit.Rename.class,
                (map, rename) ->
                        renamed(map, map.labelOf(rename.id()).orElseGet(() -> firstName(map, rename)), rename.name()));
        edits.on(LabelEdit.NewName.class, (map, draw) -> withNewName(map, label(map, draw.id())));
    }

    @Override
    public Optional<MapDocument> edit(MapDocument map, Item<?> item, ItemEdit edit) {
        return item instanceof Label label && edit instanceof ItemEdit.Reroll
                ? Optional.of(withNewName(map, label))
                : Optional.empty();
    }

    @Override
    public MapDocument regenerate(MapDocument map) {
        return lettered(map, Drafter.draft(generators, layer(), map));
    }

    @Override
    public MapDocument follow(MapDocument before, MapDocument map, Neighbourhood near) {
        Drafter<Labeller> run = run(map);
        return lettered(map, run.generator().follow(before, map, near, run.settings(), run.dice()));
    }

    private Drafter<Labeller> run(MapDocument map) {
        return Drafter.of(generators, LayerId.LABELS, map);
    }

    private MapDocument withNewName(MapDocument map, Label label) {
        Drafter<Labeller> run = run(map);
        return renamed(map, label, run.generator().newName(map, label, run.settings(), run.dice()));
    }

    private MapDocument renamed(MapDocument map, Label label, String name) {
        Drafter<Labeller> run = run(map);
        return pinning(map, run.generator().refitted(map, label.withText(name), run.settings(), run.dice()));
    }

    /** The map with these labels, and with what they say as their features' names. */
    private static MapDocument lettered(MapDocument map, List<Label> labels) {
        Map<String, Lore> lore = new HashMap<>();
        map.canon().entries().forEach(old -> lore.put(old.id(), old.named("", false)));
        for (Label label : labels) {
            String feature = label.feature();
            if (feature != null) lore.put(feature, map.lore(feature).named(label.text(), label.pinned()));
        }
        return map.withItems(LayerId.LABELS, labels).with(map.canon().with(lore.values()));
    }

    /** Pins the label, and with it the item that it names, so that neither is regenerated away. */
    private static MapDocument pinning(MapDocument map, Label label) {
        if (map.labels().items().contains(label)) return map;
        MapDocument changed = map.with(label.withPin(true));
        String feature = label.feature();
        boolean renamed = map.labels()
                .find(label.id())
                .filter(old -> old.text().equals(label.text()))
                .isEmpty();
        return feature == null || !renamed
                ? changed
                : map.item(feature)
                        .filter(item -> !(item instanceof Landform))
                        .map(item -> changed.with(item.withPin(true)))
                        .orElse(changed);
    }

    /** A label for a feature that had none, such as an islet too small to be named unasked. */
    private static Label firstName(MapDocument map, LabelEdit.Rename rename) {
        Point at = whereIs(map, rename.id()).orElseThrow(() -> Refusal.unknownId(rename.id()));
        return added(map, new LabelEdit.AddLabel(rename.name(), at.plus(0, -4), LabelRole.ISLET, null, false))
                .naming(rename.id());
    }

    private static Label added(MapDocument map, LabelEdit.AddLabel add) {
        LabelRole role = Objects.requireNonNullElse(add.role(), LabelRole.NOTE);
        return new Label(
                map.freshId("label"),
                role,
                add.text(),
                null,
                Arc.level(add.at()),
                Objects.requireNonNullElse(add.size(), usualSize(map, role)),
                map.style().lettering(role).spacing(),
                new Label.Look(null, null, null, false, add.secret()),
                true);
    }

    private static double usualSize(MapDocument map, LabelRole role) {
        return Scalars.clamp(
                map.style().lettering(role).size() * map.sheet().detail(), Lettering.MIN_POINTS, Lettering.MAX_POINTS);
    }

    private static Label shaped(Label label, LabelEdit.ShapeLabel shape, MapDocument map) {
        Arc old = Objects.requireNonNullElseGet(
                label.arc(),
                () -> Arc.level(whereIs(map, String.valueOf(label.feature()))
                        .orElse(map.sheet().bounds().centre())));
        Arc arc = new Arc(
                Objects.requireNonNullElse(shape.at(), old.at()),
                Objects.requireNonNullElse(shape.angle(), old.angle()),
                Objects.requireNonNullElse(shape.bend(), old.bend()));
        return label.placed(
                arc,
                Objects.requireNonNullElse(shape.size(), label.size()),
                Objects.requireNonNullElse(shape.spacing(), label.spacing()));
    }

    private static MapDocument restyled(MapDocument map, LabelEdit.RestyleLabel edit) {
        Label label = label(map, edit.id());
        String feature = label.feature();
        Boolean secret = edit.secret();
        Label styled = restyled(map, label, edit);
        if (secret == null) return pinning(map, styled);
        if (feature == null)
            return pinning(map, styled.styled(styled.role(), styled.look().withSecret(secret)));
        return pinning(
                        map,
                        styled.styled(styled.role(), styled.look().withSecret(false))
                                .withPin(true))
                .with(map.lore(feature).withSecretName(secret));
    }

    private static Label restyled(MapDocument map, Label label, LabelEdit.RestyleLabel edit) {
        LabelRole role = Objects.requireNonNullElse(edit.role(), label.role());
        Label.Look old = label.look();
        Label.Look base = role == label.role() ? old : Label.Look.PLAIN;
        Label styled = label.styled(
                role,
                new Label.Look(
                        edit.font() != null ? edit.font() : base.font(),
                        edit.colour() != null ? edit.colour() : base.colour(),
                        edit.capitals() != null ? edit.capitals() : base.capitals(),
                        Objects.requireNonNullElse(edit.hidden(), old.hidden()),
                        old.secret()));
        return role == label.role()
                ? styled
                : styled.placed(
                        label.arc(),
                        usualSize(map, role),
                        map.style().lettering(role).spacing());
    }

    private static Label label(MapDocument map, String id) {
        return map.labelOf(id).orElseThrow(() -> Refusal.unknownId(id));
    }

    private static Optional<Point> whereIs(MapDocument map, String id) {
        return map.coastline()
                .landform(id)
                .map(Landform::anchor)
                .or(() -> map.item(id).map(item -> item.bounds().centre()));
    }
}
