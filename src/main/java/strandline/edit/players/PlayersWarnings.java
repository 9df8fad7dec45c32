package strandline.edit.players;

import java.util.List;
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
        return resemblances(project, texts(shown)).toList();
    }

    private static Stream<String> texts(MapDocument map) {
        return Stream.concat(
                        map.labels().items().stream().map(Label::name),
                        map.featureInfo().entries().stream()
                                .flatMap(info -> Stream.of(info.plainName(), info.playerNotesOrEmpty())))
                .distinct();
    }

    private static Stream<String> resemblances(Project project, Stream<String> texts) {
        SecretNames secrets = SecretNames.of(PlayersView.withOtherSheets(project.map(), project));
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
