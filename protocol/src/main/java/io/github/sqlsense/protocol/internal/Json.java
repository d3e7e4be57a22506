package io.github.sqlsense.protocol.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.syntax.SqlNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** The JSON form of the library's results: a record is an object, and an enum constant is its name in camel case. */
public final class Json {
    private Json() {}

    /** Making a mapper takes longer than most runs, so only those that write JSON do it. */
    private static final class Holder {
        static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
                        .streamReadConstraints(StreamReadConstraints.builder()
                                .maxStringLength(Integer.MAX_VALUE)
                                .build())
                        .streamWriteConstraints(StreamWriteConstraints.builder()
                                .maxNestingDepth(Integer.MAX_VALUE)
                                .build())
                        .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                        .build())
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
                .registerModule(new SimpleModule()
                        .addSerializer(SqlNode.class, new TreeJson())
                        .addSerializer(AstNode.class, new AstJson())
                        .addSerializer(Enum.class, new EnumJson()));
    }

    @SuppressWarnings("rawtypes")
    private static final class EnumJson extends JsonSerializer<Enum> {
        @Override
        public void serialize(Enum constant, JsonGenerator json, SerializerProvider provider) throws IOException {
            json.writeString(spelling(constant));
        }
    }

    public static ObjectMapper mapper() {
        return Holder.MAPPER;
    }

    /** {@code TABLE_CREATE} as {@code tableCreate}. */
    public static String spelling(Enum<?> constant) {
        return camelCase(constant.name(), '_');
    }

    public static String camelCase(String words, char separator) {
        StringBuilder name = new StringBuilder(words.toLowerCase(Locale.ROOT));
        for (int at = words.indexOf(separator); at >= 0; at = name.indexOf(String.valueOf(separator), at)) {
            name.deleteCharAt(at).setCharAt(at, Character.toUpperCase(name.charAt(at)));
        }
        return name.toString();
    }

    /** A record's components, in their order, so that other fields can stand beside them. */
    public static Map<String, ?> fieldsOf(Record result) {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (RecordComponent component : result.getClass().getRecordComponents()) {
            try {
                fields.put(component.getName(), component.getAccessor().invoke(result));
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("Cannot read " + component, e);
            }
        }
        return fields;
    }

    /** A value as compact JSON. */
    public static String write(Object value) {
        try {
            return mapper().writeValueAsString(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void writeFields(JsonGenerator json, Map<String, ?> fields) throws IOException {
        for (Map.Entry<String, ?> field : fields.entrySet()) {
            json.writeObjectField(field.getKey(), field.getValue());
        }
    }
}
