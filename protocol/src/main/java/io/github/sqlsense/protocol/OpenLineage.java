package io.github.sqlsense.protocol;

import io.github.sqlsense.entities.Trace;
import io.github.sqlsense.protocol.internal.Json;
import io.github.sqlsense.protocol.internal.OpenLineageJson;

/** Lineage in the form of OpenLineage. */
public final class OpenLineage {
    private OpenLineage() {}

    /** A JSON object with the {@code inputs} and {@code outputs} of a run event, whose tables are in a namespace. */
    public static String datasets(Trace trace, String namespace) {
        return Json.write(OpenLineageJson.fields(trace, namespace));
    }
}
