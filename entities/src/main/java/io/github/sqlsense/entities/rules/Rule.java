package io.github.sqlsense.entities.rules;

import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.entities.Access;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Something that a platform does not want in SQL. {@link Rules} has ready ones, and {@link #of} makes your own:
 *
 * <pre>{@code
 * Rule noJars = Rule.of("no-jars", Resource.class, (jar, context) -> context.report(jar, "Ask for a shared jar."));
 * sql.withRule(noJars).check(text);
 * }</pre>
 *
 * An instance is immutable, and can be serialized if its check can.
 */
public final class Rule implements Serializable {
    private static final long serialVersionUID = 1;
    private static final Pattern CODE = Pattern.compile("[A-Za-z][\\w.-]*");

    /** How much a fault weighs. */
    public enum Severity {
        /** It is among the faults of {@code check}, and stops a gate. */
        ERROR,
        /** It is only among the warnings of {@code review}. */
        WARNING
    }

    /**
     * Looks at one node or one access. It is called from several threads.
     *
     * @param <T> what it looks at
     */
    @FunctionalInterface
    public interface Check<T> extends Serializable {
        /** Reports what is wrong with it, if anything is. */
        void check(T subject, RuleContext context);
    }

    private final String code;
    private final Severity severity;
    private final Checks checks;

    private Rule(String code, Severity severity, Checks checks) {
        if (!CODE.matcher(code).matches()) {
            throw new IllegalArgumentException(
                    "A rule's code must be one word, such as no-jars, but got '" + code + "'");
        }
        this.code = code;
        this.severity = severity;
        this.checks = checks;
    }

    private record Checks(
            @Nullable Check<Statement> statements, @Nullable Check<Access> accesses) implements Serializable {}

    /**
     * A rule that gives errors, and looks at every node of a class, at any depth. It does not see a statement that has
     * a syntax error.
     *
     * @param code the code of its diagnostics, such as {@code no-jars}
     * @throws IllegalArgumentException if the code is not a word of ASCII letters, digits, dots, dashes and underscores
     */
    public static <T extends AstNode> Rule of(String code, Class<T> type, Check<? super T> check) {
        Objects.requireNonNull(type);
        Objects.requireNonNull(check);
        return ofStatements(
                code, (statement, context) -> statement.findAll(type).forEach(node -> check.check(node, context)));
    }

    /** The same for a rule that looks at each statement of a script once, and not at those inside it. */
    public static Rule ofStatements(String code, Check<Statement> check) {
        return new Rule(code, Severity.ERROR, new Checks(Objects.requireNonNull(check), null));
    }

    /** The same for a rule that looks at each access of a script's trace, and not at its tree. */
    public static Rule ofAccesses(String code, Check<Access> check) {
        return new Rule(code, Severity.ERROR, new Checks(null, Objects.requireNonNull(check)));
    }

    /** The code of its diagnostics, by which a comment can silence them. */
    public String code() {
        return code;
    }

    /** How much its faults weigh. */
    public Severity severity() {
        return severity;
    }

    /** A copy whose faults weigh otherwise. */
    public Rule withSeverity(Severity changed) {
        return new Rule(code, Objects.requireNonNull(changed), checks);
    }

    /** What it does with each statement of a script, if it looks at the tree. */
    public Optional<Check<Statement>> statementCheck() {
        return Optional.ofNullable(checks.statements());
    }

    /** What it does with each access, if it looks at those. */
    public Optional<Check<Access>> accessCheck() {
        return Optional.ofNullable(checks.accesses());
    }
}
