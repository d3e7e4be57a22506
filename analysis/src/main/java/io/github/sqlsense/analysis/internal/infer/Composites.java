package io.github.sqlsense.analysis.internal.infer;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.type.Member;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.type.TypeTable;
import io.github.sqlsense.analysis.internal.typing.Rule;
import io.github.sqlsense.ast.CollectionValue;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.FieldAccess;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.Row;
import io.github.sqlsense.ast.Star;
import io.github.sqlsense.ast.Subscript;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Types what builds arrays, maps and rows, and what takes them apart. */
final class Composites {
    private final Inference inference;
    private final Calls calls;
    private final TypeTable types;

    Composites(Inference inference, Calls calls) {
        this.inference = inference;
        this.calls = calls;
        types = inference.system().types();
    }

    /** Null if the expression is of another kind. */
    @Nullable
    Type typeOf(Expression expression) {
        if (expression instanceof Row row) {
            return ofRow(row.values());
        }
        if (expression instanceof CollectionValue collection) {
            return ofCollection(collection).withNullable(false);
        }
        if (expression instanceof Subscript subscript) {
            return ofSubscript(subscript).withNullable(true);
        }
        return expression instanceof FieldAccess access ? ofField(access) : null;
    }

    Type ofRow(List<Expression> values) {

        List<Member> fields = new ArrayList<>();
        for (Expression value : values) {
            if (value instanceof Star) {
                return types.get("struct");
            }
            Argument argument = Argument.of(inference, value);
            boolean named =
                    argument.label() != null || inference.system().facts().has(Rule.FIELDS_NAMED_AFTER_COLUMNS);
            String name = named ? argument.name() : null;
            String place = inference.system().facts().fieldName(fields.size());
            fields.add(new Member(name == null ? place : name, inference.settled(argument.type())));
        }
        return types.struct(fields).withNullable(false);
    }

    private Type ofCollection(CollectionValue collection) {
        Query query = collection.query();
        List<Expression> elements = collection.elements();
        if (collection.type().equals("MAP")) {
            List<Expression> keys = new ArrayList<>();
            List<Expression> values = new ArrayList<>();
            elements.forEach(element -> (keys.size() == values.size() ? keys : values).add(element));
            return query == null ? types.map(inference.common(keys), inference.common(values)) : types.get("map");
        }
        Type element = inference.settled(query == null ? inference.common(elements) : inference.ofSubquery(query));
        if (element.kind() == Kind.ARRAY && inference.system().facts().has(Rule.FLAT_ARRAYS)) {
            return element;
        }
        Type type = TypeTable.holding(types.get(collection.type().toLowerCase(Locale.ROOT)), List.of(element));
        return type.isWithinLimits() ? type : Type.UNKNOWN;
    }

    private Type ofSubscript(Subscript subscript) {
        Argument operand = Argument.of(inference, subscript.operand());
        Type type = operand.type().resolved();
        Expression index = subscript.index();
        if (subscript.slice() || index == null) {
            return type.kind() == Kind.ARRAY ? type : Type.UNKNOWN;
        }
        if (subscript.operand() instanceof Subscript inner
                && inference.system().facts().has(Rule.FLAT_ARRAYS)) {
            // The subscripts of a[1][2] are those of one array.
            Type first = inference.typeOf(inner);
            return inner.slice() || first.kind() != Kind.ANY ? first : Type.UNKNOWN;
        }
        Argument key = Argument.of(inference, index);
        if (type.kind() == Kind.STRUCT) {
            Integer place = key.integer();
            String name = key.text();
            Type field = name == null ? null : type.field(name);
            return place != null && place > 0 ? type.member(place - 1) : field == null ? Type.UNKNOWN : field;
        }
        if (type.kind() == Kind.ARRAY && type.member(0).kind() == Kind.STRUCT && key.text() != null) {
            return Type.UNKNOWN;
        }
        return calls.ofOperator("subscript", subscript, List.of(operand, key));
    }

    private Type ofField(FieldAccess access) {
        Type type = inference.typeOf(access.operand());
        return inference.field(type, access.field().last(), access.field());
    }
}
