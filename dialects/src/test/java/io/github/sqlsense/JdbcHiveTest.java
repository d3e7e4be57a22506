package io.github.sqlsense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.sqlsense.catalog.Catalog;
import io.github.sqlsense.catalog.Column;
import io.github.sqlsense.catalog.Table;
import io.github.sqlsense.schema.JdbcCatalog;
import io.github.sqlsense.syntax.Diagnostic;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Set;
import org.apache.hive.jdbc.HiveDatabaseMetaData;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Against the metadata class of Hive 3.1's own driver. H2 stands in for the server, in the calls that would reach one.
 */
class JdbcHiveTest {
    private static final Set<String> LISTS = Set.of("getTables", "getColumns", "getSchemas");

    private Connection server;

    @BeforeEach
    void createTables() throws SQLException {
        server = DriverManager.getConnection("jdbc:h2:mem:;DATABASE_TO_LOWER=TRUE");
        try (Statement statement = server.createStatement()) {
            statement.execute("""
                    CREATE SCHEMA web; CREATE TABLE web.page_views (url INT); CREATE TABLE web.pagexviews (other INT);
                    CREATE SCHEMA crm; CREATE TABLE crm.users (id INT); CREATE TABLE crm.page_views (id INT)
                    """);
        }
    }

    @AfterEach
    void dropTables() throws SQLException {
        server.close();
    }

    @Test
    void hivesDriverServesEveryQuestion() {
        DatabaseMetaData hive = new HiveDatabaseMetaData(null, null, null);
        assertThatThrownBy(hive::storesUpperCaseIdentifiers).hasMessage("Method not supported");
        Catalog catalog = catalog(
                "web",
                (proxy, method, arguments) -> method.getName().equals("getDatabaseProductName")
                        ? "Apache Hive"
                        : call(LISTS.contains(method.getName()) ? server.getMetaData() : hive, method, arguments));
        Sql sql = Sql.hive().withCatalog(catalog);

        assertThat(sql.check("SELECT url, u.id FROM Page_Views, crm.users u")).isEmpty();
        assertThat(sql.check("SELECT other FROM page_views; SELECT 1 FROM users"))
                .map(Diagnostic::code)
                .containsExactly("unknown-column", "unknown-table");
        assertThat(catalog.table(List.of("CRM", "Users"))).isPresent();
        assertThat(catalog.tables(List.of(), "PAGE_", 9)).containsExactly("page_views");
        assertThat(catalog.databases(List.of(), "c", 9)).containsExactly("crm");
    }

    @Test
    void aDriverMayRefuseAllButTheLists() {
        Catalog catalog = catalog(null, (proxy, method, arguments) -> {
            if (!LISTS.contains(method.getName())) {
                throw new UnsupportedOperationException();
            }
            return call(server.getMetaData(), method, arguments);
        });

        assertThat(catalog.table(List.of("web", "page_views")).orElseThrow().columns())
                .map(Column::name)
                .containsExactly("url");
        assertThat(catalog.table(List.of("page_views"))).map(Table::complete).contains(false);
    }

    private static Catalog catalog(String schema, InvocationHandler metadata) {
        return JdbcCatalog.of(fake(Connection.class, (proxy, method, arguments) -> switch (method.getName()) {
            case "getMetaData" -> fake(DatabaseMetaData.class, metadata);
            case "getCatalog" -> "";
            case "getSchema" -> schema;
            default -> throw new SQLException("Method not supported");
        }));
    }

    private static <T> T fake(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(JdbcHiveTest.class.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private static Object call(Object target, Method method, Object[] arguments) throws Throwable {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }
}
