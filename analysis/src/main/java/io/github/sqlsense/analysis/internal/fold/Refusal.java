package io.github.sqlsense.analysis.internal.fold;

import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.core.internal.errors.Messages;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.Position;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Why a statement cannot be applied. The code is also the key of its message, up to any dot. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final String TOO_LARGE = "too-large";

    private final String key;
    private final Position position;
    private final String[] arguments;

    Refusal(String key, AstNode place, String... arguments) {
        super(key, null, false, false);
        this.key = key;
        this.position = place.position();
        this.arguments = arguments.clone();
    }

    static Refusal of(String code, AstNode place, List<String> name) {
        return new Refusal(code, place, String.join(".", name));
    }

    static Refusal tooLarge(String what, AstNode place, long limit) {
        return new Refusal(TOO_LARGE + "." + what, place, String.valueOf(limit));
    }

    /** Whether the engine may well have applied the statement, which is only past a limit of ours. */
    public boolean isLimit() {
        return key.contains(TOO_LARGE);
    }

    public Diagnostic toDiagnostic(Locale locale) {
        Object[] shown = Arrays.stream(arguments).map(Messages::excerpt).toArray();
        return new Diagnostic(
                key.split("\\.", -1)[0], new Messages(Refusal.class, locale).format(key, shown), position);
    }
}
