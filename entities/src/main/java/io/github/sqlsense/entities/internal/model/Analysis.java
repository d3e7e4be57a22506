package io.github.sqlsense.entities.internal.model;

import io.github.sqlsense.core.internal.ParsedStatement;
import io.github.sqlsense.syntax.SqlNode;
import java.util.ArrayList;
import java.util.List;

/** The scope model of one statement. The binders fill it, and every answer is read off it. */
public final class Analysis {
    private final ParsedStatement parsed;
    private final NodeMap<Scope> scopes;
    private final NodeMap<Binding> columns;
    private final NodeMap<Relation> relations;
    private final NodeMap<Shape> shapes;
    private final NodeMap<List<Selected>> selectLists;
    private final NodeMap<From> froms;
    private final List<TableUse> reads = new ArrayList<>(4);
    private final List<Write> writes = new ArrayList<>();
    private final List<Filling> fillings = new ArrayList<>();
    private boolean whole = true;

    /** A {@code selectItem} and the columns that it gives. */
    public record Selected(SqlNode item, List<Field> columns) {}

    public Analysis(ParsedStatement parsed) {
        this.parsed = parsed;
        scopes = NodeMap.first(parsed.program(), 6);
        columns = scopes.next();
        relations = columns.next();
        shapes = relations.next();
        selectLists = shapes.next();
        froms = selectLists.next();
    }

    /** An empty map from the nodes of this statement. */
    public <V> NodeMap<V> newMap() {
        return NodeMap.first(parsed.program(), 1);
    }

    public ParsedStatement parsed() {
        return parsed;
    }

    /** Whether the statement is valid and was bound to its end. */
    public boolean isUnderstood() {
        return whole && parsed.error() == null;
    }

    public void giveUp() {
        whole = false;
    }

    /** Notes the scope inside a node. */
    public void enter(SqlNode node, Scope scope) {
        scopes.put(node, scope);
    }

    /** What each {@code columnReference}, {@code columnName} and unresolved {@code tableQualifier} stands for. */
    public NodeMap<Binding> columns() {
        return columns;
    }

    /** The relation that each table's or view's name stands for, and that each other relation's alias names. */
    public NodeMap<Relation> relations() {
        return relations;
    }

    /**
     * The columns of each query in any form, {@code cteName} and statement that returns rows, and those that each
     * {@code columnAliases} renames.
     */
    public NodeMap<Shape> shapes() {
        return shapes;
    }

    /** The items of each select list. */
    public NodeMap<List<Selected>> selectLists() {
        return selectLists;
    }

    /** All the relations of each query or statement that has a FROM. */
    public NodeMap<From> froms() {
        return froms;
    }

    public List<TableUse> reads() {
        return reads;
    }

    public List<Write> writes() {
        return writes;
    }

    public List<Filling> fillings() {
        return fillings;
    }

    public Scope scopeAt(SqlNode node) {
        for (SqlNode at = node; at != null; at = at.parent()) {
            Scope scope = scopes.get(at);
            if (scope != null) {
                return scope;
            }
        }
        return Scope.NONE;
    }

    /** The scope at a caret, given the index of the character after it. */
    public Scope scopeAt(int index) {
        return scopeAt(Trees.deepestAt(parsed.program(), index));
    }
}
