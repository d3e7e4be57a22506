package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.EmbeddedSql;
import io.github.sqlsense.ast.Execute;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Resource;
import io.github.sqlsense.ast.ResourceAction;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.ast.UnreadSql;
import io.github.sqlsense.core.internal.tree.Node;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the statements that steer a session or a job. Most have no rule in the vocabulary, so their first words tell.
 */
final class Commands {
    private static final Pattern PATH = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");
    static final Pattern RESOURCE_TYPE = Pattern.compile("(JAR|FILE|ARCHIVE|ARTIFACT)S?");

    private Commands() {}

    /** Null if the statement is none of these. */
    static @Nullable Statement read(Reader r, SqlNode node, Items items) {
        int first = items.firstSlot();
        return switch (items.word()) {
            case "SET" -> SettingReader.set(r, node, items);
            case "RESET", "UNSET" -> SettingReader.reset(r, node, items);
            case "ALTER" ->
                items.slotIs(first + 1, "SYSTEM") || items.slotIs(first + 1, "SESSION")
                        ? SettingReader.alter(r, node, items)
                        : null;
            case "ADD", "LIST", "REMOVE", "DELETE" -> resources(r, node, items);
            case "STATEMENT" -> r.make.newStatementSet(node, items.pickAll(SqlRule.STATEMENT, r::statement));
            case "DECLARE" -> items.has(SqlRule.VARIABLE_NAME) ? declare(r, node, items) : null;
            case "PREPARE" -> Shapes.isName(items.slot(first + 1)) ? prepare(r, node, items) : null;
            case "EXECUTE" -> items.slotIs(first + 1, "PLAN") ? null : execute(r, node, items);
            default -> null;
        };
    }

    /** Whether what starts at a slot is a job that EXECUTE merely submits. */
    static boolean isJob(Items items, int slot) {
        SqlNode item = items.slot(slot);
        return items.slotIs(slot, "STATEMENT", "SET")
                || Shapes.is(item, SqlRule.STATEMENT)
                || Shapes.is(item, SqlRule.QUERY)
                || Shapes.is(item, SqlRule.INSERT_STATEMENT);
    }

    static Statement client(Reader r, SqlNode node) {
        Statement typed = read(r, node, Items.of(node));
        if (typed != null) {
            return typed;
        }
        Items items = Items.of(node);
        if (items.is("DESC")) {
            return r.make.newShow(node, r.clauses(items));
        }
        SqlNode first = items.next();
        // A line for the shell is one token.
        int end = first.tokenKind() == TokenKind.RAW ? Math.min(first.end(), first.start() + 1) : first.end();
        SqlNode held = items.pick(SqlRule.EMBEDDED_SQL);
        List<Statement> statements =
                held == null ? List.of() : embedded(r, held).statements();
        String argument = r.text.substring(end, node.end()).strip();
        return r.make.newClientCommand(
                node, r.text.substring(first.start(), end), argument.isEmpty() ? null : argument, statements);
    }

    private static @Nullable Statement resources(Reader r, SqlNode node, Items items) {
        String verb = items.next().name();
        Matcher type = RESOURCE_TYPE.matcher(items.word());
        if (!type.matches()) {
            return null;
        }
        items.next();
        List<Resource> resources = new ArrayList<>();
        while (!items.isEmpty()) {
            SqlNode item = items.next();
            if (item.tokenKind() != TokenKind.RAW) {
                resources.add(r.make.newResource(item, type.group(1), Unmodelled.unless(Constants.text(r, item))));
                continue;
            }
            for (Matcher path = PATH.matcher(item.text()); path.find(); ) {
                String text = path.group(path.group(1) != null ? 1 : path.group(2) != null ? 2 : 3);
                int end = Math.min(item.end(), item.start() + path.end());
                resources.add(r.make.spanning(
                        Math.min(end, item.start() + path.start()),
                        end,
                        r.make.newResource(item, type.group(1), text)));
            }
        }
        ResourceAction action = verb.equals("ADD")
                ? ResourceAction.ADD
                : verb.equals("LIST") ? ResourceAction.LIST : ResourceAction.REMOVE;
        return r.make.newResourceStatement(node, action, resources);
    }

    static Statement use(Reader r, SqlNode node) {
        Items items = Items.of(node);
        SqlNode computed = items.pick(SqlRule.EXPRESSION);
        return r.make.newUse(
                node,
                r.name(items, SqlRule.CATALOG_NAME),
                r.name(items, SqlRule.DATABASE_NAME),
                computed == null ? null : r.expression(computed));
    }

