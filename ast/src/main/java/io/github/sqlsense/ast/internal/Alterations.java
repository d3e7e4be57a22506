package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.Alter;
import io.github.sqlsense.ast.AlterAction;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Clause;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.ObjectType;
import io.github.sqlsense.ast.Other;
import io.github.sqlsense.ast.OutputColumn;
import io.github.sqlsense.ast.PartitionValue;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.RenameTables;
import io.github.sqlsense.ast.RenameTo;
import io.github.sqlsense.ast.TableDefinition;
import io.github.sqlsense.ast.UnsetProperties;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads ALTER, and divides it into its actions. */
final class Alterations {
    /** Steps that say how the others are done. */
    private static final Set<String> MANNERS = Set.of("ALGORITHM", "LOCK", "WITH", "WITHOUT", "CASCADE", "RESTRICT");

    /** Steps whose properties are not the object's. */
    private static final Set<String> ABOUT_OTHERS = Set.of("UPDATE", "COMPACT", "EXECUTE", "PARTITION");

    private final Reader reader;
    private final ObjectType objectType;
    private final List<AlterAction> actions = new ArrayList<>();
    private final Items rest;
    private final ColumnActions columnActions;

    private Alterations(Reader reader, ObjectType objectType, Items head) {
        this.reader = reader;
        this.objectType = objectType;
        rest = head;
        columnActions = new ColumnActions(reader);
    }

    /** Null if the kind of object has no typed form. */
    static @Nullable Alter read(Reader r, SqlNode node) {
        Items items = Items.of(node);
        int slot = Definitions.subject(items);
        boolean nameless = slot < 0 && (items.slotIs(1, "DATABASE") || items.slotIs(1, "SCHEMA"));
        if (!nameless && (slot < 0 || (node.rule() == SqlRule.STATEMENT && !startsWithKeywords(items, slot)))) {
            return null;
        }
        Items head = items.cut(0, nameless ? 2 : slot);
        boolean saysDatabase = head.find("DATABASE") >= 0;
        ObjectType type = Definitions.objectType(node.rule(), head);
        if (type == null) {
            return null;
        }
        Name name = nameless ? null : r.name(items.next());
        boolean ifExists = head.pick(SqlRule.IF_EXISTS) != null;
        boolean only = head.pick("ONLY");
        items.take(head.pick("(") ? ")" : "*");
        Alterations read = new Alterations(r, type, head.drop("ALTER", "FOREIGN"));
        if (items.is("(") && (type == ObjectType.FUNCTION || type == ObjectType.PROCEDURE)) {
            head.addApart(items.cut(items.firstSlot(), items.pastBrackets(items.firstSlot())));
        }
        List<PartitionValue> partition = Objects.requireNonNullElse(PartitionActions.partition(r, items), List.of());
        read.readSteps(items);
        return r.make.newAlter(
                node, type, name, ifExists, only, partition, read.actions, r.clauses(read.rest), saysDatabase);
    }

    /**
     * Whether only the kind of the object stands before a slot, so that the name there is what the statement is about.
     */
    static boolean startsWithKeywords(Items items, int slot) {
        int at = 0;
        while (at < slot
                && ((Shapes.isKeyword(items.slot(at)) && !items.slotIs(at, "ALL"))
                        || Shapes.is(items.slot(at), SqlRule.IF_EXISTS))) {
            at++;
        }
        return at >= slot;
    }

    static RenameTables renameTables(Reader r, SqlNode node) {
        Items items = Items.of(node);
        List<Name> from = r.names(items, SqlRule.TABLE_NAME);
        List<Name> to = r.names(items, SqlRule.TABLE_NAME_CREATE);
        if (from.size() != to.size()) {
            throw new Unmodelled();
        }
        return r.make.newRenameTables(
                node,
                IntStream.range(0, from.size())
                        .mapToObj(index ->
                                r.make.newTableRenaming(from.get(index).syntax(), from.get(index), to.get(index)))
                        .toList());
    }

    private void readSteps(Items items) {
        List<OutputColumn> aliases = DataTypes.aliases(reader, items);
        SqlNode first = items.peek();
        Query query = Tables.query(reader, items);
        if (query != null) {
            actions.add(reader.make.newReplaceQuery(Unmodelled.unless(first), aliases, query));
            rest.addApart(items);
        }
        items.take("AS");
        int removal = items.find("REMOVE", "PARTITIONING");
        Items last = items.cut(removal, removal < 0 ? removal : removal + 2);
        IntPredicate startsStep = slot -> {
            SqlNode item = items.slot(slot);
            return !Shapes.isName(item)
                    && !Shapes.is(item, SqlRule.PROPERTY)
                    && !Shapes.is(item, SqlRule.PARTITION_SPEC)
                    && !Shapes.isToken(item, "PARTITION");
        };
        Definitions.split(items, startsStep).forEach(this::readStep);
        if (!last.isEmpty()) {
            readStep(last);
        }
    }

