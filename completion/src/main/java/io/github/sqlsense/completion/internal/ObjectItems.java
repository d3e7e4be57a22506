package io.github.sqlsense.completion.internal;

import io.github.sqlsense.analysis.internal.engine.Engine;
import io.github.sqlsense.analysis.internal.engine.QualifiedName;
import io.github.sqlsense.analysis.internal.scope.Cte;
import io.github.sqlsense.analysis.internal.scope.Nodes;
import io.github.sqlsense.analysis.internal.session.Session;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.catalog.Column;
import io.github.sqlsense.catalog.Table;
import io.github.sqlsense.completion.CompletionItem.Kind;
import io.github.sqlsense.completion.NameSlot;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tables, views, databases and common table expressions, and the routines and catalogs that the script creates. */
final class ObjectItems {
    /** The most names of one kind that a catalog is asked for. */
    private static final int MOST_NAMES = 1000;
    /** A table is looked up, to tell a view and to describe it, only in a list of at most this many. */
    private static final int MOST_DESCRIBED = 50;

    private static final double HAS_NAMED_COLUMNS = 6;

    private final Site site;
    private final Surroundings around;
    private final Session session;
    private final Engine engine;
    private final Offers offers;
    private final QualifiedName qualifier;

    ObjectItems(Site site, Surroundings around, Offers offers) {
        this.site = site;
        this.around = around;
        this.session = around.script().session();
        this.engine = around.script().engine();
        this.offers = offers;
        qualifier = site.qualifier();
    }

    void offer(Set<NameSlot.Type> slots) {
        boolean tables = slots.contains(NameSlot.Type.TABLE);
        boolean views = slots.contains(NameSlot.Type.VIEW);
        if (tables && views && qualifier.size() == 0) {
            offerCtes();
        }
        if (tables || views) {
            offerTables(tables, views);
        }
        boolean qualifies = tables
                || views
                || slots.contains(NameSlot.Type.TABLE_CREATE)
                || slots.contains(NameSlot.Type.VIEW_CREATE);
        if (slots.contains(NameSlot.Type.DATABASE)) {
            offerDatabases(Offers.Rank.NAME);
        } else if (qualifies
                && !site.walk().take(TokenTypes.WORD).take(TokenTypes.DOT).isStuck()) {
            offerDatabases(Offers.Rank.QUALIFIER);
        }
        boolean threeParts = (qualifies || slots.contains(NameSlot.Type.DATABASE))
                && !site.walk().take(TokenTypes.WORD).take(TokenTypes.DOT).isStuck();
        if (!site.isAfterDot() && (threeParts || slots.contains(NameSlot.Type.CATALOG))) {
            for (String name : session.catalog().catalogs(site.word().typed(), MOST_NAMES)) {
                offers.addName(
                        threeParts ? Offers.Rank.QUALIFIER : Offers.Rank.NAME, Kind.DATABASE, name, "catalog", null);
            }
        }
        if (!site.isAfterDot() && slots.contains(NameSlot.Type.FUNCTION)) {
            for (String name : session.functionNames(site.word().typed(), MOST_NAMES)) {
                offers.addName(Offers.Rank.QUALIFIER, Kind.FUNCTION, name, "function", null);
            }
        }
        if (!site.isAfterDot()) {
            offerCreated(SqlRule.FUNCTION_NAME, Kind.FUNCTION, "function");
            offerCreated(SqlRule.PROCEDURE_NAME, Kind.FUNCTION, "procedure");
            offerCreated(SqlRule.CATALOG_NAME, Kind.DATABASE, "catalog");
        }
    }

    private void offerCtes() {
        if (around.node() instanceof Name name && Nodes.isTarget(name)) {
            return;
        }
        for (Cte cte : around.scope().ctes()) {
            String name = QualifiedName.of(cte.name()).storedLast(engine.naming());
            offers.addName(Offers.Rank.NEAREST, Kind.CTE, name, "common table expression", null);
        }
    }

