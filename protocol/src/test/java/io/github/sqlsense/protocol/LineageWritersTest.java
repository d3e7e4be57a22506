package io.github.sqlsense.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import io.github.sqlsense.Sql;
import io.openlineage.client.OpenLineage.ColumnLineageDatasetFacet;
import io.openlineage.client.OpenLineage.InputField;
import io.openlineage.client.OpenLineage.RunEvent;
import io.openlineage.client.OpenLineageClientUtils;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineageWritersTest {
    /** The datasets as OpenLineage's own client reads them. */
    private static RunEvent event(String job) {
        return OpenLineageClientUtils.fromJson(
                OpenLineage.datasets(Sql.spark().withDatabase("shop").trace(job), "hive://metastore:9083"),
                new TypeReference<RunEvent>() {});
    }

    private static List<String> described(List<InputField> fields) {
        return fields.stream()
                .flatMap(field -> field.getTransformations().stream()
                        .map(how -> (field.getName() + " " + field.getField() + " " + how.getType() + " "
                                        + how.getSubtype() + " " + how.getDescription())
                                .strip()))
                .toList();
    }

    @Test
    void theFacetHasTransformationsAndTheColumnsThatChooseRows() {
        RunEvent event = event("""
                INSERT INTO Report SELECT u.name, upper(u.city) AS city, sum(o.total) AS total, 1 AS version
                FROM orders o JOIN users u ON u.id = o.user_id WHERE o.day = '1' GROUP BY 1, 2 ORDER BY 1""");
        ColumnLineageDatasetFacet facet = event.getOutputs().get(0).getFacets().getColumnLineage();
        var fields = facet.getFields().getAdditionalProperties();

        assertThat(event.getInputs())
                .map(input -> input.getNamespace() + " " + input.getName())
                .containsExactly("hive://metastore:9083 shop.orders", "hive://metastore:9083 shop.users");
        assertThat(event.getOutputs().get(0).getName()).isEqualTo("shop.report");
        assertThat(facet.getAdditionalProperties()).isEmpty();
        assertThat(described(fields.get("name").getInputFields())).containsExactly("shop.users name DIRECT IDENTITY");
        assertThat(described(fields.get("city").getInputFields()))
                .containsExactly("shop.users city DIRECT TRANSFORMATION upper(u.city)");
        assertThat(described(fields.get("total").getInputFields()))
                .containsExactly("shop.orders total DIRECT AGGREGATION sum(o.total)");
        assertThat(fields.get("version").getInputFields()).isEmpty();
        assertThat(described(facet.getDataset()))
                .containsExactly(
                        "shop.users id INDIRECT JOIN",
                        "shop.orders user_id INDIRECT JOIN",
                        "shop.orders day INDIRECT FILTER",
                        "shop.users name INDIRECT GROUP_BY",
                        "shop.users name INDIRECT SORT",
                        "shop.users city INDIRECT GROUP_BY");
    }

    @Test
    void theFacetHasNoFieldThatDoesNotExist() {
        var fields = event("INSERT INTO o SELECT *, b + 1, count(*) AS n FROM s")
                .getOutputs()
                .get(0)
                .getFacets()
                .getColumnLineage()
                .getFields()
                .getAdditionalProperties();

        assertThat(fields).containsOnlyKeys("n");
        assertThat(fields.get("n").getInputFields()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "s3a://bucket/raw/day/, s3://bucket, raw/day",
        "gs://bucket, gs://bucket, /",
        "hdfs://namenode:8020/data/x, hdfs://namenode:8020, /data/x",
        "file:///tmp/x, file, /tmp/x",
        "/tmp/x, file, /tmp/x"
    })
    void aFileIsNamedByItsStoreAndItsPath(String path, String namespace, String name) {
        var input = event("INSERT INTO o SELECT a FROM parquet.`" + path + "`")
                .getInputs()
                .get(0);

        assertThat(List.of(input.getNamespace(), input.getName())).containsExactly(namespace, name);
    }

    @Test
    void mermaidGetsNoCommandAndNoEmphasisFromAName() {
        String drawing = new LineageGraph()
                .add(Sql.flink().trace("INSERT INTO o SELECT `direction TB`, _x_, a_b_c FROM s"))
                .mermaid();

        assertThat(drawing)
                .contains("[\"direction#32;TB\"]", "[\"#95;x#95;\"]", "[\"a_b_c\"]")
                .doesNotContain("direction TB");
    }
}
