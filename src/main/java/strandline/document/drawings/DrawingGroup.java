package strandline.document.drawings;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import strandline.common.Limits;
import strandline.document.ItemId;
import strandline.document.MapDocument;

/**
 * A named set of drawings that are hidden and reordered together. Each drawing holds a copy, so a group goes wherever
 * its drawings go, and ends with the last of them.
 *
 * @param level a group with a higher level is painted later
 */
public record DrawingGroup(String name, int level, boolean hidden) {
    /** The group of a drawing that was given none. */
    public static final String USUAL = "Main";

    public static final int MAX_CHARACTERS = 80;

    public DrawingGroup {
        name = checkedName(name);
    }

    public static String checkedName(String name) {
        Limits.checkLength("a group's name", name, MAX_CHARACTERS);
        String plain = name.replaceAll("\\p{Cc}", " ").strip();
        if (plain.isEmpty()) throw new IllegalArgumentException("a group needs a name");
        return plain;
    }

    /** A map's groups, from the back to the front. One counts as hidden if all its drawings are. */
    public static List<DrawingGroup> allOn(MapDocument map) {
        Map<String, DrawingGroup> byName = new LinkedHashMap<>();
        for (FreeDrawing drawing : FreeDrawing.on(map).items())
            byName.merge(drawing.group().name, drawing.group(), (first, other) -> first.hidden ? other : first);
        return byName.values().stream()
                .sorted(Comparator.comparingInt(DrawingGroup::level))
                .toList();
    }

    /** The map's group of that name, or else a new one in front of the others. */
    public static DrawingGroup named(String name, MapDocument map) {
        List<DrawingGroup> all = allOn(map);
        String wanted = checkedName(name);
        return all.stream()
                .filter(group -> group.name.equals(wanted))
                .findFirst()
                .orElseGet(() ->
                        new DrawingGroup(wanted, all.isEmpty() ? 1 : all.get(all.size() - 1).level + 1, false));
    }

    /** The drawings whose groups are hidden. */
    public static Set<ItemId> hiddenDrawings(MapDocument map) {
        return FreeDrawing.on(map).items().stream()
                .filter(FreeDrawing::isHidden)
                .map(FreeDrawing::id)
                .collect(Collectors.toSet());
    }

    /** The map without those drawings and their names. */
    public static MapDocument withoutHidden(MapDocument map) {
        Set<ItemId> ids = new HashSet<>(hiddenDrawings(map));
        List.copyOf(ids).forEach(id -> map.labelOf(id).ifPresent(label -> ids.add(label.id())));
        return map.without(ids);
    }

    /** A name for a new group. */
    public static String freshName(List<String> taken) {
        return IntStream.iterate(taken.size() + 1, number -> number + 1)
                .mapToObj(number -> "Group " + number)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }
}