    private void offerTables(boolean tables, boolean views) {
        List<String> database = qualifier.size() == 0 ? session.database() : database();
        List<String> names = session.catalog().tables(database, site.word().typed(), MOST_NAMES);
        if (names.isEmpty() && site.word().typed().length() > 1) {
            names = session.catalog().tables(database, "", MOST_NAMES).stream()
                    .filter(offers::wantsName)
                    .toList();
        }
        for (String name : names) {
            Table table = names.size() > MOST_DESCRIBED ? null : table(database, name);
            if (table == null) {
                offers.addName(Offers.Rank.NAME, tables ? Kind.TABLE : Kind.VIEW, name, null, null);
            } else if (table.view() ? views : tables) {
                String detail = (table.view() ? "view " : "table ") + String.join(".", table.name());
                offers.addName(
                        Offers.Rank.NAME,
                        weight(table),
                        table.view() ? Kind.VIEW : Kind.TABLE,
                        name,
                        detail,
                        table.comment());
            }
        }
    }

    private @Nullable Table table(List<String> database, String name) {
        List<String> path = new ArrayList<>(database);
        path.addAll(engine.key(engine.stored(name)));
        return session.catalog().table(path).orElse(null);
    }

    /** A table is likely if it has columns that the query names, and that none of its other tables has. */
    private double weight(Table table) {
        long wanted = table.columns().stream()
                .map(column -> column.name().toLowerCase(Locale.ROOT))
                .filter(name -> offers.ranker().mentions().isNamedInQuery(name) && !isKnown(name))
                .count();
        return HAS_NAMED_COLUMNS * wanted / (wanted + 1);
    }

    private boolean isKnown(String column) {
        Select select = around.enclosing(Select.class);
        return select != null
                && around.bound().from(select).relations().stream()
                        .anyMatch(other -> other.shape().findInAnyCase(column) != null);
    }

    /** Before a FROM is written, any table's columns may be meant. */
    void offerColumnsOfAnyTable() {
        List<String> names = session.catalog().tables(session.database(), "", MOST_DESCRIBED + 1);
        for (String name : names.size() > MOST_DESCRIBED ? List.<String>of() : names) {
            Table table = table(session.database(), name);
            for (Column column : table == null ? List.<Column>of() : table.columns()) {
                String detail = column.type() == null ? name : column.type() + " · " + name;
                offers.addName(Offers.Rank.QUALIFIER, Kind.COLUMN, column.name(), detail, column.comment());
            }
        }
    }

    /** The qualifier as a database, with the catalog that USE has set. */
    private List<String> database() {
        List<String> used = session.database();
        List<String> database =
                new ArrayList<>(qualifier.size() == 1 && used.size() > 1 ? used.subList(0, 1) : List.of());
        database.addAll(engine.key(qualifier));
        return database;
    }

    private void offerDatabases(Offers.Rank rank) {
        // A catalog that does not know the engine's catalogs has the same databases in any of them.
        if (qualifier.size() > 0
                && (!offers.isEmpty()
                        || !session.catalog().tables(database(), "", 1).isEmpty())) {
            return;
        }
        for (String name :
                session.catalog().databases(engine.key(qualifier), site.word().typed(), MOST_NAMES)) {
            offers.addName(rank, Kind.DATABASE, name, "database", null);
        }
        boolean sought = qualifier.size() == 0
                && (!site.word().typed().isEmpty() || site.following().equals("."));
        for (String pattern : site.language().dialect().semantics().systemTables()) {
            if (sought && pattern.matches("\\w+\\.\\*")) {
                offers.addName(Offers.Rank.SYSTEM, Kind.DATABASE, pattern.replace(".*", ""), "system database", null);
            }
        }
    }

    private void offerCreated(SqlRule role, Kind kind, String detail) {
        if (site.candidates().names(role)) {
            around.created()
                    .getOrDefault(role, Set.of())
                    .forEach(name -> offers.addName(Offers.Rank.QUALIFIER, kind, name, detail, null));
        }
    }
}
