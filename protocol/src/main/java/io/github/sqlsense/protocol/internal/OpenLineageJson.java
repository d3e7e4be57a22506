package io.github.sqlsense.protocol.internal;

import io.github.sqlsense.entities.ColumnFlow;
import io.github.sqlsense.entities.Lineage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lineage as OpenLineage's datasets. */
public final class OpenLineageJson {
    private static final String PRODUCER = "urn:sqlsense:";
    private static final String FACET_SCHEMA =
            "https://openlineage.io/spec/facets/1-2-0/ColumnLineageDatasetFacet.json#/$defs/ColumnLineageDatasetFacet";

    private OpenLineageJson() {}

    private record InputField(String namespace, String name, String field) {}

    private record Input(String namespace, String name) {}

    private record Output(String namespace, String name, Map<String, ?> facets) {}

    private record Datasets(List<Input> inputs, List<Output> outputs) {}

    /**
     * The {@code inputs} and {@code outputs} of a run event. A source whose table cannot be told has no place there.
     */
    public static Map<String, ?> fields(Lineage lineage, String namespace) {
        Map<String, Map<String, Map<String, List<InputField>>>> byTable = new LinkedHashMap<>();
        lineage.writes().forEach(table -> byTable.put(table, new LinkedHashMap<>()));
        for (ColumnFlow flow : lineage.columns()) {
            String source = flow.from().table();
            String target = flow.to().table();
            if (source != null && target != null) {
                byTable.computeIfAbsent(target, table -> new LinkedHashMap<>())
                        .computeIfAbsent(flow.to().column(), column -> new LinkedHashMap<>())
                        .computeIfAbsent("inputFields", key -> new ArrayList<>())
                        .add(new InputField(namespace, source, flow.from().column()));
            }
        }
        List<Output> outputs = new ArrayList<>();
        byTable.forEach((table, columns) -> {
            Map<String, Object> facet = new LinkedHashMap<>();
            facet.put("_producer", PRODUCER + Release.version());
            facet.put("_schemaURL", FACET_SCHEMA);
            facet.put("fields", columns);
            outputs.add(new Output(namespace, table, Map.of("columnLineage", facet)));
        });
        return Json.fieldsOf(new Datasets(
                lineage.reads().stream()
                        .map(table -> new Input(namespace, table))
                        .toList(),
                outputs));
    }
}
