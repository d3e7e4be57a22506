package io.github.sqlsense.protocol.internal.ops;

import io.github.sqlsense.Sql;
import io.github.sqlsense.entities.Entity;
import io.github.sqlsense.entities.EntityStatement;
import io.github.sqlsense.protocol.internal.Json;
import io.github.sqlsense.protocol.internal.Request;
import io.github.sqlsense.syntax.Caret;
import io.github.sqlsense.syntax.Diagnostic;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The op {@code entities}. */
public final class EntitiesOp {
    private EntitiesOp() {}

    public record Answer(List<Entity> entities, List<Diagnostic> errors) {
        public static Answer of(Sql sql, String text, @Nullable Caret caret) {
            return new Answer(caret == null ? sql.entities(text) : sql.entities(text, caret), sql.validate(text));
        }

        public Map<String, ?> fields() {
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("entities", json(entities));
            fields.put("errors", errors);
            return fields;
        }
    }

    static Map<String, ?> answer(Request request) {
        return Answer.of(request.sql(), request.text(), request.has("caret") ? request.caret() : null)
                .fields();
    }

    /** Entities without their empty fields, made one at a time as they are written. */
    private static Iterable<Map<String, ?>> json(List<Entity> entities) {
        return () -> entities.stream().<Map<String, ?>>map(EntitiesOp::json).iterator();
    }

    private static Map<String, ?> json(Entity entity) {
        Map<String, Object> fields = new LinkedHashMap<>(Json.fieldsOf(entity));
        fields.values().removeIf(value -> value == null || (value instanceof List<?> list && list.isEmpty()));
        fields.put("parts", entity.parts());
        fields.replace("columns", json(entity.columns()));
        fields.replace("related", json(entity.related()));
        EntityStatement own = entity.statement();
        Map<String, Object> statement = json(own);
        statement.put("depth", own.depth());
        EntityStatement parent = own.parent();
        if (parent != null) {
            statement.put("parent", json(parent));
            statement.put("root", json(own.root()));
        }
        fields.put("statement", statement);
        return fields;
    }

    private static Map<String, Object> json(EntityStatement statement) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("type", Json.spelling(statement.type()) + "Stmt");
        fields.put("position", statement.position());
        fields.put("containsCaret", statement.containsCaret());
        return fields;
    }
}
