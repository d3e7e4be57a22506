package io.github.sqlsense.analysis.internal.typing;

import io.github.sqlsense.analysis.internal.type.FactLine;
import io.github.sqlsense.analysis.internal.type.TypeTable;
import io.github.sqlsense.core.internal.Builtins;
import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.Lists;
import io.github.sqlsense.core.internal.Resources;
import io.github.sqlsense.core.internal.Signature;
import io.github.sqlsense.core.internal.profile.Profile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** All that an engine knows of types, in some modes. A function's lines are read when it is first called. */
public final class TypeSystem {
    private final TypeTable types;
    private final TypeRules rules;
    private final Set<String> modes;
    private final TypingFacts facts;
    private final List<String> typeNames;
    private final Conversions conversions;
    private final Map<String, List<Signature>> functionLines;
    private final Map<String, List<Signature>> operatorLines = new LinkedHashMap<>();
    private final Map<String, List<Overload>> functions = new ConcurrentHashMap<>();
    private final Map<String, List<Overload>> operators = new ConcurrentHashMap<>();

    private record Loaded(TypeRules rules, Map<Set<String>, TypeSystem> systems) {}

    private TypeSystem(Language language, TypeRules rules, Set<String> modes) {
        this.rules = rules;
        this.modes = modes;
        types = TypeTable.of(language);
        facts = new TypingFacts(text(language, "typing.txt", "levels.txt"), types, modes, rules.knownModes());
        conversions = new Conversions(types, facts, rules);
        functionLines = Builtins.of(language.dialect()).functions();
        typeNames = Builtins.of(language.dialect()).types();
        Signature.readTyped(text(language, "operators.txt", "level-operators.txt"), operatorLines);
    }

    private String text(Language language, String own, String byLevel) {
        return rules instanceof LevelRules ? Resources.requiredText(TypeSystem.class, byLevel) : language.text(own);
    }

    /** Those of a dialect with no class for them. */
    private static TypeRules ownRules(Language language) {
        boolean tabled = FactLine.of("typing.txt", language.text("typing.txt")).stream()
                .anyMatch(line -> line.key().equals("literal"));
        return tabled ? new TypeRules() {} : new LevelRules(language.dialect().semantics());
    }

    public static TypeSystem of(Language language, Profile profile) {
        return of(language, loaded(language).rules.modes(profile));
    }

    public static TypeSystem of(Language language, Set<String> modes) {
        Loaded loaded = loaded(language);
        return loaded.systems.computeIfAbsent(modes, key -> new TypeSystem(language, loaded.rules, key));
    }

    private static Loaded loaded(Language language) {
        return language.derived(
                Loaded.class,
                key -> new Loaded(
                        key.dialect() instanceof TypeRules.Source source ? source.typeRules() : ownRules(key),
                        new ConcurrentHashMap<>()));
    }

    public TypeTable types() {
        return types;
    }

    public TypeRules rules() {
        return rules;
    }

    public TypingFacts facts() {
        return facts;
    }

    public Conversions conversions() {
        return conversions;
    }

    public boolean isIn(String mode) {
        return modes.contains(mode);
    }

    /** The lower-case names of the built-in functions, of all releases. */
    public Set<String> functionNames() {
        return functionLines.keySet();
    }

    /** The lower-case names of the engine's types; empty if it lists none. */
    public List<String> typeNames() {
        return typeNames;
    }

    public Set<String> operatorNames() {
        return operatorLines.keySet();
    }

    /** The overloads of the built-in function of a lower-case name; empty if there is none. */
    public List<Overload> function(String name, Profile profile) {
        return inRelease(overloads(name, functionLines, functions), profile);
    }

    /** The overloads of an operator; empty if the engine's file says nothing of it. */
    public List<Overload> operator(String symbol, Profile profile) {
        return inRelease(overloads(symbol, operatorLines, operators), profile);
    }

    /** Its overloads in all releases. */
    List<Overload> operator(String symbol) {
        return overloads(symbol, operatorLines, operators);
    }

    private static List<Overload> inRelease(List<Overload> overloads, Profile profile) {
        return Lists.all(overloads, each -> each.isIn(profile))
                ? overloads
                : Lists.filter(overloads, each -> each.isIn(profile));
    }

    private List<Overload> overloads(
            String name, Map<String, List<Signature>> lines, Map<String, List<Overload>> read) {
        List<Overload> known = read.get(name);
        List<Signature> signatures = known == null ? lines.get(name) : null;
        if (signatures == null) {
            return known == null ? List.of() : known;
        }
        List<Overload> overloads = new ArrayList<>();
        for (Signature signature : signatures) {
            String mode = signature.flag("mode");
            if (mode == null || TypingFacts.holds(mode, modes, rules.knownModes())) {
                overloads.add(Overload.read(signature, this));
            }
        }
        read.put(name, overloads);
        return overloads;
    }
}
