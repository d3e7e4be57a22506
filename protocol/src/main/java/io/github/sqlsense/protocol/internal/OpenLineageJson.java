package io.github.sqlsense.protocol.internal;

import io.github.sqlsense.entities.ColumnName;
import io.github.sqlsense.entities.ColumnUse;
import io.github.sqlsense.entities.DatasetName;
import io.github.sqlsense.entities.Derivation;
import io.github.sqlsense.entities.Output;
import io.github.sqlsense.entities.Trace;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lineage as OpenLineage's datasets. */
public final class OpenLineageJson {
    private static final String PRODUCER = "urn:sqlsense:";
    private static final String FACET_SCHEMA =
            "https://openlineage.io/spec/facets/1-2-0/ColumnLineageDatasetFacet.json#/$defs/ColumnLineageDatasetFacet";
    private static final Pattern URI = Pattern.compile("(?s)([a-zA-Z][a-zA-Z0-9+.-]+):(?://([^/]*))?(.*)");
    /** The stores whose datasets the spec names by a key, which has no slash before it. */
    private static final Set<String> OBJECT_STORES = Set.of("s3", "gs", "wasbs", "abfss", "oss");

    private final String namespace;

    private OpenLineageJson(String namespace) {
        this.namespace = namespace;
    }

    private record Transformation(String type, String subtype, String description, boolean masking) {}

    private record InputField(String namespace, String name, String field, Set<Transformation> transformations) {}

    private record Named(String namespace, String name) {}

    private record Faceted(String namespace, String name, Map<String, ?> facets) {}

    private record Datasets(List<Named> inputs, List<Faceted> outputs) {}

    /**
     * The {@code inputs} and {@code outputs} of a run event. A column with no name, or whose table cannot be told, has
     * no place there.
     */
    public static Map<String, ?> fields(Trace trace, String namespace) {
        OpenLineageJson json = new OpenLineageJson(namespace);
        return Json.fieldsOf(new Datasets(
                trace.inputs().stream().map(json::named).distinct().toList(),
                trace.outputs().stream().map(json::output).toList()));
    }

    private Faceted output(Output output) {
        Map<String, Map<ColumnName, InputField>> byColumn = new LinkedHashMap<>();
        for (Derivation derivation : output.derivations()) {
            if (derivation.to().named()) {
                add(
                        byColumn.computeIfAbsent(derivation.to().column(), column -> new LinkedHashMap<>()),
                        derivation.from(),
                        direct(derivation));
            }
        }
        output.unsourced().forEach(column -> byColumn.put(column.column(), Map.of()));
        Map<String, Object> fields = new LinkedHashMap<>();
        byColumn.forEach((column, inputs) -> fields.put(column, Map.of("inputFields", inputs.values())));
        Map<ColumnName, InputField> ofRows = new LinkedHashMap<>();
        output.uses().forEach(use -> add(ofRows, use.column(), indirect(use.role())));
        Map<String, Object> facet = new LinkedHashMap<>();
        facet.put("_producer", PRODUCER + Release.version());
        facet.put("_schemaURL", FACET_SCHEMA);
        facet.put("fields", fields);
        facet.put("dataset", ofRows.values());
        Named name = named(output.dataset());
        return new Faceted(name.namespace(), name.name(), Map.of("columnLineage", facet));
    }

    private void add(Map<ColumnName, InputField> inputs, ColumnName column, Transformation transformation) {
        DatasetName dataset = column.dataset();
        if (dataset != null && column.named()) {
            Named name = named(dataset);
            inputs.computeIfAbsent(
                            column,
                            absent -> new InputField(
                                    name.namespace(), name.name(), column.column(), new LinkedHashSet<>()))
                    .transformations()
                    .add(transformation);
        }
    }

    private static Transformation direct(Derivation derivation) {
        String subtype =
                switch (derivation.kind()) {
                    case COPY -> "IDENTITY";
                    case COMPUTE -> "TRANSFORMATION";
                    case AGGREGATE -> "AGGREGATION";
                };
        String expression = derivation.kind() == Derivation.Kind.COPY ? null : derivation.expression();
        return new Transformation("DIRECT", subtype, expression == null ? "" : expression, false);
    }

    private static Transformation indirect(ColumnUse.Role role) {
        return new Transformation("INDIRECT", role == ColumnUse.Role.GROUP ? "GROUP_BY" : role.name(), "", false);
    }

    /** A file's namespace is its store, and its name is its path there. */
    private Named named(DatasetName dataset) {
        String name = dataset.dotted();
        if (!dataset.file()) {
            return new Named(namespace, name);
        }
        String path = name.length() > 1 && name.endsWith("/") ? name.substring(0, name.length() - 1) : name;
        Matcher uri = URI.matcher(path);
        if (!uri.matches()) {
            return new Named("file", path);
        }
        String written = uri.group(1).toLowerCase(Locale.ROOT);
        String scheme = written.equals("s3a") || written.equals("s3n") ? "s3" : written;
        String host = Objects.requireNonNullElse(uri.group(2), "");
        String rest = OBJECT_STORES.contains(scheme) && uri.group(3).startsWith("/")
                ? uri.group(3).substring(1)
                : uri.group(3);
        return new Named(host.isEmpty() ? scheme : scheme + "://" + host, rest.isEmpty() ? "/" : rest);
    }
}
