package io.github.sqlsense.entities.internal.trace;

import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.CreateDatabase;
import io.github.sqlsense.ast.CreateTable;
import io.github.sqlsense.ast.Insert;
import io.github.sqlsense.ast.Into;
import io.github.sqlsense.ast.LikeClause;
import io.github.sqlsense.ast.PartitionDefinition;
import io.github.sqlsense.ast.Property;
import io.github.sqlsense.ast.Resource;
import io.github.sqlsense.ast.ResourceAction;
import io.github.sqlsense.ast.ResourceStatement;
import io.github.sqlsense.ast.TableDefinition;
import io.github.sqlsense.ast.Transfer;
import io.github.sqlsense.entities.DatasetName;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files and directories that a node names. */
final class FilePaths {
    private FilePaths() {}

    record Use(String path, boolean written) {
        DatasetName name() {
            return new DatasetName(List.of(path), true);
        }
    }

    static List<Use> of(AstNode node) {
        if (node instanceof Insert insert) {
            String directory = insert.directory();
            return directory != null || insert.target() != null
                    ? one(directory, true)
                    : paths(insert.findAll(Property.class), true);
        }
        if (node instanceof Into into) {
            return one(into.path(), true);
        }
        if (node instanceof Transfer transfer) {
            return transfer.paths().stream()
                    .map(path -> new Use(path, transfer.export()))
                    .toList();
        }
        if (node instanceof TableDefinition definition) {
            boolean filled = node.parent() instanceof CreateTable create && create.query() != null;
            return Stream.of(
                            one(definition.location(), filled),
                            paths(definition.options(), filled),
                            paths(definition.properties(), filled))
                    .flatMap(List::stream)
                    .toList();
        }
        if (node instanceof Resource resource) {
            boolean reads =
                    !(node.parent() instanceof ResourceStatement statement) || statement.action() == ResourceAction.ADD;
            return reads ? one(resource.path(), false) : List.of();
        }
        if (node instanceof CreateDatabase create) {
            return one(create.location(), true);
        }
        if (node instanceof PartitionDefinition partition) {
            return one(partition.location(), false);
        }
        return node instanceof LikeClause like ? one(like.path(), false) : List.of();
    }

    private static List<Use> paths(List<Property> properties, boolean written) {
        return properties.stream()
                .filter(property -> property.key().matches("(?i)path|location|external_location"))
                .flatMap(property -> one(property.value(), written).stream())
                .toList();
    }

    private static List<Use> one(@Nullable String path, boolean written) {
        return path == null ? List.of() : List.of(new Use(path, written));
    }
}
