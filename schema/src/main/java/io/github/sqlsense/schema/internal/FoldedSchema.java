package io.github.sqlsense.schema.internal;

import io.github.sqlsense.analysis.internal.catalog.TableDef;
import io.github.sqlsense.core.internal.Interrupts;
import io.github.sqlsense.schema.Schema;
import io.github.sqlsense.schema.internal.forms.Compact;
import io.github.sqlsense.schema.internal.forms.Fields;
import io.github.sqlsense.schema.internal.forms.FileNames;
import io.github.sqlsense.schema.internal.forms.JsonSchema;
import io.github.sqlsense.schema.internal.forms.JsonText;
import io.github.sqlsense.schema.internal.forms.Mongoose;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The end of a fold. */
public final class FoldedSchema implements Schema {
    private final List<TableDef> tables;
    private final List<Problem> problems;

    public FoldedSchema(List<TableDef> tables, List<Problem> problems) {
        this.tables = List.copyOf(tables);
        this.problems = List.copyOf(problems);
    }

    @Override
    public List<Document> documents(Form form) {
        Map<String, Long> uses =
                tables.stream().collect(Collectors.groupingBy(TableDef::simpleName, Collectors.counting()));
        FileNames files = new FileNames();
        List<Document> documents = new ArrayList<>();
        for (TableDef table : tables) {
            Interrupts.check();
            String title =
                    uses.getOrDefault(table.simpleName(), 0L) > 1 ? String.join(".", table.name) : table.simpleName();
            Fields json =
                    switch (form) {
                        case COMPACT -> Compact.of(table);
                        case JSON_SCHEMA -> JsonSchema.of(table, title);
                        case MONGOOSE -> Mongoose.of(table, title);
                    };
            boolean module = form == Form.MONGOOSE;
            String text = module ? Mongoose.module(table, title) : JsonText.of(json) + "\n";
            documents.add(new Document(table.name, json, files.next(title) + (module ? ".js" : ".json"), text));
        }
        return List.copyOf(documents);
    }

    @Override
    public String toJson(Form form) {
        return JsonText.of(documents(form).stream().map(Document::json).toList());
    }

    @Override
    public List<Problem> problems() {
        return problems;
    }
}
