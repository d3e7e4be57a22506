package io.github.sqlsense.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.properties.HasName;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import io.github.sqlsense.Sql;
import io.github.sqlsense.syntax.SqlNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the arrows and invariants of docs/architecture.md. */
class ArchitectureTest {
    private static final String ROOT = "io.github.sqlsense";
    private static final String[] FRONTS = {ROOT + ".cli..", ROOT + ".editor..", ROOT + ".protocol.."};
    // The generated parsers are thousands of classes; a use of one is still seen from the class that uses it.
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("/io/github/sqlsense/antlr/"))
            .importPackages(ROOT);

    @Test
    void modulesDependOnlyAlongTheArrows() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("core")
                .definedBy(ROOT + ".core..", ROOT + ".syntax..", ROOT + ".spi..", ROOT + ".catalog..")
                .layer("grammars")
                .definedBy(ROOT + ".grammars..", ROOT + ".antlr..")
                .layer("splitter")
                .definedBy(ROOT + ".splitter..")
                .optionalLayer("ast")
                .definedBy(ROOT + ".ast..")
                .optionalLayer("analysis")
                .definedBy(ROOT + ".analysis..")
                .optionalLayer("formatter")
                .definedBy(ROOT + ".formatter..")
                .optionalLayer("protocol")
                .definedBy(ROOT + ".protocol..")
                .layer("entities")
                .definedBy(ROOT + ".entities..", ROOT + ".rewrite..")
                .layer("completion")
                .definedBy(ROOT + ".completion..")
                .layer("schema")
                .definedBy(ROOT + ".schema..")
                .layer("dialects")
                .definedBy(ROOT, ROOT + ".internal..")
                .layer("editor")
                .definedBy(ROOT + ".editor..")
                .layer("cli")
                .definedBy(ROOT + ".cli..")
                .whereLayer("core")
                .mayNotAccessAnyLayer()
                .whereLayer("grammars")
                .mayOnlyAccessLayers("core")
                .whereLayer("splitter")
                .mayOnlyAccessLayers("core")
                .whereLayer("ast")
                .mayOnlyAccessLayers("core")
                .whereLayer("analysis")
                .mayOnlyAccessLayers("core", "ast")
                .whereLayer("formatter")
                .mayOnlyAccessLayers("core", "splitter")
                .whereLayer("entities")
                .mayOnlyAccessLayers("core", "ast", "analysis")
                .whereLayer("schema")
                .mayOnlyAccessLayers("core", "ast", "analysis")
                .whereLayer("completion")
                .mayOnlyAccessLayers("core", "splitter", "ast", "analysis", "entities")
                .whereLayer("protocol")
                .mayOnlyBeAccessedByLayers("editor", "cli")
                .whereLayer("grammars")
                .mayOnlyBeAccessedByLayers("dialects")
                .whereLayer("editor")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .check(CLASSES);
    }

    /**
     * Apart from the code that makes the tree, for templates and bodies too, and what prints it or colours its tokens.
     */
    @Test
    void onlyTheTypedTreeAndTheFormatterReadKeywords() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        ROOT + ".ast..",
                        ROOT + ".formatter..",
                        ROOT + ".core..",
                        ROOT + ".syntax..",
                        ROOT + ".internal.embedded..",
                        ROOT + ".internal.template..",
                        "..plpgsql..")
                .and()
                .haveNameNotMatching(".*\\.(TreeJson|TreeCommand|Highlights)(\\$.*)?")
                .should()
                .accessTargetWhere(JavaAccess.Predicates.targetOwner(JavaClass.Predicates.assignableTo(SqlNode.class))
                        .and(JavaAccess.Predicates.target(
                                HasName.Predicates.nameMatching("has|ownTokens|name|tokenKind"))))
                .check(CLASSES);
    }

    @Test
    void theLibraryNeedsOnlyAntlrsRuntime() {
        noClasses()
                .that()
                .resideOutsideOfPackages(FRONTS)
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages(
                        ROOT + "..", "java..", "javax.sql..", "org.antlr.v4.runtime..", "org.jspecify..", "")
                .check(CLASSES);
    }

    @Test
    void theLibraryPrintsNothingAndStartsNoThreads() {
        noClasses()
                .that()
                .resideOutsideOfPackages(FRONTS)
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .check(CLASSES);
        noClasses()
                .that()
                .resideOutsideOfPackages(FRONTS)
                .should()
                .callMethod(Thread.class, "start")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("java\\.util\\.concurrent\\.(Executor|ForkJoin).*")
                .check(CLASSES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"core", "splitter", "ast", "analysis", "formatter", "entities", "completion", "schema"})
    void servicesNameNoDialect(String module) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
            // How a server describes itself depends on the server, whichever dialect reads the SQL.
            for (Path file : files.filter(path ->
                            Files.isRegularFile(path) && !path.getParent().endsWith("internal/jdbc"))
                    .toList()) {
                String code = Files.readString(file)
                        .replaceAll("(?s)/\\*\\*.*?\\*/|//[^\n]*", "")
                        .toLowerCase(Locale.ROOT)
                        .replace("archive", "");
                assertThat(Sql.dialects()).as("named in %s", file).noneMatch(code::contains);
            }
        }
    }
}
