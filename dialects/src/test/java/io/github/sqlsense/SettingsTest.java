package io.github.sqlsense;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sqlsense.core.internal.ParsedStatement;
import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.internal.Languages;
import io.github.sqlsense.internal.Script;
import io.github.sqlsense.splitter.Statement;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.Token;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Settings change the language from the next statement on. */
class SettingsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            true  ¦ mysql      ¦ SET sql_mode = 'ANSI_QUOTES'; DROP TABLE "t"
            true  ¦ mysql      ¦ SET @a = f(1, 2), @@SESSION.sql_mode = ansi; DROP TABLE "t"
            true  ¦ mysql      ¦ SET sql_mode = CONCAT(@@sql_mode, ',ANSI_QUOTES'); SET autocommit = 1; DROP TABLE "t"
            false ¦ mysql      ¦ SET GLOBAL sql_mode = 'ANSI_QUOTES'; DROP TABLE "t"
            false ¦ mysql      ¦ SET sql_mode = 'ANSI_QUOTES'; SET sql_mode = DEFAULT; DROP TABLE "t"
            false ¦ mysql      ¦ SET sql_mode = 'ANSI_QUOTES'; SET sql_mode = (SELECT REPLACE(@@sql_mode, 'ANSI_QUOTES', '')); DROP TABLE "t"
            false ¦ mysql      ¦ /*!40101 SET @OLD=@@SQL_MODE, SQL_MODE='ANSI' */; SET SQL_MODE=@OLD; DROP TABLE "t"
            true  ¦ mysql@5.7  ¦ SET sql_mode = 'NO_BACKSLASH_ESCAPES'; SELECT 'c:\\', rank FROM t
            true  ¦ postgresql ¦ SET standard_conforming_strings = off; SELECT 'it\\'s'
            false ¦ postgresql ¦ SET standard_conforming_strings = off; RESET ALL; SELECT 'it\\'s'
            true  ¦ spark      ¦ SET spark.sql.ansi.doubleQuotedIdentifiers=true; DROP TABLE "t"
            false ¦ spark@3.5  ¦ SET spark.sql.ansi.doubleQuotedIdentifiers=true; DROP TABLE "t"
            false ¦ spark      ¦ SET spark.sql.ansi.enforceReservedKeywords=true; SELECT a AS order FROM t
            true  ¦ spark      ¦ SET spark.sql.ansi.enforceReservedKeywords=true; SELECT left(a, 1), user FROM t LEFT JOIN u ON a IS NULL ORDER BY a
            true  ¦ hive       ¦ SET hive.support.quoted.identifiers=standard; DROP TABLE "t"
            false ¦ hive@3.1   ¦ SET hive.support.quoted.identifiers=standard; DROP TABLE "t"
            true  ¦ flink      ¦ SET 'table.sql-dialect' = 'hive'; CREATE TABLE t (a INT) STORED AS ORC; USE CATALOG c
            false ¦ flink      ¦ SET 'table.sql-dialect' = 'hive'; CREATE TABLE t (a INT) WITH ('connector' = 'x')
            false ¦ flink      ¦ SET table.sql-dialect=hive; RESET 'table.sql-dialect'; CREATE TABLE t (a INT) STORED AS ORC
            """)
    void aSetChangesWhatIsValid(boolean valid, String dialect, String script) {
        Sql sql = Sql.dialect(dialect);
        assertThat(sql.validate(script)).as(script).hasSize(valid ? 0 : 1);
        assertThat(sql.parse(script).errors()).isEqualTo(sql.validate(script));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            SET search_path TO Shop, "Old", 'a, b'                              ¦ [shop, Old, a, b]
            SET SCHEMA 'shop'                                                   ¦ [shop]
            SELECT pg_catalog.set_config('search_path', '', false)              ¦ []
            SET search_path = a; BEGIN; SET LOCAL search_path = b               ¦ [b]
            SET search_path = a; BEGIN; SET LOCAL search_path = b; COMMIT       ¦ [a]
            SET search_path = a; SET search_path TO DEFAULT                     ¦ null
            """)
    void theSearchPathIsFollowed(String script, String path) {
        List<Profile> profiles = profiles("postgresql", script + "; SELECT 1");
        assertThat(String.valueOf(profiles.get(profiles.size() - 1).searchPath()))
                .isEqualTo(path);
    }

    @Test
    void anyOtherSettingChangesNothing() {
        List<Profile> profiles = profiles("spark", "SET spark.sql.shuffle.partitions=8; SELECT 1");
        assertThat(profiles.get(1)).isSameAs(profiles.get(0));
    }

    @Test
    void splittingAndTokensFollowTheSetting() {
        String script = "SET sql_mode = 'NO_BACKSLASH_ESCAPES,ANSI_QUOTES'; SELECT '\\'; SELECT \"a\"";
        assertThat(Sql.mysql().split(script)).extracting(Statement::text).endsWith("SELECT '\\';", "SELECT \"a\"");
        assertThat(Sql.mysql().tokens(script)).extracting(Token::kind).endsWith(TokenKind.QUOTED_IDENTIFIER);
    }

    @Test
    void aResetGoesBackToWhatWasGivenFromOutside() {
        Sql ansi = Sql.mysql().withSetting("SQL_MODE", "ansi_quotes");
        assertThat(ansi.validate("SET sql_mode = ''; SET sql_mode = DEFAULT; DROP TABLE \"t\""))
                .isEmpty();
    }

    @Test
    void pipesJoinStringsInTheirMode() {
        Sql pipes = Sql.mysql().withSetting("sql_mode", "PIPES_AS_CONCAT");
        assertThat(pipes.parse("SELECT a || b").tree().findAll(SqlRule.OR_EXPRESSION))
                .isEmpty();
        assertThat(pipes.parse("SELECT a || b").tree().findAll(SqlRule.BINARY_EXPRESSION))
                .hasSize(1);
        assertThat(Sql.mysql().parse("SELECT a || b").tree().findAll(SqlRule.OR_EXPRESSION))
                .hasSize(1);
    }

    @Test
    void completionFollowsASwitchOfDialect() {
        String script = "CREATE TABLE s (a INT); SET table.sql-dialect=hive; CREATE TABLE t (a INT) ";
        assertThat(Sql.flink().complete(script, script.length()).keywords())
                .anyMatch(word -> word.startsWith("STORED"));
    }

    private static List<Profile> profiles(String dialect, String script) {
        List<Profile> profiles = new ArrayList<>();
        for (ParsedStatement statement : new Script(Languages.named(dialect), script, Settings.DEFAULT)) {
            profiles.add(statement.profile());
        }
        return profiles;
    }
}
