package strandline.edit.players;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import strandline.document.MapDocument;
import strandline.document.labels.Label;
import strandline.document.project.Project;

/** What the referee should check before handing an export to players. */
public final class PlayersWarnings {
    private static final int LETTERS_QUOTED = 60;

    private PlayersWarnings() {}

    /** {@code shown} are sheets of {@code project} as players see them. */
    public static List<String> ofSheets(Project project, Project shown) {
        return shown.sheets().stream()
                .flatMap(sheet -> Stream.concat(
                        resemblances(project, Stream.of(sheet.name())), resemblances(project, texts(sheet.map()))))
                .toList();
    }

    /** {@code shown} is the sheet in focus as players see it. */
    public static List<String> ofMap(Project project, MapDocument shown) {
        Stream<String> titles = new UnexploredNames(project)
                .titlesOn(project.map()).stream()
                        .map(title -> "The title “" + shortened(title.name())
                                + "” is left out, since it holds a name that players have not yet found.");
        return Stream.concat(titles, resemblances(project, texts(shown))).toList();
    }

    /** The referee chose the file's name, so it is kept. */
    public static Optional<String> ofFileName(Project project, String name) {
        return PlayersView.givesAway(project, name)
                ? Optional.of("Warning: the file's name, " + name + ", holds a name that players do not know.")
                : Optional.empty();
    }

    private static Stream<String> texts(MapDocument map) {
        return Stream.concat(
                        map.labels().items().stream().map(Label::name),
                        map.featureInfo().entries().stream()
                                .flatMap(info -> Stream.of(info.plainName(), info.playerNotesOrEmpty())))
                .distinct();
    }

    private static Stream<String> resemblances(Project project, Stream<String> texts) {
        SecretNames secrets = SecretNames.of(PlayersView.withSharedSecrets(project.map(), project));
        return texts.flatMap(text -> secrets.resembledBy(text).stream()
                .map(name -> "Warning: players can read “" + shortened(text) + "”, which may give away the secret “"
                        + name + "”."));
    }

    private static String shortened(String text) {
        String line = Label.onOneLine(text);
        return line.codePointCount(0, line.length()) <= LETTERS_QUOTED
                ? line
                : line.substring(0, line.offsetByCodePoints(0, LETTERS_QUOTED)) + "…";
    }
}
