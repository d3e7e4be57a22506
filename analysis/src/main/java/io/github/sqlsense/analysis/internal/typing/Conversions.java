package io.github.sqlsense.analysis.internal.typing;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.type.Member;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.type.TypeTable;
import io.github.sqlsense.analysis.internal.typing.TypingFacts.Table;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which types an engine mixes, and what comes of it. An unknown type mixes with all, and gives an unknown one. */
public final class Conversions {
    private final TypeTable types;
    private final TypingFacts facts;
    private final TypeRules rules;
    private final int mostDigits;
    private final TypeSet absorbed;

    Conversions(TypeTable types, TypingFacts facts, TypeRules rules) {
        this.types = types;
        this.facts = facts;
        this.rules = rules;
        absorbed = facts.set(facts.value(Rule.TEXT_ABSORBS));
        mostDigits = facts.has(Rule.DECIMAL_DIGITS) ? Integer.parseInt(facts.value(Rule.DECIMAL_DIGITS)) : 0;
    }

    public TypeTable types() {
        return types;
    }

    /** The type of a CASE's branches or an array's elements; null if the engine finds none. */
    public @Nullable Type common(Type first, Type second) {
        return common(Table.WIDEN, first, second);
    }

    /** The type of a column of a set operation; null if the engine finds none. */
    public @Nullable Type united(Type first, Type second) {
        return common(facts.has(Table.UNITE) ? Table.UNITE : Table.WIDEN, first, second);
    }

    private @Nullable Type common(Table table, Type first, Type second) {
        boolean same = first.isNested() ? first.sharesMembers(second) : first.isSameAs(second);
        // A set operation stores its rows, which may change even a type that both branches have.
        Type stored = same && table == Table.UNITE && first.isKnown() && !first.isNested()
                ? rules.common(this, table, first, second)
                : null;
        Type common = stored != null ? stored : same ? first : mixed(table, first.resolved(), second.resolved());
        return common == null ? null : common.withNullable(first.isNullable() || second.isNullable());
    }

    private @Nullable Type mixed(Table table, Type first, Type second) {
        if (!first.isKnown() || !second.isKnown()) {
            return Type.UNKNOWN;
        }
        Type special = rules.common(this, table, first, second);
        if (special != null) {
            return special;
        }
        if (first.kind() == Kind.NULL || second.kind() == Kind.NULL) {
            return first.kind() == Kind.NULL ? second : first;
        }
        if (first.isNested() && first.kind() == second.kind()) {
            return memberwise(table, first, second);
        }

        if ((first.kind() == Kind.TEXT && absorbed.has(second))
                || (second.kind() == Kind.TEXT && absorbed.has(first))) {
            return first.kind() == Kind.TEXT ? first : second;
        }
        Type target = nearest(chain(table, first), chain(table, second));
        return target == null ? null : widest(as(first, target), as(second, target));
    }

    private @Nullable Type memberwise(Table table, Type first, Type second) {
        if (first.members().isEmpty() || second.members().isEmpty()) {
            return first.members().isEmpty() ? first : second;
        }
        if (first.members().size() != second.members().size()) {
            return null;
        }
        List<Member> members = new ArrayList<>();
        for (Member member : first.members()) {
            Member other = second.members().get(members.size());
            Type type = common(table, member.type(), other.type());
            boolean alike = member.name().equalsIgnoreCase(other.name());
            if (type == null || (!alike && facts.has(Rule.STRUCTS_BY_NAME))) {
                return null;
            }
            members.add(new Member(alike || !facts.has(Rule.MIXED_NAMES_DROPPED) ? member.name() : "", type));
        }
        return first.withMembers(members);
    }

    private List<Type> chain(Table table, Type type) {
        TypeSet targets = facts.targets(table, type);
        List<Type> chain =
                new ArrayList<>(targets == null ? 1 : 1 + targets.listed().size());
        chain.add(type);
        if (targets != null) {
            chain.addAll(targets.listed());
        }
        return chain;
    }

    /** Of the types in both chains, the one that takes the fewest steps. */
    private static @Nullable Type nearest(List<Type> first, List<Type> second) {
        Type nearest = null;
        int least = Integer.MAX_VALUE;
        for (int one = 0; one < first.size(); one++) {
            for (int other = 0; other < second.size(); other++) {
                int steps = one == 0 || other == 0 ? one + other : first.size() + second.size() + one + other;
                if (steps < least && isOneType(first.get(one), second.get(other))) {
                    least = steps;
                    nearest = first.get(one);
                }
            }
        }
        return nearest;
    }

    static boolean isOneType(Type first, Type second) {
        return first.spec().family().equals(second.spec().family())
                && first.origin().equals(second.origin());
    }

