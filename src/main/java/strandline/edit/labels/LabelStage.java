package strandline.edit.labels;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.common.Scalars;
import strandline.document.FeatureInfo;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.ProtectedItems;
import strandline.document.Refusal;
import strandline.document.coastline.Landform;
import strandline.document.edits.ItemEdit;
import strandline.document.furniture.FurniturePiece;
import strandline.document.labels.Label;
import strandline.document.labels.LabelEdit;
import strandline.document.memory.DormantItem;
import strandline.document.places.PlaceItem;
import strandline.edit.ConfiguredGenerator;
import strandline.edit.EditRegistry;
import strandline.edit.EditResult;
import strandline.edit.LayerStage;
import strandline.generate.EditNeighbourhood;
import strandline.generate.labels.LabelGenerator;
import strandline.generate.labels.RoadDestinationLabels;
import strandline.geometry.Point;
import strandline.geometry.shapes.Arc;
import strandline.style.LabelRole;
import strandline.style.LabelStyle;
import strandline.style.text.TextBlock;
import strandline.style.text.Typesetter;

/** The labels, and the hand edits that pin them. */
public final class LabelStage implements LayerStage {
    private final List<LabelGenerator> generators;
    private final Typesetter typesetter;

    public LabelStage(Typesetter typesetter) {
        this.typesetter = typesetter;
        generators = List.of(new LabelGenerator(typesetter));
    }

    @Override
    public LayerId layer() {
        return LayerId.LABELS;
    }

    @Override
    public boolean handlesDrawnOnly() {
        return true;
    }

    @Override
    public List<LabelGenerator> generators() {
        return generators;
    }

    @Override
    public void register(EditRegistry edits) {
        edits.on(LabelEdit.AddLabel.class, (map, add) -> EditResult.putting(map, added(map, add)));
        edits.on(
                LabelEdit.PasteLabel.class,
                (map, paste) -> EditResult.putting(
                        map, paste.label().withId(map.freshId("label")).withPin(true)));
        edits.on(
                LabelEdit.ShapeLabel.class,
                (map, shape) -> pinning(
                        map, clearOfItsPlace(label(map, shape.id()), shaped(label(map, shape.id()), shape, map), map)));
        edits.on(LabelEdit.RestyleLabel.class, LabelStage::restyled);
        edits.on(LabelEdit.Rename.class, this::renamed);
        edits.on(LabelEdit.PlaceLabels.class, (map, place) -> placedAgain(map));
        edits.on(
                LabelEdit.NewName.class,
                (map, draw) ->
                        map.labelOf(draw.id()).isEmpty() && map.item(draw.id()).isPresent()
                                ? withFirstName(map, draw.id())
                                : withNewName(map, label(map, draw.id())));
    }

    @Override
    public Optional<EditResult> edit(MapDocument map, Item<?> item, ItemEdit edit) {
        return item instanceof Label label && edit instanceof ItemEdit.Reroll
                ? Optional.of(withNewName(map, label))
                : Optional.empty();
    }

    /** Every name is drawn again, but for those of what is kept, and those that stand in a locked area. */
    @Override
    public MapDocument reroll(MapDocument map) {
        ProtectedItems protectedItems = new ProtectedItems(map);
        Set<ItemId> named = Stream.concat(map.items(), map.memory().items())
                .filter(item -> !item.isScattered() && !(item instanceof FurniturePiece) && protectedItems.holds(item))
                .map(Item::id)
                .collect(Collectors.toCollection(HashSet::new));
        List<Label> staying = map.labels().items().stream()
                .filter(label -> label.pinned()
                        || label.feature() == null
                        || map.item(label.featureOrNone())
                                .filter(item -> protectedItems.isLocked(label)
                                        || (item instanceof PlaceItem.Place && protectedItems.isLocked(item)))
                                .isPresent())
                .toList();
        staying.forEach(label -> named.add(label.featureOrNone()));
        MapDocument bare = map.withItems(layer(), staying)
                .with(map.featureInfo()
                        .with(map.featureInfo().entries().stream()
                                .filter(info -> !info.given()
                                        && !named.contains(info.id())
                                        && map.detailTransform()
                                                .map(transform -> transform.isMinor(info.id()))
                                                .orElse(true))
                                .map(info -> info.named("", false))
                                .toList()));
        MapDocument drafted =
                lettered(/* before= */ map, /* map= */ bare, ConfiguredGenerator.draft(generators, layer(), bare));
        // A name whose feature a locked or pinned change put to sleep goes with it.
        return drafted.makingDormant(
                drafted.labels().items().stream()
                        .filter(label -> drafted.memory().isDormant(label.featureOrNone()))
                        .toList(),
                DormantItem.Cause.GROUND);
    }

