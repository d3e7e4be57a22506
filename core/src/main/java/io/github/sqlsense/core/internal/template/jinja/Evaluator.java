package io.github.sqlsense.core.internal.template.jinja;

import io.github.sqlsense.core.internal.template.jinja.Expr.Form;
import io.github.sqlsense.core.internal.template.jinja.Values.Unknown;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Works out what the template's constants and the caller's values tell of an expression. It calls nothing. */
final class Evaluator {
    private static final Set<String> CHANGING_METHODS =
            Set.of("append", "extend", "update", "insert", "pop", "remove", "clear", "add", "setdefault", "sort");

    /** The functions of Jinja and dbt that send no SQL. Any other might. */
    private static final Set<String> HARMLESS =
            Set.of("is_incremental", "var", "env_var", "range", "dict", "zip", "namespace", "log", "print", "config");

    /** The arguments of one call. */
    record Arguments(List<Object> plain, Map<String, Object> named) {
        String describe() {
            List<Object> all = new ArrayList<>(plain);
            named.forEach((name, value) -> all.add(new Unknown(name + "=" + Values.describe(value), "")));
            return "(" + Values.describeAll(all) + ")";
        }
    }

    /** What {@code namespace()} makes: the one value that a loop's turn can change for the next. */
    private record Namespace(Map<String, Object> attributes) {}

    private final Map<String, String> given;
    private final Guesses guesses;
    private final BiFunction<Part.Macro, Arguments, @Nullable Object> expander;
    private final List<TableReference> tables = new ArrayList<>();
    private boolean mayRunSql;

    /** {@code expander} gives what a call of one of the template's own macros writes. */
    Evaluator(
            Map<String, String> given, Guesses guesses, BiFunction<Part.Macro, Arguments, @Nullable Object> expander) {
        this.given = given;
        this.guesses = guesses;
        this.expander = expander;
    }

    /** The tables named so far, each at the place of its call. */
    List<TableReference> tables() {
        return tables;
    }

    /** Whether something was called that may send SQL of its own. */
    boolean mayRunSql() {
        return mayRunSql;
    }

    /** Whether a condition holds, which is guessed for each of its unknown operands. */
    boolean holds(Expr condition, Scope scope) {
        if (condition.form() == Form.NOT) {
            return !holds(condition.operand(0), scope);
        } else if (condition.is(Form.OPERATOR, "and")) {
            return holds(condition.operand(0), scope) && holds(condition.operand(1), scope);
        } else if (condition.is(Form.OPERATOR, "or")) {
            return holds(condition.operand(0), scope) || holds(condition.operand(1), scope);
        }
        Object value;
        String subject = null;
        if (condition.is(Form.OPERATOR, "==")) {
            List<Object> sides = values(condition.operands(), scope);
            value = operator("==", sides);
            subject = Values.isSimple(sides.get(1)) ? Values.describe(sides.get(0)) : null;
        } else {
            value = value(condition, scope);
        }
        Boolean known = Values.truth(value);
        return known != null ? known : guesses.ask(condition.start(), Values.describe(value), subject);
    }

    Object value(Expr expr, Scope scope) {
        return switch (expr.form()) {
            case STRING -> expr.text();
            case NUMBER -> expr.text().matches("\\d{1,18}") ? Long.valueOf(expr.text()) : Values.unknown(expr.text());
            case NAME -> variable(expr.text(), scope);
            case ATTRIBUTE -> attribute(value(expr.operand(0), scope), expr.text());
            case INDEX -> item(expr, values(expr.operands(), scope));
            case CALL -> call(expr, scope);
            case NAMED -> value(expr.operand(0), scope);
            case FILTER, TEST -> filter(expr, scope);
            case LIST -> values(expr.operands(), scope);
            case DICT -> {
                List<Object> items = values(expr.operands(), scope);
                Object dict = Folding.dict(items);
                yield dict != null ? dict : Values.unknown(Values.describe(items));
            }
            case NOT -> {
                Object operand = value(expr.operand(0), scope);
                Boolean known = Values.truth(operand);
                yield known != null ? !known : Values.unknown("not " + Values.describe(operand));
            }
            case OPERATOR -> operator(expr.text(), values(expr.operands(), scope));
            case CHOICE -> {
                Guess before = guesses.path();
                int chosen = holds(expr.operand(0), scope) ? 1 : 2;
                Object value = chosen < expr.operands().size() ? value(expr.operand(chosen), scope) : "";
                guesses.backTo(before);
                yield value;
            }
            case FOREIGN -> {
                mayRunSql = true;
                yield lookUp(expr.text());
            }
        };
    }

    /** Gives a value to a name, to an attribute of a namespace, or item by item to several names. */
    void assign(Expr target, @Nullable Object value, Scope scope) {
        if (target.form() == Form.NAME) {
            scope.set(target.text(), value != null ? value : Values.unknown(target.text()));
        } else if (target.form() == Form.LIST) {
            for (int at = 0; at < target.operands().size(); at++) {
                assign(target.operand(at), value == null ? null : Folding.member(value, (long) at), scope);
            }
        } else if (target.form() == Form.ATTRIBUTE && value(target.operand(0), scope) instanceof Namespace namespace) {
            namespace.attributes().put(target.text(), value != null ? value : Values.unknown(target.text()));
        }
    }

    private List<Object> values(List<Expr> exprs, Scope scope) {
        List<Object> values = new ArrayList<>(exprs.size());
        exprs.forEach(expr -> values.add(value(expr, scope)));
        return values;
    }

