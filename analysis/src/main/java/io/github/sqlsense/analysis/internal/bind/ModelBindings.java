package io.github.sqlsense.analysis.internal.bind;

import io.github.sqlsense.analysis.internal.infer.Bindings;
import io.github.sqlsense.analysis.internal.infer.Inference;
import io.github.sqlsense.analysis.internal.scope.Binding;
import io.github.sqlsense.analysis.internal.scope.BoundRelation;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.Dataset;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.Scope;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.analysis.internal.session.Session;
import io.github.sqlsense.analysis.internal.type.Member;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.type.TypeTable;
import io.github.sqlsense.analysis.internal.typing.Overload;
import io.github.sqlsense.analysis.internal.typing.Rule;
import io.github.sqlsense.analysis.internal.typing.TypeSystem;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.GroupBy;
import io.github.sqlsense.ast.GroupingSet;
import io.github.sqlsense.ast.Lambda;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.ast.Star;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Tells the inference what the scope model and the session know. */
final class ModelBindings implements Bindings {
    private final BoundStatement bound;
    private final Session session;
    private final Map<GroupBy, Boolean> withSets = new HashMap<>();

    private final boolean hasLambdas;

    ModelBindings(BoundStatement bound, Session session) {
        hasLambdas = bound.anyNode(node -> node instanceof Lambda);
        this.bound = bound;
        this.session = session;
    }

    @Override
    public Type typeOf(ColumnReference reference) {
        Name name = reference.name();
        Binding binding = bound.binding(name);
        if (binding == null) {
            return Type.UNKNOWN;
        }
        Inference inference = bound.inference();
        if (binding.isWholeRow()) {
            return rowOf(binding, inference.system().types());
        }
        if (!(binding.layer() instanceof Scope.Parameters parameters)) {
            Type whole = binding.type();
            if (!whole.isKnown() && binding.isCertain()) {
                // The way to a field may lead through arrays and maps, or end in a type that has no fields.
                whole = binding.field().type();
                for (String field : binding.path()) {
                    whole = inference.field(whole, field, reference).withNullable(true);
                }
            }
            return inference.settled(
                    !whole.isNullable() && isUnderGroupingSets(reference) ? whole.withNullable(true) : whole);
        }
        Type type = inference.parameter(
                parameters.lambda(), parameters.indexOf(name.keys().get(0)));
        for (String field : binding.path()) {
            type = inference.field(type, field, reference);
        }
        return type;
    }

    /** A key is NULL in the rows that sum over it. */
    private boolean isUnderGroupingSets(ColumnReference reference) {
        Select select = reference.enclosing(Select.class);
        GroupBy groupBy = select == null ? null : select.groupBy();
        return groupBy != null
                && withSets.computeIfAbsent(
                        groupBy, clause -> clause.keys().stream().anyMatch(GroupingSet.class::isInstance));
    }

    /** A table's row has the table's name as its type. */
    private Type rowOf(Binding binding, TypeTable types) {
        BoundRelation relation = binding.searched().get(0);
        if (relation.kind() == BoundRelation.Kind.COLLECTION
                || relation.kind() == BoundRelation.Kind.FUNCTION
                || relation.shape().isOpen()) {
            return binding.type();
        }
        Type row = types.struct(membersOf(relation.shape()));
        Dataset table = relation.table();
        return table == null ? row : row.named(table.name());
    }

    private static List<Member> membersOf(Shape shape) {
        return shape.visible().stream()
                .map(field -> new Member(Objects.requireNonNullElse(field.name(), ""), field.type()))
                .toList();
    }

    @Override
    public boolean isColumn(ColumnReference reference) {
        Binding binding = bound.binding(reference.name());
        return binding != null && binding.status() == Binding.Status.FOUND;
    }

    @Override
    public boolean isPseudoColumn(ColumnReference reference) {
        Binding binding = bound.binding(reference.name());
        Dataset table = binding == null || binding.status() != Binding.Status.ASSUMED
                ? null
                : binding.field().table();
        return table != null && table.definition() != null && table.definition().complete;
    }

    @Override
    public @Nullable List<Member> columnsOf(Query query) {
        Shape shape = bound.shape(query);
        return shape == null || shape.isOpen() ? null : membersOf(shape);
    }

    @Override
    public @Nullable List<Member> columnsOf(Star star) {
        List<Field> columns = bound.columns(star);
        return columns.isEmpty() || columns.stream().anyMatch(Field::isRun)
                ? null
                : columns.stream()
                        .map(field -> new Member(Objects.requireNonNullElse(field.name(), ""), field.type()))
                        .toList();
    }

    @Override
    public List<Overload> functions(Name name) {
        List<Overload> inline = DeclaredFunctions.inline(name, bound.inference());
        return inline.isEmpty()
                ? DeclaredFunctions.named(
                        name, session, bound.inference().system().types())
                : inline;
    }

    @Override
    public boolean isStrict() {
        return session.isStrict();
    }

    @Override
    public @Nullable Type createdType(Name name) {
        Type created = session.type(name.keys());
        TypeSystem system = bound.inference().system();
        if (created != null || !system.facts().has(Rule.TABLES_AS_TYPES)) {
            return created;
        }
        // PostgreSQL's catalog calls an int4[] an _int4.
        String element = name.lastKey().startsWith("_") ? name.lastKey().substring(1) : "";
        Type builtIn = system.types().find(element);
        Type inner = builtIn != null || element.isEmpty() ? builtIn : session.type(List.of(element));
        return inner != null
                ? system.types().array(inner)
                : DeclaredFunctions.rowOf(name.keys(), session, system.types());
    }

    @Override
    public boolean hasLambdas() {
        return hasLambdas;
    }
}
