package io.github.sqlsense.formatter.internal;

import io.github.sqlsense.formatter.internal.Break.When;
import io.github.sqlsense.syntax.SqlRule;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Lays out a statement or a part of one. Its clauses share a line or each start one. A clause is a list under its
 * keywords, a definition with its options, or else phrases, which fill their lines.
 */
final class ClauseLayout {
    /** A query with more clauses than this is hard to read on one line, even where it fits. */
    private static final int MOST_CLAUSES_ON_A_LINE = 3;

    private static final Set<SqlRule> CLAUSES = EnumSet.of(
            SqlRule.STATEMENT,
            SqlRule.QUERY,
            SqlRule.WITH_STATEMENT,
            SqlRule.WITH_CLAUSE,
            SqlRule.SET_OPERATION,
            SqlRule.SIMPLE_SELECT,
            SqlRule.SELECT_CLAUSE,
            SqlRule.INTO_CLAUSE,
            SqlRule.VALUES_CLAUSE,
            SqlRule.EXPLICIT_TABLE,
            SqlRule.FROM_CLAUSE,
            SqlRule.LATERAL_VIEW,
            SqlRule.PIPE_OPERATOR,
            SqlRule.WHERE_CLAUSE,
            SqlRule.GROUP_BY_CLAUSE,
            SqlRule.HAVING_CLAUSE,
            SqlRule.QUALIFY_CLAUSE,
            SqlRule.WINDOW_CLAUSE,
            SqlRule.PARTITION_BY_CLAUSE,
            SqlRule.ORDER_BY_CLAUSE,
            SqlRule.LIMIT_CLAUSE,
            SqlRule.INSERT_STATEMENT,
            SqlRule.MULTI_INSERT,
            SqlRule.UPDATE_STATEMENT,
            SqlRule.DELETE_STATEMENT,
            SqlRule.MERGE_STATEMENT,
            SqlRule.MERGE_ACTION,
            SqlRule.CONFLICT_CLAUSE,
            SqlRule.RETURNING_CLAUSE);
    /** The keywords that start a clause which has no node of its own. */
    private static final Map<SqlRule, Set<String>> CLAUSE_WORDS = Map.ofEntries(
            Map.entry(SqlRule.SET_OPERATION, Set.of("UNION", "INTERSECT", "EXCEPT", "MINUS")),
            Map.entry(SqlRule.INSERT_STATEMENT, Set.of("SET")),
            Map.entry(SqlRule.UPDATE_STATEMENT, Set.of("SET")),
            Map.entry(SqlRule.MERGE_STATEMENT, Set.of("USING", "ON")),
            Map.entry(SqlRule.MERGE_ACTION, Set.of("VALUES")),
            Map.entry(SqlRule.WINDOW_SPECIFICATION, Set.of("ROWS", "RANGE", "GROUPS", "MEASURES", "PATTERN", "DEFINE")),
            Map.entry(
                    SqlRule.MATCH_RECOGNIZE, Set.of("MEASURES", "ONE", "ALL", "AFTER", "PATTERN", "SUBSET", "DEFINE")),
            Map.entry(SqlRule.PIVOT_CLAUSE, Set.of("FOR")),
            Map.entry(SqlRule.UNPIVOT_CLAUSE, Set.of("FOR")),
            Map.entry(SqlRule.TRANSFORM_CLAUSE, Set.of("USING")),
            Map.entry(SqlRule.CREATE_FUNCTION, Set.of("BEGIN")),
            Map.entry(SqlRule.CREATE_PROCEDURE, Set.of("BEGIN")));
    /** A clause's list starts at the first of these. */
    private static final Set<SqlRule> ELEMENTS = EnumSet.of(
            SqlRule.SELECT_ITEM, SqlRule.ASSIGNMENT, SqlRule.VALUES_ROW, SqlRule.TABLE_REFERENCE, SqlRule.WINDOW_NAME);
    /** Nodes that start with a keyword, and say one more thing of a table or column. */
    private static final Set<SqlRule> PHRASES = EnumSet.of(
            SqlRule.COMMENT_CLAUSE,
            SqlRule.PARTITIONED_BY,
            SqlRule.PARTITION_SPEC,
            SqlRule.TABLE_OPTION,
            SqlRule.LIKE_CLAUSE,
            SqlRule.COLUMN_OPTION,
            SqlRule.DEFAULT_VALUE,
            SqlRule.GENERATED_COLUMN,
            SqlRule.AUTO_INCREMENT,
            SqlRule.REFERENCES_CLAUSE,
            SqlRule.PRIMARY_KEY,
            SqlRule.UNIQUE_KEY,
            SqlRule.FOREIGN_KEY,
            SqlRule.CHECK_CONSTRAINT);