    static Statement explain(Reader r, SqlNode node) {
        Items items = Items.of(node);
        items.next();
        SqlNode last = items.slot(items.slots() - 1);
        boolean holdsStatement =
                last != null && last.rule() != SqlRule.TOKEN && !Shapes.isName(last) && !Shapes.isExpression(last);
        Statement explained = holdsStatement ? r.statement(Unmodelled.unless(items.remove(items.slots() - 1))) : null;
        boolean analyze = false;
        for (int slot = items.firstSlot(); slot < items.slots(); slot++) {
            // Among options in brackets it may be a name, and be turned off. The last mention wins.
            String word = Constants.text(
                    r, Shapes.isKeyword(items.slot(slot)) || Shapes.isName(items.slot(slot)) ? items.slot(slot) : null);
            if ("ANALYZE".equalsIgnoreCase(word)
                    || "ANALYSE".equalsIgnoreCase(word)
                    || "REOPTIMIZATION".equalsIgnoreCase(word)) {
                SqlNode next = items.slot(slot + 1);
                String value =
                        next == null || next.tokenKind() == TokenKind.PUNCTUATION ? null : Constants.text(r, next);
                analyze = value == null || !value.matches("(?i)false|off|0");
            }
        }
        return r.make.newExplain(node, analyze, explained, r.clauses(items.drop("ANALYZE", "ANALYSE")));
    }

    static Statement call(Reader r, SqlNode node) {
        Items items = Items.of(node);
        items.next();
        Name name = r.name(items.need(SqlRule.PROCEDURE_NAME));
        return r.make.newCall(node, name, Calls.read(r, node, name, null, items).arguments());
    }

    private static Statement declare(Reader r, SqlNode node, Items items) {
        items.next();
        List<Name> variables = r.names(items, SqlRule.VARIABLE_NAME);
        SqlNode value = items.pick(SqlRule.EXPRESSION);
        return r.make.newDeclare(
                node,
                variables,
                r.type(items),
                value == null ? null : r.expression(value),
                r.clauses(items.drop("VAR", "VARIABLE", "DEFAULT")));
    }

    private static Statement prepare(Reader r, SqlNode node, Items items) {
        items.next();
        Name name = r.name(items.next());
        List<Statement> statements =
                items.pickAll(items.has(SqlRule.UNREAD_SQL) ? SqlRule.UNREAD_SQL : SqlRule.STATEMENT, r::statement);
        Expression source =
                items.drop("FROM", "AS").isEmpty() || !statements.isEmpty() ? null : Constants.next(r, items);
        return source instanceof EmbeddedSql body
                ? r.make.newPrepare(node, name, body.statements(), null, r.clauses(items))
                : r.make.newPrepare(node, name, statements, source, r.clauses(items));
    }

    static EmbeddedSql embedded(Reader r, SqlNode node) {
        List<Statement> statements = new ArrayList<>();
        List<Name> variables = new ArrayList<>();
        List<Name> targets = List.of();
        for (SqlNode part : node.parts()) {
            if (part.rule() == SqlRule.VARIABLE_NAME) {
                variables.add(r.name(part));
            } else if (part.rule() == SqlRule.STATEMENT || part.rule() == SqlRule.UNREAD_SQL) {
                Statement statement = r.statement(part);
                statements.add(targets.isEmpty() ? statement : r.make.newStoreResult(part, targets, statement));
                targets = List.of();
            } else if (part.rule() == SqlRule.INTO_CLAUSE) {
                targets = r.names(Items.of(part), SqlRule.VARIABLE_NAME);
            }
        }
        return r.make.newEmbeddedSql(node, statements, variables);
    }

    static UnreadSql unread(Reader r, SqlNode node) {
        return r.make.newUnreadSql(node, Others.read(r, node).parts());
    }

    /** Reads EXECUTE, from its items. */
    static Execute execute(Reader r, SqlNode node, Items items) {
        items.next();
        boolean immediate = items.take("IMMEDIATE");
        Name name = immediate ? null : r.name(items.next());
        Expression source = immediate ? Constants.next(r, items) : null;
        List<Name> into = r.names(items, SqlRule.VARIABLE_NAME);
        List<Expression> arguments = new ArrayList<>();
        while (!items.isEmpty()) {
            if (Constants.startsAt(items, items.firstSlot())) {
                arguments.add(Constants.next(r, items));
            } else if (items.next() instanceof Node label && Shapes.isName(label) && !arguments.isEmpty()) {
                arguments.add(r.make.newNamedArgument(label, r.name(label), arguments.remove(arguments.size() - 1)));
            }
        }
        return source instanceof EmbeddedSql body
                ? r.make.newExecute(node, name, null, body.statements(), arguments, into)
                : r.make.newExecute(node, name, source, List.of(), arguments, into);
    }
}
