package io.github.sqlsense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.github.sqlsense.analysis.internal.typing.TypeSystem;
import io.github.sqlsense.core.internal.Builtins;
import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.internal.Languages;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Signatures are read on first use, so only a test that reads them all finds a misspelt one. */
class EngineFilesTest {
    @ParameterizedTest
    @ValueSource(strings = {"mysql", "postgresql", "trino", "spark", "hive", "flink", "impala"})
    void everyLineCanBeRead(String dialect) {
        Language language = Languages.named(dialect);
        Profile profile = Profile.start(language.dialect(), Settings.DEFAULT);
        Set<String> modes = TypeSystem.of(language, profile).rules().knownModes();
        for (Set<String> inForce : List.of(Set.<String>of(), modes)) {
            TypeSystem system = TypeSystem.of(language, inForce);
            assertThatCode(() -> {
                        system.functionNames().forEach(name -> system.function(name, profile));
                        system.operatorNames().forEach(name -> system.operator(name, profile));
                    })
                    .doesNotThrowAnyException();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"mysql", "postgresql", "trino", "spark", "hive", "flink", "impala"})
    void everyFunctionThatEditorsOfferIsDescribed(String dialect) {
        assertThat(Builtins.of(Languages.named(dialect).dialect()).functions().values())
                .noneMatch(lines -> lines.get(0).typed()
                        && !lines.get(0).isHidden()
                        && lines.get(0).description().isEmpty());
    }
}
