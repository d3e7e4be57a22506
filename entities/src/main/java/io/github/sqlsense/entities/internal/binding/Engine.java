package io.github.sqlsense.entities.internal.binding;

import io.github.sqlsense.catalog.Catalog;
import io.github.sqlsense.core.internal.Builtins;
import io.github.sqlsense.core.internal.CatalogFold;
import io.github.sqlsense.core.internal.Name;
import io.github.sqlsense.entities.internal.model.Field;
import io.github.sqlsense.spi.Dialect;
import io.github.sqlsense.spi.Naming;
import io.github.sqlsense.spi.Semantics;
import io.github.sqlsense.spi.Semantics.Trait;
import io.github.sqlsense.spi.Semantics.Typing;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A dialect's facts, ready for use. It is immutable. */
public final class Engine {
    private final Naming naming;
    private final Semantics semantics;
    private final Builtins builtins;
    private final Set<String> niladic;
    private final Set<String> singleValued;
    private final Pattern pseudoColumns;
    private final Pattern systemTables;
    private final Pattern unsafeFunctions;
    private final Function<Catalog, CatalogFold> folds;

    /** Takes what makes a fold over a catalog, as each script gets its own. */
    public Engine(Dialect dialect, Function<Catalog, CatalogFold> folds) {
        this.folds = folds;
        naming = dialect.naming();
        semantics = dialect.semantics();
        builtins = Builtins.of(dialect);
        niladic = builtins.functions().keySet().stream()
                .filter(builtins::isNiladic)
                .collect(Collectors.toSet());
        singleValued = builtins.functions().entrySet().stream()
                .filter(function -> function.getValue().stream()
                        .noneMatch(signature -> signature.kind().equals("table")))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        pseudoColumns = anyOf(semantics.pseudoColumns());
        systemTables = anyOf(semantics.systemTables());
        unsafeFunctions = anyOf(semantics.unsafeFunctions());
    }

    /** Starts a script. With no catalog, only the script's own tables are known and no other is missing. */
    public Session open(@Nullable Catalog catalog) {
        return new Session(this, new RememberingCatalog(catalog), catalog != null);
    }

    CatalogFold fold(Catalog below) {
        return folds.apply(below);
    }

    public Naming naming() {
        return naming;
    }

    public Builtins builtins() {
        return builtins;
    }

    public boolean has(Trait trait) {
        return semantics.has(trait);
    }

    public Typing typing() {
        return semantics.typing();
    }

    public Name name(SqlNode node) {
        return Name.of(node, naming);
    }

    /** A name that is already as the engine stores it. */
    public Name stored(String name) {
        return Name.of(name, true, naming);
    }

    /** A new column, named by a node's last part. */
    public Field column(SqlNode nameNode) {
        Name name = name(nameNode);
        return column(name, name.size() - 1).declaredAt(nameNode);
    }

    public Field column(Name name, int part) {
        return Field.named(name.stored(naming, part), name.key(part));
    }

    public Field column(String storedName) {
        return Field.named(storedName, naming.key(storedName, true));
    }

    /** New columns for those of a node's parts that have a rule. */
    public List<Field> columns(SqlNode node, SqlRule rule) {
        List<Field> columns = new ArrayList<>(4);
        for (SqlNode name : node.parts(rule)) {
            columns.add(column(name));
        }
        return columns;
    }

    /** Whether a bare word is a call, as {@code current_date} is. */
    public boolean isNiladic(Name word) {
        return niladic.contains(
                naming.folding() == Naming.Folding.SENSITIVE ? word.last().toLowerCase(Locale.ROOT) : word.lastKey());
    }

    /** Whether a lower-case name is that of a built-in function that never gives a table. */
    public boolean givesOneValue(String function) {
        return singleValued.contains(function);
    }

    public boolean isPseudoColumn(String name) {
        return pseudoColumns.matcher(name).matches();
    }

    /** Whether a name, with or without its catalog, is the engine's own. */
    public boolean isSystemName(List<String> parts) {
        return systemTables.matcher(String.join(".", parts)).matches()
                || (parts.size() > 2 && isSystemName(parts.subList(1, parts.size())));
    }

    public boolean isUnsafeFunction(String name) {
        return unsafeFunctions.matcher(name).matches();
    }

    private static Pattern anyOf(List<String> names) {
        String choices = names.stream()
                .map(name -> Pattern.quote(name).replace("*", "\\E.*\\Q"))
                .collect(Collectors.joining("|"));
        return Pattern.compile(names.isEmpty() ? "(?!)" : choices, Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
    }
}
