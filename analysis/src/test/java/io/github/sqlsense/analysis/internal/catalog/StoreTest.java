package io.github.sqlsense.analysis.internal.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.catalog.Catalog;
import io.github.sqlsense.catalog.Column;
import io.github.sqlsense.catalog.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoreTest {
    private static final Rules RULES = RulesTest.rules("ddl.txt", "rule default-database = main");

    private static Store store(Catalog catalog, Contents earlier) {
        return new Store(RULES, text -> Type.UNKNOWN, catalog, earlier);
    }

    private static List<String> name(String dotted) {
        return List.of(dotted.split("\\.", -1));
    }

    private static TableDef create(Store store, String dotted) {
        TableDef table = store.draft(name(dotted), null);
        table.columns.add(new ColumnDef("a", Type.UNKNOWN));
        store.put(table);
        store.commit();
        return table;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t x.t       |     | T       | t
            t x.t       |     | main.t  | t
            x.t         |     | t       | x.t
            x.t y.t     |     | t       | x.t y.t
            x.t y.t     | y   | t       | y.t
            x.t y.t     | z y | t       | y.t
            x.t         | y   | t       | ''
            c.x.t d.x.t |     | d.x.t   | d.x.t
            """)
    void aNameFindsTheTablesThatItMayStandFor(String tables, String path, String sought, String found) {
        Store store = store(null, null);
        List.of(tables.split(" ")).forEach(table -> create(store, table));
        if (path != null) {
            store.path = new SearchPath(
                    List.of(), List.of(path.split(" ")).stream().map(List::of).toList());
        }
        assertThat(String.join(
                        " ",
                        store.lookup.find(name(sought), true).stream()
                                .map(table -> String.join(".", table.name))
                                .toList()))
                .isEqualTo(found);
    }

    @Test
    void aStatementThatFailsChangesNothing() {
        Store store = store(null, null);
        TableDef table = create(store, "t");
        store.edit(table).columns.add(new ColumnDef("b", Type.UNKNOWN));
        store.rename(table, name("u"));
        store.rollback();
        assertThat(store.tables()).containsExactly(table);
        assertThat(table.columns()).extracting(ColumnDef::name).containsExactly("a");
        assertThat(store.lookup.table(name("u"))).isNull();
        assertThat(store.size()).isEqualTo(1);
    }

    @Test
    void aLaterScriptLeavesAnEarlierSnapshotAsItWas() {
        Store first = store(null, null);
        TableDef table = create(first, "t");
        Contents snapshot = first.snapshot();
        Store second = store(null, snapshot);
        second.remove(table);
        second.commit();
        assertThat(second.tables()).isEmpty();
        assertThat(store(null, snapshot).tables()).containsExactly(table);
    }

    @Test
    void theCatalogIsAskedOnceAndInThePathsOrder() {
        List<String> asked = new ArrayList<>();
        Store store = store(
                name -> {
                    asked.add(String.join(".", name));
                    return Optional.of(new Table(name, List.of(new Column("a", "int"))))
                            .filter(table -> name.get(0).equals("y"));
                },
                null);
        store.path = new SearchPath(List.of(), List.of(name("x"), name("y"), name("z")));
        TableDef table = store.lookup.table(name("T"));
        assertThat(table.name).containsExactly("y", "t");
        store.remove(table);
        assertThat(store.lookup.table(name("t"))).isNull();
        assertThat(asked).containsExactly("x.t", "y.t", "z.t");
    }

    @Test
    void aCatalogsNullIsNamed() {
        assertThatNullPointerException()
                .isThrownBy(() -> store(name -> null, null).lookup.table(name("x.t")))
                .withMessageContainingAll("StoreTest", "table([x, t]) with null", "Optional.empty()");
    }

    @Test
    void aSpentBudgetGrowsAgainWithTheText() {
        Budget budget = new Budget();
        budget.spend(Budget.STEPS);
        assertThatExceptionOfType(Budget.Spent.class).isThrownBy(() -> budget.look(List.of(1, 2, 3)));
        budget.earn(1);
        budget.spend(1);
        assertThatExceptionOfType(Budget.Spent.class).isThrownBy(() -> budget.spend(1));
    }

    @Test
    void workHeedsAnInterrupt() {
        Store store = store(null, null);
        Thread.currentThread().interrupt();
        try {
            assertThatExceptionOfType(CancellationException.class).isThrownBy(() -> create(store, "t"));
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
