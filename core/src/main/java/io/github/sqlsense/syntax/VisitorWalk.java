package io.github.sqlsense.syntax;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What {@link SqlVisitor#visitChildren} does. It goes through the nodes whose methods are not overridden without
 * calling them, so the stack grows only with the visitor's own recursion.
 */
final class VisitorWalk {
    /** For a visitor's class, the rules for which it would only visit the children. */
    private static final ClassValue<Set<SqlRule>> PASSED = new ClassValue<>() {
        @Override
        protected Set<SqlRule> computeValue(Class<?> visitor) {
            Set<String> overridden = Arrays.stream(visitor.getMethods())
                    .filter(method -> method.getDeclaringClass() != SqlVisitor.class)
                    .map(method -> method.getName().toLowerCase(Locale.ROOT))
                    .collect(Collectors.toSet());
            Set<SqlRule> passed = EnumSet.allOf(SqlRule.class);
            passed.removeIf(rule -> rule == SqlRule.TOKEN
                    || overridden.contains("visitchildren")
                    || overridden.contains(
                            "visit" + rule.name().replace("_", "").toLowerCase(Locale.ROOT)));
            return passed;
        }
    };

    private VisitorWalk() {}

    private record Level<R extends @Nullable Object>(
            Iterator<SqlNode> rest, @Nullable R soFar) {}

    static <R extends @Nullable Object> @Nullable R children(SqlNode node, SqlVisitor<R> visitor) {
        Set<SqlRule> passed = PASSED.get(visitor.getClass());
        Deque<Level<R>> open = new ArrayDeque<>();
        Iterator<SqlNode> rest = node.children().iterator();
        R result = null;
        while (rest.hasNext() || !open.isEmpty()) {
            if (!rest.hasNext()) {
                Level<R> outer = open.pop();
                rest = outer.rest();
                result = visitor.combine(outer.soFar(), result);
                continue;
            }
            SqlNode child = rest.next();
            if (passed.contains(child.rule())) {
                open.push(new Level<>(rest, result));
                rest = child.children().iterator();
                result = null;
            } else {
                result = visitor.combine(result, child.accept(visitor));
            }
        }
        return result;
    }
}
