package io.github.sqlsense.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sqlsense.Sql;
import io.github.sqlsense.catalog.Catalog;
import io.github.sqlsense.catalog.Column;
import io.github.sqlsense.catalog.Table;
import io.github.sqlsense.schema.JdbcCatalog;
import io.github.sqlsense.syntax.Diagnostic;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Scanner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** JdbcCatalog on a real MariaDB, through its own driver and MySQL's. */
class JdbcMariaDbTest {
    private static final String PASSWORD = "open-sesame";

    @TempDir
    static Path folder;

    @AutoClose
    private static Server server;

    @BeforeAll
    static void start() throws Exception {
        Optional<Path> daemon = Program.find("mariadbd", List.of(Path.of("/usr/sbin")));
        Optional<Path> installer = Program.find("mariadb-install-db", List.of());
        Tools.require(daemon.isPresent() && installer.isPresent(), "MariaDB");
        Path setup = Files.writeString(folder.resolve("setup.sql"), """
                CREATE USER reader@'127.0.0.1' IDENTIFIED BY 'open-sesame';
                CREATE DATABASE shop CHARACTER SET utf8mb4;
                CREATE DATABASE other;
                GRANT ALL ON shop.* TO reader@'127.0.0.1';
                GRANT ALL ON other.* TO reader@'127.0.0.1';
                CREATE TABLE shop.Orders (paid tinyint(1) COMMENT 'Yes or no', n bigint(20) unsigned, size enum('s', 'm'), audit text INVISIBLE) COMMENT 'Sold';
                CREATE VIEW shop.open_orders AS SELECT n FROM shop.Orders;
                CREATE FUNCTION shop.tax(n int) RETURNS int DETERMINISTIC RETURN n;
                CREATE TABLE other.secret (x int);
                """);
        String data = "--datadir=" + folder.resolve("data");
        String user = "--user=" + System.getProperty("user.name");
        Program.run(
                folder,
                List.of(
                        installer.orElseThrow().toString(),
                        "--no-defaults",
                        data,
                        "--skip-test-db",
                        "--innodb-log-file-size=4M"));
        int port = Server.freePort();
        server = Server.start(
                folder,
                port,
                List.of(
                        daemon.orElseThrow().toString(),
                        "--no-defaults",
                        data,
                        user,
                        "--init-file=" + setup,
                        "--innodb-log-file-size=4M",
                        "--skip-name-resolve",
                        "--bind-address=127.0.0.1",
                        "--port=" + port,
                        "--socket=socket"));
    }

    private static String url(String driver) {
        return "jdbc:" + driver + "://127.0.0.1:" + server.port() + "/shop?user=reader";
    }