    private static final Set<String> PHRASE_WORDS = Set.of("FIELDS", "LANGUAGE", "INPUTFORMAT");
    private static final Set<SqlRule> DEFINED_NAMES = EnumSet.of(
            SqlRule.TABLE_NAME_CREATE,
            SqlRule.VIEW_NAME_CREATE,
            SqlRule.DATABASE_NAME_CREATE,
            SqlRule.CATALOG_NAME_CREATE,
            SqlRule.FUNCTION_NAME_CREATE,
            SqlRule.PROCEDURE_NAME_CREATE);

    private ClauseLayout() {}

    static boolean hasClauses(SqlRule owner, List<Item> items) {
        return IntStream.range(1, items.size())
                .anyMatch(index -> items.get(index).is(";")
                        || (!items.get(index - 1).is(",") && startsClause(owner, items, index)));
    }

    static void clauses(SqlRule owner, List<Item> items, Plan plan) {
        List<List<Item>> clauses = Item.split(items, index -> startsClause(owner, items, index));
        When when = isAlwaysBroken(owner, items) ? When.ALWAYS : When.WITH_GROUP;
        for (int index = 0; index < clauses.size(); index++) {
            List<Item> clause = clauses.get(index);
            if (index > 0) {
                plan.lineBreak(when, 0);
            }
            if (isSpread(owner, clause)) {
                clauses(SqlRule.SIMPLE_SELECT, Item.within(clause.get(0).node()), plan);
            } else {
                plan.group(() -> clause(owner, clause, plan));
            }
        }
    }

    /** A SELECT's clauses break with the ORDER BY and LIMIT that follow it. */
    private static boolean isSpread(SqlRule owner, List<Item> clause) {
        return owner == SqlRule.QUERY && clause.size() == 1 && clause.get(0).rule() == SqlRule.SIMPLE_SELECT;
    }

    private static boolean isAlwaysBroken(SqlRule owner, List<Item> items) {
        return switch (owner) {
            case SET_OPERATION, MULTI_INSERT, MERGE_STATEMENT -> true;
            case QUERY, SIMPLE_SELECT ->
                clauseCount(items) > MOST_CLAUSES_ON_A_LINE
                        || Item.find(items, item -> item.rule() == SqlRule.PIPE_OPERATOR) >= 0;
            default -> false;
        };
    }

    private static long clauseCount(List<Item> items) {
        return items.stream()
                .mapToLong(item -> item.rule() == SqlRule.SIMPLE_SELECT
                        ? item.node().parts().size()
                        : CLAUSES.contains(item.rule()) ? 1 : 0)
                .sum();
    }

    private static boolean startsClause(SqlRule owner, List<Item> items, int index) {
        Item item = items.get(index);
        Item previous = items.get(index - 1);
        if (CLAUSES.contains(item.rule())) {
            boolean hugs = previous.is("|>")
                    || previous.is("EXECUTE")
                    || (previous.is("AS") && item.startsWithBracket())
                    || (previous.is("DELETE") && item.rule() == SqlRule.FROM_CLAUSE);
            return !hugs;
        }
        if (item.isBrackets()) {
            return owner == SqlRule.SET_OPERATION && !previous.is("BY");
        }
        return item.isKeyword()
                && (CLAUSES.contains(previous.rule())
                        || CLAUSE_WORDS
                                .getOrDefault(owner, Set.of())
                                .contains(item.node().name()));
    }

