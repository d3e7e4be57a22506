package io.github.sqlsense.analysis.internal.scope;

import io.github.sqlsense.analysis.internal.catalog.TableDef;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A real table or view as a statement sees it.
 *
 * @param name the parts as the engine stores them, with those that the session supplies
 * @param key the parts as they are compared
 * @param definition what the catalog knows of it, or null
 * @param missing whether it is sure not to exist
 * @param temporary the script's temporary table or view of this name, or null
 * @param filled whether the script had put rows into that temporary by then
 */
public record Dataset(
        List<String> name,
        List<String> key,
        @Nullable TableDef definition,
        boolean missing,
        @Nullable Temporary temporary,
        boolean filled) {
    public String dotted() {
        return name.size() == 1 ? name.get(0) : String.join(".", name);
    }
}