    private static Connection connect(String driver) throws SQLException {
        return DriverManager.getConnection(url(driver) + "&password=" + PASSWORD);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mariadb", "mysql"})
    void typesAreSpeltAsTheServerSpellsThem(String driver) throws SQLException {
        List<Column> columns = List.of(
                new Column("paid", "tinyint(1)", Column.Role.ORDINARY, "Yes or no"),
                new Column("n", "bigint(20) unsigned"),
                new Column("size", "enum('s','m')"),
                new Column("audit", "text", Column.Role.HIDDEN, null));
        try (Connection connection = connect(driver)) {
            Catalog catalog = JdbcCatalog.of(connection);
            assertThat(catalog.table(List.of("Orders")))
                    .contains(new Table(List.of("shop", "Orders"), false, columns, true, "Sold"));
            assertThat(catalog.table(List.of("shop", "open_orders")))
                    .map(Table::view)
                    .contains(true);
            assertThat(catalog.tables(List.of(), "or", 9)).containsExactly("Orders");
            assertThat(catalog.databases(List.of(), "SH", 9)).containsExactly("shop");
            assertThat(catalog.function(List.of("TAX"))).hasSize(1);
            assertThat(catalog.function(List.of("other", "tax"))).isEmpty();
            for (String odd : List.of("Order%", "Order_", "Orders` -- ", "{d x}?", "\\", "😀", "a ", "x".repeat(300))) {
                assertThat(catalog.table(List.of(odd))).as(odd).isEmpty();
                assertThat(catalog.table(List.of(odd, "Orders"))).as(odd).isEmpty();
                assertThat(catalog.tables(List.of(odd), "", 9)).as(odd).isEmpty();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"mariadb", "mysql"})
    void aBareNameIsTheCurrentDatabasesAndATemporaryTableShadows(String driver) throws SQLException {
        try (Connection connection = connect(driver);
                Statement statement = connection.createStatement()) {
            Sql sql = Sql.mysql().withCatalog(JdbcCatalog.of(connection));
            assertThat(sql.check("SELECT x FROM secret")).map(Diagnostic::code).containsExactly("unknown-table");
            statement.execute("USE other");
            assertThat(sql.check("SELECT x FROM secret")).isEmpty();
            statement.execute("CREATE TEMPORARY TABLE secret (y int)");
            assertThat(sql.check("SELECT y FROM secret")).isEmpty();
            assertThat(sql.check("SELECT x FROM secret")).map(Diagnostic::code).containsExactly("unknown-column");
        }
    }

    @Test
    void theCommandLoadsTheDriverAndTakesThePasswordFromTheEnvironment() throws Exception {
        String[] flags = {"--jdbc", url("mariadb"), "--driver", driverJar()};
        Cli right = check(Map.of("SQLSENSE_JDBC_PASSWORD", PASSWORD), folder, flags);
        assertThat(right.exit()).isEqualTo(1);
        assertThat(right.out() + right.err())
                .contains("Did you mean paid?", "unknown-table")
                .doesNotContain("WARN");

        Cli wrong = check(Map.of("SQLSENSE_JDBC_PASSWORD", "reader"), folder, flags);
        assertThat(wrong.exit()).isEqualTo(2);
        assertThat(wrong.out() + wrong.err())
                .contains("Access denied for user '***'")
                .doesNotContain("reader", "Internal");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            jdbc:none:x?password=hush            | .          | No driver in [.] takes the JDBC URL.
            jdbc:mariadb://127.0.0.1:1/shop      | absent.jar | The driver absent.jar does not exist.
            jdbc:mariadb://me:hush@127.0.0.1/a   |            | Incorrect port value
            jdbc:mariadb:/shop?password=hush     |            | ***
            """)
    void aFailureNamesItsCauseAndNoPassword(String url, String jar, String message) throws Exception {
        Cli run = Cli.run(
                "SELECT a FROM t", "check", "-d", "mysql", "--jdbc", url, "--driver", jar == null ? driverJar() : jar);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out() + run.err()).contains(message).doesNotContain("hush");
    }

    @Test
    void aProjectsDatabaseCountsOnlyIfItsFolderIsTrusted(@TempDir Path project) throws Exception {
        Files.copy(
                Path.of(driverJar()),
                Files.createDirectory(project.resolve("lib")).resolve("driver.jar"));
        Files.writeString(project.resolve("sqlsense.toml"), "jdbc = '" + url("mariadb") + "'\ndriver = ['lib']\n");

        Cli untrusted = check(Map.of("SQLSENSE_JDBC_PASSWORD", PASSWORD), project);
        assertThat(untrusted.exit()).isEqualTo(2);
        assertThat(untrusted.err()).contains("set SQLSENSE_TRUSTED=" + project);
        assertThat(check(Map.of(), project, "--jdbc", "").exit()).isZero();
        Cli trusted =
                check(Map.of("SQLSENSE_JDBC_PASSWORD", PASSWORD, "SQLSENSE_TRUSTED", project.toString()), project);
        assertThat(trusted.out() + trusted.err()).contains("Did you mean paid?");
    }

    @Test
    void theLanguageServerChecksAgainstTheDatabase() throws Exception {
        try (Spawned lsp = Spawned.start(
                Map.of("SQLSENSE_JDBC_PASSWORD", PASSWORD),
                "lsp",
                "-d",
                "mysql",
                "--jdbc",
                url("mariadb"),
                "--driver",
                driverJar())) {
            OutputStream in = lsp.process().getOutputStream();
            for (String message : List.of(
                    "'id': 1, 'method': 'initialize', 'params': {'capabilities': {}}",
                    "'method': 'initialized', 'params': {}",
                    "'method': 'textDocument/didOpen', 'params': {'textDocument': {'uri': 'untitled:1', 'languageId': 'sql', 'version': 1, 'text': 'SELECT piad FROM Orders'}}")) {
                String json = ("{'jsonrpc': '2.0', " + message + "}").replace('\'', '"');
                in.write(("Content-Length: " + json.length() + "\r\n\r\n" + json).getBytes(StandardCharsets.UTF_8));
            }
            in.flush();
            Scanner out = new Scanner(lsp.process().getInputStream(), StandardCharsets.UTF_8);
            CompletableFuture<String> published =
                    CompletableFuture.supplyAsync(() -> out.findWithinHorizon("\"diagnostics\":[^\\]]*\\]", 0));
            assertThat(published.get(2, TimeUnit.MINUTES)).contains("Did you mean paid?");
        }
    }

    private static String driverJar() throws Exception {
        return Path.of(org.mariadb.jdbc.Driver.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString();
    }

    private static Cli check(Map<String, String> environment, Path project, String... flags) throws Exception {
        Path file = Files.writeString(project.resolve("job.sql"), "SELECT piad FROM Orders; SELECT 1 FROM absent;");
        return Spawned.run(
                environment,
                Stream.concat(Stream.of("check", "-d", "mysql", file.toString()), Stream.of(flags))
                        .toArray(String[]::new));
    }
}