    @Override
    public MapDocument refit(MapDocument before, MapDocument map, EditNeighbourhood near) {
        return follow(before, map, near);
    }

    @Override
    public MapDocument follow(MapDocument before, MapDocument edited, EditNeighbourhood near) {
        MapDocument map = RoadDestinationLabels.named(edited);
        ConfiguredGenerator<LabelGenerator> run = run(map);
        // An automatic name that sleeps through a change of lettering is set afresh when it wakes.
        boolean relettered = !before.style().labels().equals(map.style().labels())
                || !before.labels()
                        .recipe()
                        .settings()
                        .equals(map.labels().recipe().settings());
        MapDocument awake = relettered
                ? map.with(map.memory().forgettingItems(item -> item instanceof Label label && !label.pinned()))
                : map;
        return lettered(before, awake, run.generator().follow(before, awake, near, run.settings(), run.dice()));
    }

    private ConfiguredGenerator<LabelGenerator> run(MapDocument map) {
        return ConfiguredGenerator.of(generators, LayerId.LABELS, map);
    }

    /** Places every name that the mapmaker has not set. */
    public EditResult placedAgain(MapDocument map) {
        ConfiguredGenerator<LabelGenerator> run = run(map);
        return EditResult.unlisted(
                map.withItems(layer(), run.generator().placedAgain(map, run.settings(), run.dice())));
    }

    private EditResult withNewName(MapDocument map, Label label) {
        ConfiguredGenerator<LabelGenerator> run = run(map);
        return renamed(map, label, run.generator().newName(map, label, run.dice()));
    }

    private EditResult withFirstName(MapDocument map, ItemId id) {
        MapDocument named = renamed(map, new LabelEdit.Rename(id, id.text())).map();
        ConfiguredGenerator<LabelGenerator> run = run(map);
        return renamed(map, new LabelEdit.Rename(id, run.generator().newName(named, label(named, id), run.dice())));
    }

    private EditResult renamed(MapDocument map, Label label, String name) {
        ConfiguredGenerator<LabelGenerator> run = run(map);
        return pinning(map, run.generator().refitted(map, label.withText(name), run.settings(), run.dice()));
    }

    /** The map with these labels, and with what they say as their features' names. One that has passed to another feature takes its notes along. */
    private static MapDocument lettered(MapDocument before, MapDocument map, List<Label> labels) {
        Map<ItemId, ItemId> former = new HashMap<>();
        map.labels().items().forEach(label -> former.put(label.id(), label.featureOrNone()));
        List<FeatureInfo> infos = new ArrayList<>();
        // A name may have been given on another sheet, and only a label that is released hands it back.
        Set<ItemId> wasPinned =
                before.labels().pinnedItems().stream().map(Label::id).collect(Collectors.toSet());
        for (Label label : labels) {
            ItemId feature = label.feature();
            if (feature != null)
                infos.add(map.info(former.getOrDefault(label.id(), feature))
                        .withId(feature)
                        .named(
                                label.text(),
                                label.pinned()
                                        || (map.info(feature).given()
                                                && (map.labels().recipe().drawnOnly()
                                                        || !wasPinned.contains(label.id())))));
        }
        return map.withItems(LayerId.LABELS, labels).with(map.featureInfo().with(infos));
    }

    /** Pins the label, which keeps its feature too. A feature that is renamed is itself listed as changed. */
    private static EditResult pinning(MapDocument map, Label label) {
        if (map.labels().items().contains(label)) return EditResult.unlisted(map);
        MapDocument changed = map.with(label.withPin(true));
        ItemId feature = label.feature();
        boolean renamed = map.labels()
                .find(label.id())
                .filter(old -> old.text().equals(label.text()))
                .isEmpty();
        if (feature == null || !renamed) return EditResult.of(changed, label.id());
        MapDocument named = changed.with(map.info(feature).named(label.text(), true));
        return map.item(feature)
                .filter(item -> !(item instanceof Landform) && !(item instanceof FurniturePiece))
                .map(item -> new EditResult(named.with(item.withPin(true)), List.of(feature, label.id())))
                .orElse(EditResult.of(named, label.id()));
    }

