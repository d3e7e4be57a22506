package io.github.sqlsense.core.internal;

import io.github.sqlsense.core.internal.parse.Automaton;
import io.github.sqlsense.core.internal.parse.Parser;
import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.core.internal.profile.StatementWords;
import io.github.sqlsense.core.internal.profile.VersionedDialect;
import io.github.sqlsense.core.internal.scan.Alphabet;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.core.internal.tree.NodeLabels;
import io.github.sqlsense.spi.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A dialect, loaded for one profile. An instance is light: all that is worked out once is shared by every thread, and
 * by every profile with the same release and syntax. Token types and states are numbered for that syntax alone.
 */
public final class Language {
    private final Profile profile;
    private final Syntax syntax;
    private volatile @Nullable List<Language> delegates;
    private volatile @Nullable List<Language> otherReleases;

    private Language(Profile profile, Syntax syntax) {
        this.profile = profile;
        this.syntax = syntax;
    }

    public static Language of(Profile profile) {
        return new Language(profile, Grammar.syntaxOf(profile));
    }

    /** The same dialect, under the version and the values that the user gave. */
    public Language under(Settings settings) {
        boolean plain = settings.version() == null && settings.values().isEmpty();
        return plain && profile.isPlain() ? this : of(Profile.start(dialect(), settings));
    }

    /** The language in which a script starts. */
    public Language forScript(String text) {
        Profile first = dialect() instanceof VersionedDialect versioned ? versioned.forScript(profile, text) : profile;
        return first == profile ? this : of(first);
    }

    /** The language of the statement after this one, which differs if this one changes a setting. */
    public Language after(String text, Tokens statement) {
        Language read = statement.language();
        if (!(dialect() instanceof VersionedDialect versioned)
                || !(read == null ? this : read).syntax.settingVerbs.get(statement.type(0))
                || statement.overflowed()) {
            return this;
        }
        Profile next = versioned.after(profile, new StatementWords(text, statement));
        if (next == profile) {
            return this;
        }
        return next.syntaxFeatures() == profile.syntaxFeatures() ? new Language(next, syntax) : of(next);
    }

    /** The languages that read statements in this one's place, in the order in which to try them; mostly none. */
    public List<Language> delegates() {
        List<Language> known = delegates;
        if (known == null) {
            known = load(dialect() instanceof VersionedDialect versioned ? versioned.delegates(profile) : List.of());
            delegates = known;
        }
        return known;
    }

    /**
     * The same dialect and settings under its other known releases: the later ones, then the earlier; nearest first.
     */
    public List<Language> otherReleases() {
        List<Language> known = otherReleases;
        if (known == null) {
            known = load(profile.otherReleases());
            otherReleases = known;
        }
        return known;
    }

    /** The grammar with the syntax of every release, and its marks. It is read anew. */
    public Automaton allReleases() {
        return Grammar.of(dialect()).readAllReleases();
    }

    private static List<Language> load(List<Profile> profiles) {
        List<Language> languages = new ArrayList<>();
        for (Profile each : profiles) {
            languages.add(of(each));
        }
        return List.copyOf(languages);
    }

    public Profile profile() {
        return profile;
    }

    public Dialect dialect() {
        return profile.dialect();
    }

    public Parser parser() {
        return syntax.parser;
    }

    public Automaton automaton() {
        return syntax.parser.automaton();
    }

    public TokenTypes types() {
        return syntax.types;
    }

    public NodeLabels nodeLabels() {
        NodeLabels known = syntax.nodeLabels;
        if (known == null) {
            known = new NodeLabels(automaton());
            syntax.nodeLabels = known;
        }
        return known;
    }

    public Alphabet alphabet() {
        return syntax.alphabet;
    }

    /**
     * A service's own immutable tables, made on first use. They may depend on the release and the syntax, but on no
     * other setting.
     */
    public <T> T derived(Class<T> type, Function<Language, T> make) {
        Object known = syntax.derived.get(type);
        if (known == null) {
            T made = make.apply(this);
            known = syntax.derived.putIfAbsent(type, made);
            if (known == null) {
                return made;
            }
        }
        return type.cast(known);
    }

    /** A text in the dialect's resource folder; empty if there is none. */
    public String text(String file) {
        return Resources.text(dialect().getClass(), Resources.pathOf(dialect(), file));
    }
}
