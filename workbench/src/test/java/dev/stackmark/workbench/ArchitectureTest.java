package dev.stackmark.workbench;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.properties.HasModifiers.Predicates.modifier;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noCodeUnits;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the modules to what each may use. */
class ArchitectureTest {
    private static final String INTERPRETER = "dev.stackmark.tcl..";
    private static final String RECORDER = "dev.stackmark.recorder..";
    private static final String JUNIT = "dev.stackmark.drivers.budget..";
    private static final String SHRINKER = "dev.stackmark.shrinker..";
    private static final String REPORTS = "dev.stackmark.reports..";
    private static final List<String> DRIVERS =
            List.of("dev.stackmark.drivers.internal..", "dev.stackmark.drivers.intermodule..");

    /** Its public packages are older than the module, and keep their names. */
    private static final List<String> RECORDS =
            List.of("dev.stackmark.records..", "dev.stackmark.drivers", "dev.stackmark.drivers.(size|speed|usage)");

    private static final String ASM = "org.objectweb.asm..";
    private static final String CSV = "org.apache.commons.csv..";
    private static final String[] EVERYWHERE = {"java..", "javax..", "org.xml.sax..", "org.w3c.dom..", "org.jspecify.."
    };

    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("jmh_generated") && !location.contains("/shaded/"))
            .importPackages("dev.stackmark");

    @Test
    void theInterpreterUsesTheJdkAlone() {
        mayUseOnly(List.of(INTERPRETER));
    }

    @Test
    void tkUsesTheInterpreter() {
        mayUseOnly(List.of("dev.stackmark.tk.."), "dev.stackmark.tcl");
    }

    @Test
    void theRecorderUsesAsm() {
        mayUseOnly(List.of(RECORDER), ASM, "sun.misc", "jdk.internal..", "com.sun.management");
    }

    @Test
    void budgetsUseTheRecorderAndTheUsersJUnit() {
        mayUseOnly(List.of(JUNIT), RECORDER, "org.junit..", "dev.stackmark.drivers.usage");
    }

    @Test
    void recordsUseCommonsCsv() {
        mayUseOnly(RECORDS, CSV);
    }

    @Test
    void theShrinkerUsesAsm() {
        mayUseOnly(List.of(SHRINKER), ASM);
    }

    @Test
    void driversKnowNothingOfReportsOrTheCommandLine() {
        mayUseOnly(
                DRIVERS,
                withRecords(
                        INTERPRETER, RECORDER, SHRINKER, ASM, "org.junit..", "org.opentest4j", "com.sun.management"));
    }

    @Test
    void reportsUseRecordsAndRenderingLibraries() {
        mayUseOnly(
                List.of(REPORTS),
                withRecords(
                        "dev.stackmark.recorder.(log|intermodule)",
                        CSV,
                        "com.google.gson..",
                        "freemarker..",
                        "org.jfree.."));
    }

    @Test
    void reportsStartNoProcess() {
        noClasses()
                .that()
                .resideInAPackage(REPORTS)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(ProcessBuilder.class, Process.class)
                .check(CODE);
    }

    /** The module is told by the jar or directory, since the packages under {@code drivers} lie in three. */
    @Test
    void internalsStayInsideTheirModule() {
        assertThat(CODE.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use ->
                                resideInAPackage("dev.stackmark..internal..").test(use.getTargetClass()))
                        .filter(use -> !moduleOf(use.getOriginClass()).equals(moduleOf(use.getTargetClass())))
                        .map(Dependency::getDescription))
                .isEmpty();
    }

    @Test
    void thePublicApiShowsNoInternalType() {
        DescribedPredicate<JavaClass> internal = resideInAPackage("dev.stackmark..(internal|intermodule)..");
        noCodeUnits()
                .that()
                .arePublic()
                .and()
                .areDeclaredInClassesThat(not(internal).and(modifier(JavaModifier.PUBLIC)))
                .should()
                .haveRawReturnType(internal)
                .orShould()
                .haveRawParameterTypes(
                        describe("with an internal one", types -> types.stream().anyMatch(internal)))
                .check(CODE);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.stackmark.(**)").should().beFreeOfCycles().check(CODE);
    }

    private static String moduleOf(JavaClass type) {
        String place =
                type.getBaseComponentType().getSource().orElseThrow().getUri().toString();
        return place.substring(0, place.lastIndexOf("/dev/stackmark/"));
    }

    private static String[] withRecords(String... packages) {
        return Stream.concat(RECORDS.stream(), Stream.of(packages)).toArray(String[]::new);
    }

    private static void mayUseOnly(List<String> module, String... others) {
        String[] own = module.toArray(String[]::new);
        String[] allowed =
                Stream.of(own, EVERYWHERE, others).flatMap(Stream::of).toArray(String[]::new);
        classes()
                .that()
                .resideInAnyPackage(own)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed)
                .check(CODE);
    }
}
