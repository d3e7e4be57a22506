package io.github.sqlsense.compiler.nodes;

import static java.util.stream.Collectors.joining;

import io.github.sqlsense.compiler.nodes.Description.Entry;
import io.github.sqlsense.compiler.nodes.Description.Field;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The Java source for each entry of a description, and for the classes that have a member for each node. */
final class JavaText {
    private static final String HEAD = """
            package io.github.sqlsense.ast;

            import io.github.sqlsense.core.internal.tree.NodeList;
            import io.github.sqlsense.ast.internal.Origin;
            import io.github.sqlsense.syntax.SqlNode;
            import java.util.List;
            import org.jspecify.annotations.Nullable;

            """;

    private final Description description;

    JavaText(Description description) {
        this.description = description;
    }

    /** Each class's name with its source. */
    Map<String, String> classes() {
        Map<String, String> classes = new LinkedHashMap<>();
        for (Entry entry : description.entries()) {
            String body =
                    switch (entry.sort()) {
                        case GROUP -> group(entry);
                        case NODE -> node(entry);
                        case ENUM -> constants(entry);
                    };
            classes.put(entry.name(), "/** " + entry.meaning() + " */\n" + body);
        }
        classes.put("AstVisitor", visitor());
        classes.put("NodeFactory", factory());
        classes.replaceAll((name, body) -> HEAD + body);
        return classes;
    }

    private static String group(Entry group) {
        return "public interface %s extends %s {\n%s}\n"
                .formatted(
                        group.name(),
                        group.groups().isEmpty() ? "AstNode" : String.join(", ", group.groups()),
                        each(group.fields(), field -> doc(field) + "    " + declaration(field) + "();\n"));
    }

    private static String constants(Entry entry) {
        return "public enum %s {\n%s}\n"
                .formatted(entry.name(), each(entry.fields(), field -> doc(field) + "    " + field.name() + ",\n"));
    }

    private String node(Entry node) {
        List<Field> fields = description.allFields(node);
        return """
                public final class %1$s extends BaseNode%2$s {
                %3$s
                    %1$s(Origin origin, SqlNode syntax%4$s) {
                        super(origin, syntax);
                %5$s    }
                %6$s
                    @Override
                    public String kind() {
                        return "%7$s";
                    }

                    @Override
                    boolean enter(AstVisitor visitor) {
                        return visitor.visit%1$s(this);
                    }

                    @Override
                    void listFields(FieldList all) {
                %8$s    }

                    @Override
                    void listChildren(Children all) {
                %9$s    }
                }
                """.formatted(
                        node.name(),
                        node.groups().isEmpty() ? "" : " implements " + String.join(", ", node.groups()),
                        each(fields, field -> "    private final " + stored(field) + ";\n"),
                        each(fields, field -> ", " + stored(field)),
                        each(fields, field -> "        this.%1$s = %1$s;\n".formatted(field.name()))
                                + eachChild(fields, "adopt"),
                        each(
                                fields,
                                field -> "\n%s    public %s() {\n        return %s;\n    }\n"
                                        .formatted(doc(field), declaration(field), field.name())),
                        lowerFirst(node.name()),
                        each(
                                fields,
                                field -> "        all.add(\"%1$s\", this.%1$s, %2$s);\n"
                                        .formatted(field.name(), !field.hidden())),
                        eachChild(fields, "all.take"));
    }

    /** A call for each field that holds nodes. The method for a list has "All" after its name. */
    private String eachChild(List<Field> fields, String method) {
        return each(
                fields.stream().filter(description::holdsNodes).toList(),
                field -> "        %s%s(this.%s);\n".formatted(method, field.list() ? "All" : "", field.name()));
    }

    private String stored(Field field) {
        return (field.list() && description.holdsNodes(field) ? "Node" : "") + declaration(field);
    }

    private String visitor() {
        return """
                /**
                 * Is told of the nodes of a typed tree by {@link AstNode#walk}. Each method calls {@link #visitNode} unless it is
                 * overridden, and returns whether to go on into the node's children.
                 */
                public interface AstVisitor {
                    /** Visits a node whose own method is not overridden. */
                    default boolean visitNode(AstNode node) {
                        return true;
                    }

                    /** Is called for every node that was visited, after its children. */
                    default void leave(AstNode node) {}
                %s%s}
                """.formatted(visit("Name"), each(description.nodes(), node -> visit(node.name())));
    }

    private static String visit(String name) {
        return """

                    /** Visits a {@link %1$s}. */
                    default boolean visit%1$s(%1$s node) {
                        return visitNode(node);
                    }
                """.formatted(name);
    }

    private String factory() {
        return """
                /**
                 * Not API: the way for the library's readers, which are in another package, to the nodes' constructors.
                 *
                 * @hidden
                 */
                public final class NodeFactory extends BaseFactory {
                    public NodeFactory(Origin origin) {
                        super(origin);
                    }
                %s}
                """.formatted(each(description.nodes(), this::factoryMethod));
    }

    /**
     * Lists are copied before the node is made, so that the JIT can fill its fields without the collector's barriers.
     */
    private String factoryMethod(Entry node) {
        List<Field> fields = description.allFields(node);
        return """

                    public %1$s new%1$s(SqlNode syntax%2$s) {
                %3$s        return added(new %1$s(origin, syntax%4$s));
                    }
                """.formatted(
                        node.name(),
                        each(fields, field -> ", " + declaration(field)),
                        each(
                                fields,
                                field -> field.list()
                                        ? "        %sKept = %s(%s);\n"
                                                .formatted(
                                                        stored(field),
                                                        description.holdsNodes(field) ? "NodeList.of" : "List.copyOf",
                                                        field.name())
                                        : ""),
                        each(fields, field -> ", " + field.name() + (field.list() ? "Kept" : "")));
    }

    private static String declaration(Field field) {
        String type = field.list() ? "List<" + field.type() + ">" : field.type();
        return (field.optional() ? "@Nullable " : "") + type + " " + field.name();
    }

    private static String doc(Field field) {
        return "    /** " + field.meaning() + " */\n";
    }

    private static String lowerFirst(String name) {
        return Character.toLowerCase(name.charAt(0)) + name.substring(1);
    }

    private static <T> String each(List<T> items, Function<T, String> text) {
        return items.stream().map(text).collect(joining());
    }
}
