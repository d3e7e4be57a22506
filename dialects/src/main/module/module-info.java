/**
 * Lets one {@code requires} bring the whole library, as a build puts only required jars on the module path. It is open
 * so that core can read the dialects' resources.
 */
open module io.github.sqlsense {
    requires transitive io.github.sqlsense.analysis;
    requires transitive io.github.sqlsense.ast;
    requires transitive io.github.sqlsense.completion;
    requires transitive io.github.sqlsense.core;
    requires transitive io.github.sqlsense.entities;
    requires transitive io.github.sqlsense.formatter;
    requires transitive io.github.sqlsense.grammars;
    requires transitive io.github.sqlsense.schema;
    requires transitive io.github.sqlsense.splitter;
    requires transitive java.sql;
    requires transitive org.antlr.antlr4.runtime;

    exports io.github.sqlsense;

    uses io.github.sqlsense.spi.Dialect;
}