    /** A type as another: an integer as a decimal has its digits, and a text or a time keeps its size. */
    public Type as(Type from, Type to) {
        if (isOneType(from, to)) {
            return from;
        }
        Type converted = to.withNullable(from.isNullable());
        if (to.kind() == Kind.DECIMAL && facts.digits(from) > 0) {
            return converted.withSizes(facts.digits(from), 0);
        }
        if (!to.spec().isSized() || facts.has(Rule.MIXED_SIZES_DROPPED)) {
            return converted;
        }
        boolean alike = from.kind() == to.kind() || (from.isTemporal() && to.isTemporal());
        if (alike && from.precision().isPresent()) {
            return converted.withSizes(from.precisionOr(0));
        }
        return from.kind() == Kind.DATE && to.isTemporal() && to.precision().isPresent()
                ? converted.withSizes(0)
                : converted;
    }

    /** Of two sizes of one type, one that holds both. */
    private Type widest(Type first, Type second) {
        if (first.isSameAs(second) || !first.spec().isSized()) {
            return first;
        }
        if (facts.has(Rule.MIXED_SIZES_DROPPED)
                || first.precision().isEmpty()
                || second.precision().isEmpty()) {
            return first.withSizes();
        }
        if (first.kind() != Kind.DECIMAL) {
            return first.precisionOr(0) >= second.precisionOr(0) ? first : second;
        }
        int scale = Math.max(first.scaleOr(0), second.scaleOr(0));
        int whole = Math.max(first.precisionOr(0) - first.scaleOr(0), second.precisionOr(0) - second.scaleOr(0));
        if (mostDigits == 0 || whole + scale <= mostDigits) {
            return first.withSizes((long) whole + scale, scale);
        }
        return first.withSizes(
                mostDigits, facts.has(Rule.WIDENING_KEEPS_INTEGERS) ? Math.max(0, mostDigits - whole) : scale);
    }

    /** A computed decimal, cut to the digits that the engine has. */
    public Type decimal(long precision, long scale) {
        Type decimal = types.get("decimal");
        if (mostDigits == 0) {
            return decimal;
        }
        if (precision <= mostDigits) {
            return decimal.withSizes(precision, scale);
        }
        long least = facts.has(Rule.LEAST_SCALE) ? Long.parseLong(facts.value(Rule.LEAST_SCALE)) : mostDigits;
        return decimal.withSizes(mostDigits, Math.max(mostDigits - (precision - scale), Math.min(scale, least)));
    }

    /** Whether {@code =} and {@code <} take the two. */
    public boolean compares(Type left, Type right) {
        Type first = left.resolved();
        Type second = right.resolved();
        Boolean special =
                (first.isKnown() && second.isKnown()) ? rules.allows(this, Table.COMPARE, first, second) : null;
        if (special != null) {
            return special;
        }
        if (first.isNested() && first.kind() == second.kind()) {
            return allowsMembers(Table.COMPARE, first, second);
        }
        return isOneType(first, second)
                || leads(Table.COMPARE, first, second)
                || leads(Table.COMPARE, second, first)
                || common(first, second) != null;
    }

    /** Whether a value is taken as an argument ({@code CONVERT}), stored ({@code ASSIGN}) or cast ({@code CAST}). */
    public boolean allows(Table table, Type value, Type target) {
        Type from = value.resolved();
        Type to = target.resolved();
        if (!from.isKnown() || !to.isKnown() || from.kind() == Kind.NULL) {
            return true;
        }
        Boolean special = rules.allows(this, table, from, to);
        if (special != null) {
            return special;
        }
        if (from.isNested() && from.kind() == to.kind()) {
            return allowsMembers(table, from, to);
        }
        boolean unsaid = table == Table.CONVERT ? !facts.has(table) : facts.targets(table, from) == null;
        return isOneType(from, to)
                || unsaid
                || leads(table, from, to)
                || (table == Table.CAST && (leads(Table.ASSIGN, from, to) || leads(Table.CONVERT, from, to)));
    }

    private boolean allowsMembers(Table table, Type from, Type to) {
        if (from.members().isEmpty() || to.members().isEmpty() || from.sharesMembers(to)) {
            return true;
        }
        boolean allowed = from.members().size() == to.members().size();
        for (int index = 0; allowed && index < from.members().size(); index++) {
            allowed = table == Table.COMPARE
                    ? compares(from.member(index), to.member(index))
                    : allows(table, from.member(index), to.member(index));
        }
        return allowed;
    }

    private boolean leads(Table table, Type from, Type to) {
        TypeSet targets = facts.targets(table, from);
        return targets != null && targets.has(to);
    }

    /** Whether a value of the type may stand in WHERE. */
    public boolean isCondition(Type type) {
        return !type.isKnown()
                || type.kind() == Kind.NULL
                || facts.conditions().listed().isEmpty()
                || facts.conditions().has(type.resolved());
    }
}
