package io.github.sqlsense.analysis.internal.typing;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.type.Member;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.type.TypeTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Reads what follows a signature's arrow into a rule for its result. It throws on a misspelling. */
final class Results {
    private Results() {}

    static Function<Call, Type> read(String text, TypeSystem system) {
        if (text.equals("?")) {
            return call -> Type.UNKNOWN;
        }
        if (text.startsWith("rule:")) {
            String name = text.substring("rule:".length());
            Function<Call, Type> rule = system.rules().results().getOrDefault(name, SharedResults.RULES.get(name));
            if (rule == null) {
                throw new IllegalArgumentException("There is no rule " + name);
            }
            return rule;
        }
        if (text.endsWith(">")) {
            return nested(text, system);
        }
        int open = text.indexOf('(');
        Function<Call, Type> base = plain(open < 0 ? text : text.substring(0, open), system);
        if (open < 0) {
            return base;
        }
        String inside = text.substring(open + 1, text.length() - 1);
        List<Formula> sizes = inside.isEmpty()
                ? List.of()
                : Pattern.split(inside).stream().map(Formula::read).toList();
        return call -> sized(base.apply(call), sizes, call);
    }

    private static Function<Call, Type> plain(String text, TypeSystem system) {
        if (text.startsWith("$")) {
            int index = Integer.parseInt(text.substring(1)) - 1;
            return call -> call.type(index);
        }
        if (text.length() == 1 && Character.isUpperCase(text.charAt(0))) {
            return call -> call.variable(text);
        }
        Type type = named(text, system);
        return call -> type;
    }

    private static Type named(String text, TypeSystem system) {
        boolean unsigned = text.endsWith(" unsigned");
        Type type = system.types().find(unsigned ? text.substring(0, text.lastIndexOf(' ')) : text);
        if (type == null) {
            throw new IllegalArgumentException("There is no type " + text);
        }
        return type.withUnsigned(unsigned);
    }

    private static Type sized(Type type, List<Formula> formulas, Call call) {
        if (!type.spec().isSized()) {
            return type;
        }
        List<Long> sizes = new ArrayList<>();
        for (Formula formula : formulas) {
            Long size = formula.value(call);
            if (size == null || size >= Integer.MAX_VALUE) {
                // A default size would be a guess.
                return type.withSizes().precision().isPresent() ? Type.UNKNOWN : type.withSizes();
            }
            sizes.add(size);
        }
        return type.kind() == Kind.DECIMAL && sizes.size() == 2
                ? call.conversions().decimal(sizes.get(0), sizes.get(1))
                : type.withArguments(sizes);
    }

    private static Function<Call, Type> nested(String text, TypeSystem system) {
        int open = text.indexOf('<');
        Type outer = named(text.substring(0, open), system);
        List<String> names = new ArrayList<>();
        List<Function<Call, Type>> parts = new ArrayList<>();
        for (String part : Pattern.split(text.substring(open + 1, text.length() - 1))) {
            int colon = outer.kind() == Kind.STRUCT ? part.indexOf(':') : -1;
            names.add(colon < 0 ? "" : part.substring(0, colon));
            parts.add(read(part.substring(colon + 1), system));
        }
        return call -> {
            List<Member> members = new ArrayList<>();
            parts.forEach(part -> members.add(new Member(names.get(members.size()), part.apply(call))));
            Type type = outer.kind() == Kind.STRUCT
                    ? outer.withMembers(members)
                    : TypeTable.holding(
                            outer, members.stream().map(Member::type).toList());
            return type.isWithinLimits() ? type : Type.UNKNOWN;
        };
    }
}
