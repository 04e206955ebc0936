package dev.polesmith.samples;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.polesmith.spec.TargetId;
import java.lang.reflect.Executable;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter().importPackages("dev.polesmith");
    private static final List<String> GENERATOR = List.of(
            "text",
            "source",
            "formula",
            "spec",
            "diagram",
            "design",
            "importer",
            "export",
            "kernel",
            "plan",
            "target",
            "generate",
            "files",
            "guide");
    private static final List<String> AFTER =
            List.of("audio", "reference", "engine", "verify", "table", "render", "plot", "report", "api", "cli");

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "dev.polesmith." + name + "..").toArray(String[]::new);
    }

    @Test
    void importsRunOneWayAlongThePipeline() {
        List<String> order = Stream.concat(GENERATOR.stream(), AFTER.stream()).toList();
        for (int i = 1; i < order.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(order.subList(0, i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(order.subList(i, i + 1)))
                    .check(CLASSES);
        }
    }

    @Test
    void theReferenceEngineSharesNothingWithKernelsOrTargets() {
        noClasses()
                .that()
                .resideInAPackage("dev.polesmith.reference..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(List.of("kernel", "plan", "target", "generate")))
                .check(CLASSES);
    }

    @Test
    void thePublicApiShowsNoInternalType() {
        List<String> signatures = CLASSES.stream()
                .filter(type -> type.getPackageName().equals("dev.polesmith.api")
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> Stream.<Executable>concat(
                        Stream.of(type.reflect().getMethods()),
                        Stream.of(type.reflect().getConstructors())))
                .map(Executable::toGenericString)
                .toList();

        assertThat(signatures)
                .isNotEmpty()
                .noneMatch(signature -> signature.matches(".*dev\\.polesmith\\.(?!api\\.).*"));
    }

    /** The public API and the benchmark name targets by design, and `render` plays the Java that it generates. */
    @Test
    void onlyTheTwoTablesNameATarget() {
        DescribedPredicate<JavaFieldAccess> namesOne = DescribedPredicate.describe(
                "a target's constant", access -> access.getTargetOwner().isEquivalentTo(TargetId.class));
        noClasses()
                .that()
                .resideOutsideOfPackages("..target.*..", "..api..", "..bench..")
                .and()
                .haveNameNotMatching(".*\\.(TargetId|Targets|HostKind|RenderCommand)(\\$.*)?")
                .should()
                .accessFieldWhere(namesOne)
                .orShould()
                .dependOnClassesThat()
                .resideInAPackage("dev.polesmith.target.*..")
                .check(new ClassFileImporter()
                        .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                        .withImportOption(location -> !location.contains("-tests.jar"))
                        .importPackages("dev.polesmith"));
    }

    @Test
    void noTargetKnowsAnother() {
        slices().matching("dev.polesmith.target.(*)..")
                .should()
                .notDependOnEachOther()
                .check(CLASSES);
    }

    @Test
    void theGeneratorUsesNoConsoleAndNoProcesses() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(GENERATOR))
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(java.io.PrintStream.class, ProcessBuilder.class, Process.class)
                .check(CLASSES);
    }

    @Test
    void theGeneratorUsesNoArithmeticThatDiffersBetweenMachines() {
        DescribedPredicate<JavaMethodCall> inexact = DescribedPredicate.describe(
                "a transcendental function of Math",
                call -> call.getTargetOwner().isEquivalentTo(Math.class)
                        && call.getName().matches("a?(sin|cos|tan)[h2]?|exp.*|log.*|pow|hypot|cbrt"));
        noClasses()
                .that()
                .resideInAnyPackage(packages(GENERATOR))
                .should()
                .callMethodWhere(inexact)
                .check(CLASSES);
    }
}
