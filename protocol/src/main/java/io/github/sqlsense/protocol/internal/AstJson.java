package io.github.sqlsense.protocol.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import io.github.sqlsense.ast.AstNode;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Writes a typed node without recursion, as its {@code kind}, its {@code position} and its fields. */
final class AstJson extends JsonSerializer<AstNode> {
    @Override
    public void serialize(AstNode root, JsonGenerator json, SerializerProvider provider) throws IOException {
        Deque<Iterator<?>> open = new ArrayDeque<>();
        start(root, open, json, provider);
        while (!open.isEmpty()) {
            if (open.element().hasNext()) {
                start(open.element().next(), open, json, provider);
            } else {
                open.pop();
                if (json.getOutputContext().inArray()) {
                    json.writeEndArray();
                } else {
                    json.writeEndObject();
                }
            }
        }
    }

    private static void start(Object item, Deque<Iterator<?>> open, JsonGenerator json, SerializerProvider provider)
            throws IOException {
        Object value = item;
        if (item instanceof Map.Entry<?, ?> field) {
            json.writeFieldName(field.getKey().toString());
            value = field.getValue();
        }
        if (value instanceof AstNode node) {
            json.writeStartObject();
            json.writeStringField("kind", node.kind());
            provider.defaultSerializeField("position", node.position(), json);
            open.push(node.fields().entrySet().iterator());
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            open.push(list.iterator());
        } else {
            provider.defaultSerializeValue(value, json);
        }
    }
}
