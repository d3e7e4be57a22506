package io.github.sqlsense.analysis.internal.catalog;

import io.github.sqlsense.analysis.internal.collect.SortedTree;
import io.github.sqlsense.analysis.internal.collect.WordIndex;

/** All that DDL has defined at one point. Each field is immutable, so a copy takes constant time. */
public final class Contents {
    Registry<TableDef> tables = Registry.empty();
    Registry<CreatedType> types = Registry.empty();

    /** What was dropped or renamed, and so hides the user's catalog; true for what came from there. */
    Registry<Boolean> goneTables = Registry.empty();

    Registry<Boolean> goneDatabases = Registry.empty();

    /** What depends on what: see {@link Dependents}. */
    WordIndex dependents = WordIndex.EMPTY;

    /** For a stem of keys' names, a number below which all are taken. */
    SortedTree<String, Integer> counters = SortedTree.empty();

    /** Where the last script that chose a database left off. */
    SearchPath lastPath = SearchPath.NONE;

    long size;
    int script;
    int nextId;
    /** Whether a table is temporary, or ever was. */
    boolean hasTemporaries;

    Contents copy() {
        Contents copy = new Contents();
        copy.tables = tables;
        copy.types = types;
        copy.goneTables = goneTables;
        copy.goneDatabases = goneDatabases;
        copy.dependents = dependents;
        copy.counters = counters;
        copy.lastPath = lastPath;
        copy.size = size;
        copy.script = script;
        copy.nextId = nextId;
        copy.hasTemporaries = hasTemporaries;
        return copy;
    }
}
