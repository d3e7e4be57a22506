package io.github.sqlsense.analysis.internal.check;

import io.github.sqlsense.analysis.internal.infer.Constants;
import io.github.sqlsense.analysis.internal.scope.Binding;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.Scope;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.typing.Overload;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Cast;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.DataType;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.FieldAccess;
import io.github.sqlsense.ast.FunctionCall;
import io.github.sqlsense.ast.Literal;
import io.github.sqlsense.ast.Logical;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Operation;
import io.github.sqlsense.ast.Query;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/**
 * The keys of one GROUP BY. Expressions are compared by a hash that ignores what some engine may ignore: the order of
 * operands, casts, and the qualifiers and spelling of names. A collision costs only a missed fault.
 */
final class GroupKeys {
    private static final int DEEPEST = 100;
    private static final long ODD = 0x9E3779B97F4A7C15L;

    private final BoundStatement bound;
    private final Set<Field> columns = new HashSet<>();
    private final Set<Long> expressions = new HashSet<>();
    private final IdentityHashMap<AstNode, Long> hashes = new IdentityHashMap<>(4);

    GroupKeys(BoundStatement bound) {
        this.bound = bound;
    }

    /** The columns that have one value in each group. More may be added. */
    Set<Field> columns() {
        return columns;
    }

    void add(Expression key) {
        Expression bare = key;
        while (bare instanceof Cast cast && isOwnType(cast)) {
            bare = cast.operand();
        }
        Binding binding = bare instanceof ColumnReference reference ? bound.binding(reference.name()) : null;
        if (binding != null && binding.isColumn() && binding.path().isEmpty()) {
            columns.add(binding.field());
        } else {
            expressions.add(hash(key, 0));
        }
    }

    private boolean isOwnType(Cast cast) {
        Type from = bound.inference().typeOf(cast.operand());
        return !from.isKnown() || from.isSameAs(bound.inference().typeOf(cast));
    }

    boolean has(Binding binding) {
        long hash = binding.field().key().hashCode();
        for (String field : expressions.isEmpty() ? List.<String>of() : binding.path()) {
            hash = mixed(hash + field.toLowerCase(Locale.ROOT).hashCode());
            if (expressions.contains(hash)) {
                return true;
            }
        }
        return columns.contains(binding.field());
    }

    /**
     * How many of a node's children a key covers from the left: all, or some as {@code a + b} does of {@code a + b +
     * c}.
     */
    int covered(AstNode node, List<AstNode> children) {
        if (expressions.isEmpty() || !(node instanceof Expression)) {
            return 0;
        }
        if (expressions.contains(hash(node, 0))) {
            return children.size();
        }
        int covered = 0;
        if (node instanceof Operation || node instanceof Logical) {
            long sum = 0;
            for (int index = 0; index < children.size(); index++) {
                sum += hash(children.get(index), 0) + operator(node, index);
                covered = expressions.contains(mixed(sum)) && index > 0 ? index + 1 : covered;
            }
        }
        return covered;
    }

    private long hash(AstNode node, int depth) {
        Long known = hashes.get(node);
        if (known == null) {
            known = depth > DEEPEST ? 0 : computed(node, depth);
            hashes.put(node, known);
        }
        return known;
    }

    private long computed(AstNode node, int depth) {
        if (node instanceof ColumnReference reference) {
            return ofColumn(reference, depth);
        }
        if (node instanceof FieldAccess access) {
            return mixed(hash(access.operand(), depth + 1)
                    + access.field().last().toLowerCase(Locale.ROOT).hashCode());
        }
        long sum = node instanceof Operation || node instanceof Logical ? 0 : ofItself(node);
        List<AstNode> children = node instanceof Query ? List.of() : node.children();
        for (int index = 0; index < children.size(); index++) {
            AstNode child = children.get(index);
            sum += child instanceof Name || child instanceof DataType
                    ? 0
                    : hash(child, depth + 1) + operator(node, index);
        }
        return mixed(sum);
    }

    private long ofColumn(ColumnReference reference, int depth) {
        Binding binding = bound.binding(reference.name());
        if (binding == null || binding.status() != Binding.Status.FOUND) {
            return reference.name().lastKey().hashCode();
        }
        AstNode aliased =
                binding.layer() instanceof Scope.Aliases ? binding.field().expression() : null;
        long hash = aliased != null
                ? hash(aliased, depth + 1)
                : binding.field().key().hashCode();
        for (String field : binding.path()) {
            hash = mixed(hash + field.toLowerCase(Locale.ROOT).hashCode());
        }
        return hash;
    }

    private long ofItself(AstNode node) {
        if (node instanceof FunctionCall call) {
            List<Overload> overloads = bound.inference().overloadsOf(call);
            return (overloads.isEmpty()
                            ? call.name().lastKey()
                            : overloads.get(0).firstName())
                    .hashCode();
        }
        Object value = node instanceof Literal literal ? Constants.valueOf(literal) : null;
        return value instanceof BigDecimal number
                ? Double.hashCode(number.doubleValue())
                : Objects.hash(node.kind(), value);
    }

    private static long operator(AstNode node, int index) {
        if (index == 0) {
            return 0;
        }
        if (node instanceof Operation operation) {
            return operation.operators().get(index - 1).hashCode();
        }
        return node instanceof Logical logical ? logical.operator().name().hashCode() : 0;
    }

    private static long mixed(long value) {
        long spread = value * ODD;
        return spread ^ (spread >>> Integer.SIZE);
    }
}