    private void readStep(Items step) {
        SqlNode first = Unmodelled.unless(step.peek());
        int end = Definitions.end(step);
        AlterAction whole = objectType == ObjectType.TYPE ? columnActions.ofType(first, step) : null;
        whole = whole == null ? PartitionActions.read(reader, first, step) : whole;
        whole = whole == null ? spelledOut(first, step) : whole;
        if (whole != null) {
            actions.add(reader.through(first, end, whole));
            rest.addApart(step);
            return;
        }
        boolean found = readNodes(step);
        if (TableParts.areIn(step) && !ABOUT_OTHERS.contains(step.word())) {
            step.take("ADD");
            step.take("MODIFY");
            if (!step.slotIs(step.firstSlot() + 1, "(")) {
                step.take("SET");
            }
            TableDefinition said = reader.through(first, end, new TableParts(reader).read(first, step, false));
            actions.add(reader.through(first, end, reader.make.newRedefine(first, said)));
        } else if (found || MANNERS.contains(step.word())) {
            rest.addApart(step.drop("ADD", "DROP", "MODIFY", "ALTER", "CHANGE", "COLUMN", "COLUMNS"));
        } else {
            actions.add(reader.through(first, end, other(first, step)));
        }
    }

    /** Reads the actions that have nodes in the vocabulary, and tells whether there are any. */
    private boolean readNodes(Items step) {
        int before = actions.size();
        boolean modifies = step.is("MODIFY");
        columnActions.enter(step);
        for (int slot = step.firstSlot(); slot < step.slots(); slot++) {
            SqlNode item = step.slot(slot);
            if (item != null && Constraints.startsAt(step, slot)) {
                actions.add(reader.make.newAddConstraint(item, Constraints.at(reader, step, slot), modifies));
            } else if (item != null) {
                AlterAction action = action(item);
                if (action != null) {
                    step.remove(slot);
                    actions.add(action);
                }
            }
        }
        return actions.size() > before;
    }

    private @Nullable AlterAction action(SqlNode node) {
        switch (node.rule()) {
            case DROP_CONSTRAINT -> {
                Items items = Items.of(node);
                Name name = reader.name(
                        items, items.has(SqlRule.INDEX_NAME) ? SqlRule.INDEX_NAME : SqlRule.CONSTRAINT_NAME);
                return reader.make.newDropConstraint(node, name, items.has(SqlRule.IF_EXISTS), items.pick("CASCADE"));
            }
            case RENAME_CONSTRAINT -> {
                Items items = Items.of(node);
                SqlRule role = items.has(SqlRule.INDEX_NAME) ? SqlRule.INDEX_NAME : SqlRule.CONSTRAINT_NAME;
                return reader.make.newRenameConstraint(
                        node, reader.name(items.need(role)), reader.name(items.need(role)));
            }
            case RENAME_TO -> {
                Items items = Items.of(node);
                return renameTo(node, Unmodelled.unless(items.slot(items.slots() - 1)));
            }
            case UNSET_PROPERTIES -> {
                return unset(node, node.findAll(SqlRule.PROPERTY_KEY), node.has("SERDEPROPERTIES"));
            }
            default -> {
                return columnActions.read(node);
            }
        }
    }

    private RenameTo renameTo(SqlNode syntax, SqlNode written) {
        Name name = reader.name(written);
        boolean moves = name.role() == SqlRule.DATABASE_NAME;
        return reader.make.newRenameTo(syntax, moves ? null : name, moves ? name : null);
    }

    private UnsetProperties unset(SqlNode syntax, List<SqlNode> keys, boolean serde) {
        return reader.make.newUnsetProperties(
                syntax, keys.stream().map(key -> Properties.key(reader, key)).toList(), serde);
    }

    /** Reads an action that has no node in the vocabulary; null if the step is none. */
    private @Nullable AlterAction spelledOut(SqlNode first, Items step) {
        int at = step.firstSlot();
        if ((step.slotIs(at, "RENAME", "TO") || step.slotIs(at, "SET", "SCHEMA")) && Shapes.isName(step.slot(at + 2))) {
            return renameTo(first, Unmodelled.unless(step.cut(at, at + 3).slot(2)));
        } else if (step.take("OWNER", "TO") || step.take("SET", "OWNER") || step.take("SET", "AUTHORIZATION")) {
            boolean role = step.slotIs(at + 2, "ROLE") && step.slots() > at + 3;
            SqlNode owner = step.cut(at, step.slots()).slot(step.slots() - at - 1);
            return reader.make.newChangeOwner(first, Unmodelled.unless(Constants.text(reader, owner)), role);
        } else if (step.is("UNSET")) {
            boolean serde = step.find("SERDEPROPERTIES") >= 0;
            List<SqlNode> keys = new ArrayList<>();
            while (!step.isEmpty()) {
                keys.addAll(step.next().findAll(SqlRule.PROPERTY_KEY));
            }
            return unset(first, keys, serde);
        }
        return null;
    }

    private Other other(SqlNode first, Items step) {
        List<Clause> clauses = reader.clauses(step);
        List<AstNode> parts = new ArrayList<>();
        clauses.forEach(clause -> parts.addAll(clause.values()));
        return reader.make.newOther(
                first, clauses.isEmpty() ? "" : clauses.get(0).keywords(), parts);
    }
}
