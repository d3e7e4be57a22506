package io.github.sqlsense.splitter.internal;

import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.core.internal.profile.VersionedDialect;
import io.github.sqlsense.core.internal.scan.Masks;
import io.github.sqlsense.core.internal.scan.Scanner;
import io.github.sqlsense.core.internal.scan.Scanner.Stop;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.splitter.StatementKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Goes through a script one statement at a time, and follows the settings that change its language. Empty statements
 * are passed over. It reads tokens alone, unless it must choose a dialect or do without semicolons.
 */
public final class Splitter {
    private static final int FIRST_ROOM = 512;

    private final String text;
    private final Settings settings;
    private final Tokens tokens;
    private final Scanner scanner;
    /** The script's dialect under the settings so far. */
    private Language session;
    /** The language that the scanner is in. */
    private Language language;
    /** Whether it keeps to one language and to semicolons, as a trial does. */
    private boolean plain;

    private @Nullable BlockRules blockRules;
    private @Nullable OpenBlocks blocks;
    /** Tokens that were scanned in the hope of a closing bracket or END, and belong to later statements. */
    private @Nullable Tokens backlog;

    private int backlogRead;
    private Stop stopAfterBacklog = Stop.TEXT_END;
    private boolean finished;

    public Splitter(Language language, String text, Settings settings) {
        this(language, text, settings, null);
    }

    /** The sink is told of every token as it is scanned, hidden ones too. */
    public Splitter(Language language, String text, Settings settings, Scanner.@Nullable Sink sink) {
        this.text = Masks.apply(text, settings);
        this.settings = settings;
        this.session = language.forScript(text);
        this.language = session;
        int limit = settings.limits().maxStatementTokens();
        tokens = new Tokens(Math.min(Math.min(text.length() / 3 + 2, FIRST_ROOM), limit), limit);
        scanner = new Scanner(this.text, session.alphabet(), settings.templates(), tokens, sink);
        scanner.passThrough(settings.templateOptions().passThrough());
    }

    static Splitter plain(Language language, String text, String delimiter, Settings settings) {
        Splitter splitter = new Splitter(language, text, settings);
        splitter.plain = true;
        splitter.scanner.delimiter(delimiter);
        return splitter;
    }

    /**
     * For a caller that wants only the settings before an index, and what is defined there: see
     * {@link Scanner#skimUpTo}.
     */
    public Splitter skimmingUpTo(int index) {
        scanner.skimUpTo(session.dialect() instanceof VersionedDialect && !settings.optionalSemicolons() ? index : 0);
        return this;
    }

    /** Moves to the next statement; false if there is none. */
    public boolean next() {
        while (!finished) {
            scanner.nextStatement();
            if (backlog == null && !plain) {
                prepare();
            }
            Stop stop = scan();
            if (stop == Stop.SEMICOLON && tokens.count() > 1) {
                stop = extend();
            }
            finished = stop == Stop.TEXT_END;
            if (tokens.count() > 1 || (tokens.count() == 1 && tokens.type(0) != TokenTypes.SEMICOLON)) {
                tokens.language(language);
                session = plain ? session : session.after(text, tokens);
                return true;
            }
        }
        return false;
    }

    /** The statement's tokens, until {@link #next} is called again. */
    public Tokens tokens() {
        return tokens;
    }

    /** The release and settings that the statements so far leave for the next. */
    public Profile nextProfile() {
        return session.profile();
    }

    /** The statement's language, whose types its tokens have. */
    public Language language() {
        return language;
    }

    /** How far the text has been scanned. */
    int position() {
        return scanner.position();
    }

    public int start() {
        return scanner.statementStart();
    }

    public int end() {
        return scanner.statementEnd();
    }

    public StatementKind kind() {
        return Kinds.of(tokens, language.types());
    }

    /** Sets the scanner to the next statement's language, and to its end if that is no semicolon. */
    private void prepare() {
        Language chosen = session;
        if (settings.optionalSemicolons() || !session.delegates().isEmpty()) {
            Trial trial = bestTrial();
            int end = settings.optionalSemicolons() ? UnmarkedEnds.find(trial) : UnmarkedEnds.NONE;
            scanner.endAt(end == UnmarkedEnds.NONE ? text.length() : end);
            chosen = trial.language;
        }
        if (chosen != language) {
            blocks = null;
            blockRules = null;
            language = chosen;
            scanner.switchTo(chosen.alphabet());
        }
    }

