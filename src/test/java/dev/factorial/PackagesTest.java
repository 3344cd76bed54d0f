package dev.factorial;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class PackagesTest {
    private static final List<String> TOP_TO_BOTTOM = List.of(
            "dev.factorial",
            "dev.factorial.lifecycle",
            "dev.factorial.web",
            "dev.factorial.web.openapi",
            "dev.factorial.web.answer",
            "dev.factorial.web.problem",
            "dev.factorial.web.tomcat",
            "dev.factorial.web.stream",
            "dev.factorial.web.input",
            "dev.factorial.service",
            "dev.factorial.formula",
            "dev.factorial.formula.syntax",
            "dev.factorial.function",
            "dev.factorial.algorithm",
            "dev.factorial.summary",
            "dev.factorial.real",
            "dev.factorial.modular",
            "dev.factorial.primes",
            "dev.factorial.arithmetic",
            "dev.factorial.arithmetic.fft",
            "dev.factorial.arithmetic.runtime");

    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            // This released name only forwards to a class that has moved up.
            .withImportOption(location -> !location.contains("web/stream/StreamingProtocol"))
            .importPackages("dev.factorial");

    @Test
    void dependenciesPointDownOnly() {
        var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
        for (String name : TOP_TO_BOTTOM) {
            layers = layers.layer(name).definedBy(name);
        }
        layers = layers.whereLayer(TOP_TO_BOTTOM.get(0)).mayNotBeAccessedByAnyLayer();
        for (int depth = 1; depth < TOP_TO_BOTTOM.size(); depth++) {
            layers = layers.whereLayer(TOP_TO_BOTTOM.get(depth))
                    .mayOnlyBeAccessedByLayers(TOP_TO_BOTTOM.subList(0, depth).toArray(String[]::new));
        }
        layers.ensureAllClassesAreContainedInArchitecture().check(SOURCE);
    }

    @Test
    void nothingBelowTheServiceKnowsSpring() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "dev.factorial", "dev.factorial.lifecycle", "dev.factorial.web..", "dev.factorial.service")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "jakarta..", "io.micrometer..")
                .check(SOURCE);
    }

    @Test
    void onlyOnePackageKnowsTomcat() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.factorial.web.tomcat")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.apache.catalina..",
                        "org.apache.coyote..",
                        "org.apache.tomcat..",
                        "org.springframework.boot.tomcat..")
                .check(SOURCE);
    }

    @Test
    void theReadersOfInputArePlainJava() {
        classes()
                .that()
                .resideInAPackage("dev.factorial.web.input")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("dev.factorial.web.input", "java..", "org.jspecify..")
                .check(SOURCE);
    }

    /** Any other class that named the module would fail to load where it is missing. */
    @Test
    void onlyTheVectorLoopsKnowTheVectorApi() {
        noClasses()
                .that()
                .haveSimpleNameNotStartingWith("Vector")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator.vector")
                .check(SOURCE);
    }

    /** What is deprecated stays for released callers alone. */
    @Test
    void noLiveCodeUsesWhatIsDeprecated() {
        assertThat(SOURCE.stream()
                        .flatMap(type -> type.getAccessesFromSelf().stream())
                        .filter(access ->
                                access.getTargetOwner().getPackageName().startsWith("dev.factorial"))
                        .filter(access -> !isDeprecated(access.getOrigin()))
                        .filter(access -> access.getTarget()
                                .resolveMember()
                                .filter(PackagesTest::isDeprecated)
                                .isPresent())
                        .filter(access -> !access.getOrigin().getName().equals("<clinit>"))
                        .map(access -> access.getDescription()))
                .isEmpty();
    }

    private static boolean isDeprecated(JavaMember member) {
        return member.isAnnotatedWith(Deprecated.class) || member.getOwner().isAnnotatedWith(Deprecated.class);
    }
}
