package io.github.sqlsense.analysis.internal.engine;

import io.github.sqlsense.ast.Name;
import io.github.sqlsense.core.internal.Builtins;
import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.spi.Dialect;
import io.github.sqlsense.spi.Naming;
import io.github.sqlsense.spi.Semantics;
import io.github.sqlsense.spi.Semantics.Trait;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What a dialect's spec and files say of names and scopes, ready for use. It is immutable. */
public final class Engine {
    private final Naming naming;
    private final Semantics semantics;
    private final Builtins builtins;
    private final BindingFacts facts;
    private final Set<String> niladic = new HashSet<>();
    private final Set<String> aggregates = new HashSet<>();
    private final Set<String> singleValued = new HashSet<>();
    private final NamePatterns pseudoColumns;
    private final NamePatterns unsafeFunctions;

    private Engine(Language language) {
        Dialect dialect = language.dialect();
        naming = dialect.naming();
        semantics = dialect.semantics();
        builtins = Builtins.of(dialect);
        facts = new BindingFacts(dialect.name() + "/" + BindingFacts.FILE, language.text(BindingFacts.FILE));
        builtins.functions().forEach((name, signatures) -> {
            if (builtins.isNiladic(name)) {
                niladic.add(name);
            }
            if (signatures.stream().anyMatch(signature -> signature.kind().equals("aggregate"))) {
                aggregates.add(name);
            }
            if (signatures.stream().noneMatch(signature -> signature.kind().equals("table"))) {
                singleValued.add(name);
            }
        });
        niladic.addAll(facts.bareFunctions());
        pseudoColumns = NamePatterns.of(semantics.pseudoColumns());
        unsafeFunctions = NamePatterns.of(semantics.unsafeFunctions());
    }

    public static Engine of(Language language) {
        return language.derived(Engine.class, Engine::new);
    }

    public Naming naming() {
        return naming;
    }

    public Builtins builtins() {
        return builtins;
    }

    public BindingFacts facts() {
        return facts;
    }

    public boolean has(Trait trait) {
        return semantics.has(trait);
    }

    /** A name that is already as the engine stores it. */
    public QualifiedName stored(String name) {
        return QualifiedName.of(name, true, naming);
    }

    /** A part of a name as the engine would store it: folded where it folds, and else as written. */
    public String stored(Name name, int part) {
        return (naming.storesKeys() ? name.keys() : name.parts()).get(part);
    }

    /** The last part of a function's name as the lists of built-in functions spell it. */
    public String functionKey(Name name) {
        return naming.folding() == Naming.Folding.SENSITIVE ? name.last().toLowerCase(Locale.ROOT) : name.lastKey();
    }

    /** The same for a name without a qualifier; empty for any other. */
    public String builtInKey(Name name) {
        return name.parts().size() == 1 ? functionKey(name) : "";
    }

    /** Whether a bare word is a call, as {@code current_date} is. */
    public boolean isNiladic(Name word) {
        return niladic.contains(functionKey(word));
    }

    public boolean isAggregate(String function) {
        return aggregates.contains(function);
    }

    /** Whether a lower-case name is that of a built-in function that never gives a table. */
    public boolean givesOneValue(String function) {
        return singleValued.contains(function);
    }

    public boolean isPseudoColumn(String name) {
        return pseudoColumns.matches(name);
    }

    public boolean isUnsafeFunction(String name) {
        return unsafeFunctions.matches(name);
    }

    /** A table's or database's name as a catalog takes it. */
    public List<String> key(QualifiedName name) {
        return has(Trait.CASED_TABLES) ? name.parts() : name.keys();
    }
}