    /** The first language that takes the statement, or else the one that gets furthest. */
    private Trial bestTrial() {
        List<Language> delegates = session.delegates();
        Trial best = trial(delegates.isEmpty() ? session : delegates.get(0));
        for (int index = 1; index < delegates.size() && best.reach() < Integer.MAX_VALUE; index++) {
            Trial next = trial(delegates.get(index));
            if (next.reach() > best.reach()
                    && session.dialect() instanceof VersionedDialect dialect
                    && dialect.mayDelegate(next.language.profile(), next.words())) {
                best = next;
            }
        }
        return best;
    }

    private Trial trial(Language candidate) {
        return Trial.of(
                candidate,
                text,
                scanner.position(),
                scanner.delimiter(),
                settings,
                trial -> !settings.optionalSemicolons() || UnmarkedEnds.find(trial) != UnmarkedEnds.NONE);
    }

    private Stop scan() {
        if (backlog == null) {
            return scanner.scan();
        }
        while (backlogRead < backlog.count()) {
            tokens.add(backlog, backlogRead++);
            if (backlog.type(backlogRead - 1) == TokenTypes.SEMICOLON && backlogRead < backlog.count()) {
                return Stop.SEMICOLON;
            }
        }
        backlog = null;
        return stopAfterBacklog;
    }

    /** Takes in the semicolons that stand inside a block. */
    private Stop extend() {
        BlockRules rules = blockRules == null ? language.derived(BlockRules.class, BlockRules::new) : blockRules;
        blockRules = rules;
        if (backlog == null && !rules.bracketHosts.isEmpty()) {
            int opener = unclosedBracket();
            if (opener >= 0 && rules.bracketHosts.precede(tokens, opener)) {
                return extendBracket(opener);
            }
        }
        if (rules.hosts.isEmpty() || !rules.mayOpen(tokens)) {
            return Stop.SEMICOLON;
        }
        blocks = blocks == null ? new OpenBlocks(rules, tokens) : blocks;
        blocks.reset();
        Stop stop = Stop.SEMICOLON;
        boolean inBlock = blocks.remainAfter(0);
        // Where the client has a delimiter of its own, that ends a body, whatever the body looks like.
        boolean delimited = inBlock && scanner.hasDelimiter();
        int doubtfulEnd = 0;
        while (inBlock && stop == Stop.SEMICOLON) {
            if (!delimited && doubtfulEnd == 0 && blocks.mayHaveEnded()) {
                if (backlog != null) {
                    return stop;
                }
                doubtfulEnd = tokens.count();
            }
            int from = tokens.count();
            stop = scan();
            inBlock = delimited || (!tokens.overflowed() && blocks.remainAfter(from));
        }
        return inBlock && doubtfulEnd > 0 ? cutAt(doubtfulEnd, stop) : stop;
    }

    /** The outermost bracket that is still open, or -1. */
    private int unclosedBracket() {
        int opener = -1;
        int depth = 0;
        for (int index = 0; index < tokens.count(); index++) {
            if (tokens.type(index) == TokenTypes.OPEN && depth++ == 0) {
                opener = index;
            } else if (tokens.type(index) == TokenTypes.CLOSE && depth > 0) {
                depth--;
            }
        }
        return depth > 0 ? opener : -1;
    }

    /**
     * Goes on to the semicolon after the bracket closes. If it never does, the statement ends at its first semicolon.
     */
    private Stop extendBracket(int opener) {
        int firstEnd = tokens.count();
        Stop stop = Stop.SEMICOLON;
        int depth = 0;
        for (int index = opener; index < tokens.count(); index++) {
            depth += tokens.type(index) == TokenTypes.OPEN ? 1 : tokens.type(index) == TokenTypes.CLOSE ? -1 : 0;
            if (depth == 0) {
                return stop;
            }
            if (index + 1 == tokens.count() && stop == Stop.SEMICOLON) {
                stop = scan();
            }
        }
        return cutAt(firstEnd, stop);
    }

    /** Ends the statement after some tokens, and keeps the rest for later ones. */
    private Stop cutAt(int kept, Stop stop) {
        backlog = new Tokens(tokens.count() - kept, Integer.MAX_VALUE);
        for (int index = kept; index < tokens.count(); index++) {
            backlog.add(tokens, index);
        }
        backlogRead = 0;
        stopAfterBacklog = stop;
        tokens.truncate(kept);
        return Stop.SEMICOLON;
    }
}
