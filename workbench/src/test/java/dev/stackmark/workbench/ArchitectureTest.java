package dev.stackmark.workbench;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.properties.HasModifiers.Predicates.modifier;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noCodeUnits;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the modules to what each may use. */
class ArchitectureTest {
    private static final String INTERPRETER = "dev.stackmark.tcl..";
    private static final String RECORDER = "dev.stackmark.recorder..";
    private static final String DRIVERS = "dev.stackmark.drivers..";
    private static final String REPORTS = "dev.stackmark.reports..";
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
        mayUseOnly(INTERPRETER);
    }

    @Test
    void theRecorderUsesAsm() {
        mayUseOnly(RECORDER, ASM, "sun.misc", "jdk.internal..", "com.sun.management");
    }

    @Test
    void driversKnowNothingOfReportsOrTheCommandLine() {
        mayUseOnly(DRIVERS, INTERPRETER, RECORDER, ASM, CSV, "org.junit..", "org.opentest4j", "com.sun.management");
    }

    @Test
    void reportsUseRecordsAndRenderingLibraries() {
        mayUseOnly(
                REPORTS,
                "dev.stackmark.drivers",
                "dev.stackmark.drivers.(size|speed|usage)",
                "dev.stackmark.drivers.internal",
                "dev.stackmark.drivers.internal.(text|workspace)",
                "dev.stackmark.recorder.internal",
                "dev.stackmark.recorder.log",
                CSV,
                "com.google.gson..",
                "freemarker..",
                "org.jfree..");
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

    @ParameterizedTest
    @CsvSource({"tcl, internal..", "reports, internal..", "recorder, internal.(bytecode|frames|vm)"})
    void internalsStayInsideTheirModule(String module, String internals) {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.stackmark." + module + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.stackmark." + module + "." + internals)
                .check(CODE);
    }

    @Test
    void thePublicApiShowsNoInternalType() {
        DescribedPredicate<JavaClass> internal = resideInAPackage("dev.stackmark..internal..");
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

    private static void mayUseOnly(String module, String... others) {
        String[] allowed = Stream.of(new String[] {module}, EVERYWHERE, others)
                .flatMap(Stream::of)
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage(module)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed)
                .check(CODE);
    }
}
