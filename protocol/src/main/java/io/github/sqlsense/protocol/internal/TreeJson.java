package io.github.sqlsense.protocol.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.TokenKind;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

/**
 * Writes a tree without recursion: a rule as {@code {rule, position, children}}, a token as {@code {kind, text,
 * position}}.
 */
final class TreeJson extends JsonSerializer<SqlNode> {
    @Override
    public void serialize(SqlNode root, JsonGenerator json, SerializerProvider provider) throws IOException {
        Deque<Iterator<SqlNode>> open = new ArrayDeque<>(List.of(List.of(root).iterator()));
        while (open.size() > 1 || open.element().hasNext()) {
            if (!open.element().hasNext()) {
                open.pop();
                json.writeEndArray();
                json.writeEndObject();
                continue;
            }
            SqlNode node = open.element().next();
            TokenKind kind = node.tokenKind();
            json.writeStartObject();
            if (kind == null) {
                json.writeStringField("rule", node.name());
                provider.defaultSerializeField("position", node.position(), json);
                json.writeArrayFieldStart("children");
                open.push(node.children().iterator());
            } else {
                json.writeStringField("kind", Json.spelling(kind));
                json.writeStringField("text", node.text());
                if (node.isMissing()) {
                    json.writeStringField("missing", node.name());
                }
                provider.defaultSerializeField("position", node.position(), json);
                json.writeEndObject();
            }
        }
    }
}
