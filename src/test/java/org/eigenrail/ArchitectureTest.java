package org.eigenrail;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final List<String> LAYERS =
            List.of("algebra", "events", "network", "analysis", "io", "report", "cli", "ui");
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.eigenrail");

    private static String in(String layer) {
        return "org.eigenrail." + layer + "..";
    }

    @ParameterizedTest
    @CsvSource({
        "algebra, ''",
        "events, algebra",
        "network, algebra",
        "analysis, algebra events network",
        "io, algebra network",
        "report, algebra events network analysis io",
        "cli, algebra events network analysis io report",
        "ui, algebra events network analysis io report"
    })
    void aPackageUsesOnlyThoseAboveIt(String layer, String allowed) {
        String[] forbidden = LAYERS.stream()
                .filter(other ->
                        !other.equals(layer) && !List.of(allowed.split(" ")).contains(other))
                .map(ArchitectureTest::in)
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage(in(layer))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(forbidden)
                .check(SOURCE);
    }

    @Test
    void theFirstFiveKnowNothingOfSwing() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        LAYERS.stream().limit(5).map(ArchitectureTest::in).toArray(String[]::new))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javax.swing..", "java.awt..")
                .check(SOURCE);
    }

    @Test
    void onlyTheEditorUsesJGraphXWhichNeedsADisplay() {
        noClasses()
                .that()
                .resideOutsideOfPackage(in("ui.editor"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.mxgraph..")
                .check(SOURCE);
    }
}
