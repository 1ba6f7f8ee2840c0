package dev.grazer;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.GeneralCodingRules;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import dev.grazer.cli.Main;
import dev.grazer.text.Limit;
import dev.grazer.text.value.Numbers;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the table of packages in docs/architecture.md. */
class LayersTest {
    private static final List<List<String>> TOP_DOWN = List.of(
            List.of("cli"),
            List.of("service"),
            List.of("web"),
            List.of("sync"),
            List.of("scan"),
            List.of("convert", "transform"),
            List.of("model"),
            List.of("store"),
            List.of("cql", "wire"),
            List.of("cfood"),
            List.of("element", "entity", "spill"),
            List.of("text"));

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void importsPointDownOnly() {
        for (int layer = 1; layer < TOP_DOWN.size(); layer++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(layer, TOP_DOWN.size()))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(0, layer))
                    .check(PRODUCT);
        }
    }

    @Test
    void packagesFormNoCycle() {
        for (String slices : List.of("dev.grazer.(*)..", "dev.grazer.(**)")) {
            SlicesRuleDefinition.slices()
                    .matching(slices)
                    .should()
                    .beFreeOfCycles()
                    // Both ends are public API, which keeps its packages.
                    .ignoreDependency(Numbers.class, Limit.class)
                    .check(PRODUCT);
        }
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(PRODUCT.stream()
                        .filter(type ->
                                type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                        .map(JavaClass::getSimpleName))
                .doesNotHaveDuplicates();
    }

    @Test
    void everyPackageHasItsLayer() {
        List<String> layered = TOP_DOWN.stream().flatMap(List::stream).toList();

        assertThat(PRODUCT.stream().map(type -> (type.getPackageName() + ".(none)").split("\\.", -1)[2]))
                .isSubsetOf(layered);
    }

    @Test
    void pluginsAndWhatLiesBelowTheStoreKnowNoCamel() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(0, TOP_DOWN.indexOf(List.of("scan")) + 1))
                .and()
                .resideOutsideOfPackage("dev.grazer.store..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.apache.camel..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandLinePrintsOrExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.grazer.cli..")
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(PRODUCT);
    }

    private static String[] packages(int fromLayer, int toLayer) {
        return TOP_DOWN.subList(fromLayer, toLayer).stream()
                .flatMap(List::stream)
                .map(name -> "dev.grazer." + name + "..")
                .toArray(String[]::new);
    }
}
