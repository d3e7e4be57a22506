package io.github.sqlsense.analysis.internal.session;

import io.github.sqlsense.analysis.internal.catalog.TableDef;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a table's name stands for at one point of a script.
 *
 * @param name its parts as the engine stores them, with those that the session supplies
 * @param key the same, as a catalog takes it
 * @param definition the table, if it is known
 * @param missing whether it is sure not to exist
 * @param temporary whether it is the script's own and its rows end with the session
 */
public record TableRef(
        List<String> name, List<String> key, @Nullable TableDef definition, boolean missing, boolean temporary) {}
