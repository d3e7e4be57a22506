package io.github.sqlsense.entities.rules;

import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.NamedTable;
import io.github.sqlsense.catalog.Table;
import io.github.sqlsense.syntax.Position;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a rule can ask about the statement at hand, and where it reports. Only the library implements it. */
public interface RuleContext {
    /** Reports a fault at a node. */
    void report(AstNode node, String message);

    /** Reports a fault at a place, such as that of an access. */
    void report(Position position, String message);

    /** Reports a fault at a node, with a text that would cure it in the node's place. */
    void report(AstNode node, String message, String replacement);

    /** What the catalog or the script says of a table or view; empty for a CTE, and for what is not known. */
    Optional<Table> table(NamedTable table);

    /** The columns by which a table is known to be partitioned. */
    List<String> partitionColumns(NamedTable table);

    /** The language that messages should have. */
    Locale locale();
}
