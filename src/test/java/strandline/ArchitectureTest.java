package strandline;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceRule;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import strandline.document.LayerId;
import strandline.edit.LayerStage;

class ArchitectureTest {
    private static final List<String> ORDER =
            List.of("common", "geometry", "style", "document", "generate", "edit", "draw", "io", "editor", "cli");
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("strandline");

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "strandline." + name + "..").toArray(String[]::new);
    }

    @Test
    void aPackageImportsOnlyThoseBeforeIt() {
        noClasses().should().resideOutsideOfPackages(packages(ORDER)).check(MAIN);
        for (int i = 1; i < ORDER.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(ORDER.subList(0, i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(ORDER.subList(i, ORDER.size())))
                    .check(MAIN);
        }
    }

    @Test
    void subpackagesFormNoCycles() {
        // A package holds both what its subpackages share and what joins them, so only it may be in a loop with them.
        SliceRule rule = slices().matching("strandline.(*).(**)").should().beFreeOfCycles();
        for (String parent : List.of("strandline.draw.art", "strandline.io.export", "strandline.io.importing"))
            rule = rule.ignoreDependency(resideInAPackage(parent), resideInAPackage(parent + ".."));
        rule.check(MAIN);
    }

    @Test
    void onlyTheEditorKnowsJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("strandline.editor..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "org.controlsfx..", "atlantafx..")
                .check(MAIN);
    }

    @Test
    void mutableJtsGeometryStaysInOnePackage() {
        noClasses()
                .that()
                .resideOutsideOfPackage("strandline.geometry.shapes")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.locationtech..")
                .check(MAIN);
    }

    @Test
    void thereIsNoGlobalState() {
        fields().that().areStatic().should().beFinal().check(MAIN);
    }

    @Test
    void openingAProjectCannotRunAGenerator() {
        noClasses()
                .that()
                .resideInAPackage("strandline.io.project")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("strandline.generate..", "strandline.edit..")
                .check(MAIN);
    }

    @Test
    void artAndRasterKnowNoMap() {
        noClasses()
                .that()
                .resideInAnyPackage("strandline.draw.art..", "strandline.draw.raster")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("strandline.document..")
                .check(MAIN);
    }

    @Test
    void everyLayerHasItsFourSubpackages() {
        Set<String> names = Arrays.stream(LayerId.values())
                .map(layer -> Maps.MAP_EDITOR
                        .catalogue()
                        .stage(layer)
                        .getClass()
                        .getPackageName()
                        .replaceFirst(".*\\.", ""))
                .collect(Collectors.toSet());
        assertThat(names).hasSameSizeAs(LayerId.values());
        for (String parent : List.of("document", "edit", "draw"))
            assertThat(names)
                    .allMatch(name -> MAIN.containPackage("strandline." + parent + "." + name), "in " + parent);
        for (LayerId layer : LayerId.values()) {
            LayerStage stage = Maps.MAP_EDITOR.catalogue().stage(layer);
            assertThat(stage.generators().isEmpty())
                    .as("%s has no generator", layer)
                    .isNotEqualTo(layer.isGenerated());
            assertThat(stage.generators())
                    .allMatch(generator -> generator
                            .getClass()
                            .getPackageName()
                            .equals(stage.getClass().getPackageName().replace(".edit.", ".generate.")));
        }
    }

    @Test
    void noFolderIsAHeap() {
        assertThat(MAIN.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting())))
                .allSatisfy((name, files) -> assertThat(files).as(name).isLessThanOrEqualTo(24));
    }

    @Test
    void everyPackageSaysWhatItIsFor() {
        assertThat(MAIN.stream().map(JavaClass::getPackageName).distinct())
                .allSatisfy(name -> assertThat(Path.of("src/main/java", name.replace('.', '/'), "package-info.java"))
                        .exists());
    }

    /** Realms are an ordinary layer, so the files that know of them are the files that another layer would touch. */
    @Test
    void theManualListsTheFilesThatALayerTouches() throws IOException {
        String manual = Files.readString(Path.of("docs/architecture.md"));
        String section = manual.substring(manual.indexOf("## Adding a layer"), manual.indexOf("## Checks"));
        Pattern realms = Pattern.compile("\\.realms\\b|LayerId\\.REALMS|\\bRealm[A-Z.]|\\bREALM\\b|REALMS\\(");
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile)
                    .filter(each -> !each.getParent().endsWith("realms"))
                    .toList()) {
                String folder = Path.of("src/main/java/strandline")
                        .relativize(file.getParent())
                        .toString()
                        .replace(File.separatorChar, '.');
                // Migrations speak of what old files held, and measures of what maps promise; no new layer needs
                // either.
                if (realms.matcher(Files.readString(file)).find()
                        && !List.of("io.project", "cli.measure").contains(folder))
                    assertThat(section)
                            .containsAnyOf(
                                    "`" + file.getFileName().toString().replace(".java", "`"),
                                    "package `" + folder.replaceFirst("^(\\w+\\.\\w+).*", "$1") + "`");
            }
        }
    }
}