    private Object variable(String name, Scope scope) {
        Object value = scope.get(name);
        return value != null
                ? value
                : switch (name) {
                    // dbt sends no SQL from the pass in which execute is false.
                    case "true", "True", "execute" -> true;
                    case "false", "False" -> false;
                    case "none", "None" -> Values.NONE;
                    default -> lookUp(name);
                };
    }

    /** The caller's value of a name such as {@code params.day}, which is unknown if there is none. */
    private Object lookUp(String name) {
        String text = given.get(name);
        return text != null ? Values.given(text) : Values.unknown(name);
    }

    private Object attribute(Object subject, String name) {
        Object member = Folding.member(subject instanceof Namespace namespace ? namespace.attributes() : subject, name);
        return member != null ? member : lookUp(Values.describe(subject) + "." + name);
    }

    private Object item(Expr expr, List<Object> operands) {
        Object subject = operands.get(0);
        boolean slice = !expr.text().isEmpty();
        if (!slice && operands.get(1) instanceof String name && name.matches("[a-zA-Z_]\\w*")) {
            return attribute(subject, name);
        }
        Object member = slice ? null : Folding.member(subject, operands.get(1));
        String index = Values.describeAll(operands.subList(1, operands.size())) + expr.text();
        return member != null ? member : Values.unknown(Values.describe(subject) + "[" + index + "]");
    }

    private static Object operator(String operator, List<Object> operands) {
        Object left = operands.get(0);
        if (operands.size() == 1) {
            return operator.equals("-") && left instanceof Long number
                    ? Long.valueOf(-number)
                    : Values.unknown(operator + Values.describe(left));
        }
        Object right = operands.get(1);
        Boolean truth = (operator.equals("and") || operator.equals("or")) ? Values.truth(left) : null;
        if (truth != null) {
            return truth == operator.equals("or") ? left : right;
        }
        Object result = Folding.operator(operator, left, right);
        return result != null
                ? result
                : Values.unknown(Values.describe(left) + " " + operator + " " + Values.describe(right));
    }

    private Object filter(Expr expr, Scope scope) {
        Object subject = value(expr.operand(0), scope);
        Arguments arguments = arguments(expr, scope);
        boolean test = expr.form() == Form.TEST;
        Object result = test
                ? Folding.test(expr.text(), subject)
                : arguments.named().isEmpty() ? Folding.filter(expr.text(), subject, arguments.plain()) : null;
        String written = expr.arguments().isEmpty() ? "" : arguments.describe();
        return result != null
                ? result
                : Values.unknown(Values.describe(subject) + (test ? " is " : " | ") + expr.text() + written);
    }

    private Arguments arguments(Expr call, Scope scope) {
        Arguments arguments = new Arguments(new ArrayList<>(), new LinkedHashMap<>());
        for (Expr argument : call.arguments()) {
            if (argument.form() == Form.NAMED) {
                arguments.named().put(argument.text(), value(argument, scope));
            } else {
                arguments.plain().add(value(argument, scope));
            }
        }
        return arguments;
    }

    private Object call(Expr call, Scope scope) {
        Expr callee = call.operand(0);
        Arguments arguments = arguments(call, scope);
        Object result = null;
        String name;
        if (callee.form() == Form.NAME) {
            name = callee.text();
            result = scope.get(name) instanceof Part.Macro macro
                    ? expander.apply(macro, arguments)
                    : function(call, arguments);
            mayRunSql |= result == null && !HARMLESS.contains(name);
        } else if (callee.form() == Form.ATTRIBUTE) {
            Expr owner = callee.operand(0);
            Object subject = value(owner, scope);
            name = Values.describe(subject) + "." + callee.text();
            if (!CHANGING_METHODS.contains(callee.text())) {
                result = Folding.filter(callee.text(), subject, arguments.plain());
                mayRunSql |= subject instanceof Unknown;
            } else {
                while (!owner.operands().isEmpty()) {
                    owner = owner.operand(0);
                }
                scope.forget(owner.text());
            }
        } else {
            name = Values.describe(value(callee, scope));
            mayRunSql = true;
        }
        return result != null ? result : Values.unknown(name + arguments.describe());
    }

    private @Nullable Object function(Expr call, Arguments arguments) {
        List<Object> plain = arguments.plain();
        return switch (call.operand(0).text()) {
            // A first of two arguments is the model's package.
            case "ref" -> plain.isEmpty() ? null : table(call, plain.subList(plain.size() - 1, plain.size()));
            case "source" -> plain.size() == 2 ? table(call, plain) : null;
            // A default is no value: the project may well give another.
            case "var", "env_var" ->
                !plain.isEmpty() && plain.get(0) instanceof String name && given.containsKey(name)
                        ? lookUp(name)
                        : null;
            case "config" -> {
                mayRunSql |= !plain.isEmpty()
                        || arguments.named().keySet().stream()
                                .anyMatch(key -> key.endsWith("hook") || key.equals("sql_header"));
                yield "";
            }
            case "range" -> Folding.range(plain);
            case "namespace" -> new Namespace(arguments.named());
            default -> null;
        };
    }

    private @Nullable Object table(Expr call, List<Object> names) {
        List<String> parts = new ArrayList<>();
        for (Object name : names) {
            if (!(name instanceof String part) || part.isEmpty()) {
                return null;
            }
            parts.add(part);
        }
        TableReference table = new TableReference(
                parts, call.start(), call.start() + call.operand(0).text().length());
        tables.add(table);
        return table;
    }
}