    private static void clause(SqlRule owner, List<Item> items, Plan plan) {
        int name = items.get(0).is("CREATE") || items.get(0).is("REPLACE")
                ? Item.find(items, item -> DEFINED_NAMES.contains(item.rule()))
                : -1;
        int list = listStart(owner, items);
        if (name >= 0) {
            plan.add(items.subList(0, name));
            options(owner, items.subList(name, items.size()), plan);
        } else if (list > 0 && list < items.size()) {
            plan.add(items.subList(0, list));
            list(owner, items.subList(list, items.size()), plan);
        } else if (list == 0) {
            ListLayout.elements(items, When.WITH_GROUP, 0, plan);
        } else {
            phrases(items, plan);
        }
    }

    private static int listStart(SqlRule owner, List<Item> items) {
        return switch (owner) {
            case GROUP_BY_CLAUSE, ORDER_BY_CLAUSE, PARTITION_BY_CLAUSE ->
                after(Item.find(items, item -> item.is("BY")));
            case ALTER_TABLE -> after(Item.find(items, item -> item.rule() == SqlRule.TABLE_NAME));
            default -> items.get(0).is("DEFINE") ? 1 : Item.find(items, item -> ELEMENTS.contains(item.rule()));
        };
    }

    private static int after(int index) {
        return index < 0 ? index : index + 1;
    }

    private static void list(SqlRule owner, List<Item> elements, Plan plan) {
        boolean several = ListLayout.hasComma(elements);
        SqlRule first = elements.get(0).rule();
        boolean rows = first == SqlRule.VALUES_ROW && elements.get(0).startsWithBracket();
        When when = several && (owner == SqlRule.ALTER_TABLE || rows) ? When.ALWAYS : When.WITH_GROUP;
        if (several || first == SqlRule.SELECT_ITEM) {
            plan.lineBreak(when, 1);
        } else if (owner == SqlRule.ALTER_TABLE) {
            plan.lineBreak(When.IF_NEEDED, 1);
        }
        ListLayout.elements(elements, when, 1, plan);
    }

    /** What follows a definition's name. A single option, and those like {@code ENGINE = InnoDB}, share its line. */
    private static void options(SqlRule owner, List<Item> items, Plan plan) {
        boolean routine = owner == SqlRule.CREATE_FUNCTION || owner == SqlRule.CREATE_PROCEDURE;
        List<List<Item>> parts = Item.split(
                items,
                index -> startsPhrase(items, index)
                        || (routine && items.get(index).is("AS")));
        List<List<Item>> options = parts.subList(1, parts.size());
        long count = options.stream()
                .filter(option -> option.size() > 1 || !option.get(0).is("AS"))
                .count();
        boolean fills = count <= 1 || options.get(0).get(0).node().has("=");
        plan.add(parts.get(0));
        for (List<Item> option : options) {
            if (count > 1 || option.size() > 1 || !option.get(0).is("AS")) {
                plan.lineBreak(fills ? When.IF_NEEDED : When.WITH_GROUP, 0);
            }
            plan.group(() -> phrases(option, plan));
        }
    }

    /** Items that fill their lines, which end after a comma or before a run of keywords. */
    static void phrases(List<Item> items, Plan plan) {
        for (int index = 0; index < items.size(); index++) {
            Item item = items.get(index);
            boolean beforeBrackets =
                    index + 1 < items.size() && items.get(index + 1).startsWithBracket();
            boolean hugs = beforeBrackets && (item.is("AS") || item.is("IN"));
            if (index > 0 && !hugs && startsPhrase(items, index)) {
                plan.lineBreak(When.IF_NEEDED, 1);
            }
            if (item.is(",")) {
                plan.comma(item, When.IF_NEEDED, 1);
            } else {
                plan.add(item);
            }
        }
    }

    private static boolean startsPhrase(List<Item> items, int index) {
        Item item = items.get(index);
        Item previous = items.get(index - 1);
        if (previous.is(",") || previous.is("=") || previous.is("=>")) {
            return false;
        }
        if (!item.isKeyword()) {
            return PHRASES.contains(item.rule()) && !previous.is("ADD") && !previous.is("SET");
        }
        return !previous.isKeyword() || PHRASE_WORDS.contains(item.node().name());
    }
}
