package strandline.generate.names;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import strandline.document.Keyword;
import strandline.generate.LandscapeType;

/** One section of cultures.txt, which explains the keys: how a people's names sound, how it builds, and where it lives. */
public record Culture(
        String name, NamingLanguage language, BuildingStyle buildings, List<Ticket> landscapes, List<Ticket> climates) {
    public static final List<Culture> ALL = WordLists.sections("cultures").entrySet().stream()
            .map(section -> read(section.getKey(), section.getValue()))
            .toList();
    public static final List<String> NAMES = ALL.stream().map(Culture::name).toList();

    /** One chance in the draw for a landscape or a climate. The number gives its place among that draw's tickets. */
    public record Ticket(String draw, int number) {}

    private static Culture read(String name, WordLists lists) {
        List<String> towers = lists.get("towers");
        return new Culture(
                name,
                new NamingLanguage(lists.get("starts"), lists.get("middles"), lists.get("ends")),
                new BuildingStyle(
                        Keyword.parse(
                                BuildingStyle.Roof.class,
                                "roof",
                                lists.get("roof").get(0)),
                        Keyword.parse(BuildingStyle.TowerTop.class, "tower", towers.get(0)),
                        Keyword.parse(BuildingStyle.TowerTop.class, "tower", towers.get(towers.size() - 1)),
                        Keyword.parse(
                                BuildingStyle.Walls.class,
                                "wall",
                                lists.get("walls").get(0))),
                tickets(lists.get("landscapes")),
                tickets(lists.get("climates")));
    }

    private static List<Ticket> tickets(List<String> entries) {
        return entries.stream()
                .map(entry -> entry.split(" ", 2))
                .map(words -> new Ticket(words[0], Integer.parseInt(words[1])))
                .toList();
    }

    static Optional<Culture> named(String name) {
        return ALL.stream().filter(culture -> culture.name.equals(name)).findFirst();
    }

    public static BuildingStyle buildingsOf(String name) {
        return named(name).map(Culture::buildings).orElse(BuildingStyle.PLAIN);
    }

    /** The cultures to pick from for a landscape, each as often as it has tickets. With no character, any may be picked. */
    static List<String> suiting(LandscapeType landscape) {
        List<String> suiting = holders(Culture::landscapes, Keyword.of(landscape));
        return suiting.isEmpty() ? NAMES : suiting;
    }

    /** The cultures of a cold, mild or hot climate, from west to east. */
    static List<String> livingIn(String climate) {
        return holders(Culture::climates, climate);
    }

    private static List<String> holders(Function<Culture, List<Ticket>> column, String draw) {
        return ALL.stream()
                .flatMap(culture -> column.apply(culture).stream()
                        .filter(ticket -> ticket.draw().equals(draw))
                        .map(ticket -> Map.entry(ticket.number(), culture.name)))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }
}