    /** A feature that had no label, such as an islet too small to be named unasked, gets one when the labels follow. */
    private EditResult renamed(MapDocument map, LabelEdit.Rename rename) {
        ItemId id =
                map.item(rename.id()).isPresent() ? rename.id() : rename.id().whole();
        Optional<Label> label = map.labelOf(id);
        if (label.isPresent()) return renamed(withCopiesHidden(map, label.get()), label.get(), rename.name());
        Item<?> item = map.item(id).orElseThrow(() -> Refusal.unknownId(rename.id()));
        Label first = run(map).generator()
                .firstLabel(item instanceof Landform ? map : map.with(item.withPin(true)), id, rename.name());
        return pinning(map.with(layer(), map.labels().undeleting(Set.of(first.id()))), first);
    }

    /** Copies of a secret name are kept from players by their text, which would no longer match. */
    private static MapDocument withCopiesHidden(MapDocument map, Label label) {
        if (!map.info(Objects.requireNonNullElse(label.feature(), label.id())).hidesName()
                && !label.look().secret()) return map;
        return map.withAll(map.labels().items().stream()
                .filter(copy -> copy.feature() == null
                        && !copy.equals(label)
                        && copy.name().equals(label.name()))
                .map(copy -> copy.styled(copy.role(), copy.look().withSecret(true)))
                .toList());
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
                new Label.Look(null, null, null, false, add.secret(), role == LabelRole.TITLE),
                true);
    }

    private static double usualSize(MapDocument map, LabelRole role) {
        return Scalars.clamp(
                map.style().lettering(role).size() * map.world().detail(),
                LabelStyle.MIN_POINTS,
                LabelStyle.MAX_POINTS);
    }

    private static Label shaped(Label label, LabelEdit.ShapeLabel shape, MapDocument map) {
        Arc old = Objects.requireNonNullElseGet(
                label.arc(),
                () -> Arc.level(whereIs(map, label.featureOrNone())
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

    /** A place's name that grows where it is keeps its near edge, and so stays off the symbol. */
    private Label clearOfItsPlace(Label was, Label now, MapDocument map) {
        Arc arc = now.arc();
        Optional<PlaceItem.Place> place = map.places().find(now.featureOrNone(), PlaceItem.Place.class);
        if (arc == null || place.isEmpty() || !arc.equals(was.arc()) || arc.angle() != 0) return now;
        TextBlock old = was.set(typesetter, map.style());
        TextBlock text = now.set(typesetter, map.style());
        Point away = arc.at().minus(place.get().at());
        return now.shifted(
                Math.abs(away.x()) > old.width() / 2
                        ? new Point(Math.signum(away.x()) * (text.width() - old.width()) / 2, 0)
                        : new Point(0, Math.signum(away.y()) * (text.height() - old.height()) / 2));
    }

    private static EditResult restyled(MapDocument map, LabelEdit.RestyleLabel edit) {
        Label label = label(map, edit.id());
        ItemId feature = label.feature();
        Boolean secret = edit.secret();
        Label styled = restyled(map, label, edit);
        if (secret == null) return pinning(map, styled);
        if (feature == null)
            return pinning(map, styled.styled(styled.role(), styled.look().withSecret(secret)));
        MapDocument pinned = pinning(
                        map,
                        styled.styled(styled.role(), styled.look().withSecret(false))
                                .withPin(true))
                .map();
        return EditResult.of(pinned.with(map.info(feature).withSecretName(secret)), label.id());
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
                        old.secret(),
                        old.wrapped()));
        return role == label.role()
                ? styled
                : styled.placed(
                        label.arc(),
                        usualSize(map, role),
                        map.style().lettering(role).spacing());
    }

    private static Label label(MapDocument map, ItemId id) {
        return map.labelOf(id).or(() -> map.labelOf(id.whole())).orElseThrow(() -> Refusal.unknownId(id));
    }

    private static Optional<Point> whereIs(MapDocument map, ItemId id) {
        return map.coastline()
                .landform(id)
                .map(Landform::anchor)
                .or(() -> map.item(id).map(item -> item.bounds().centre()));
    }
}
