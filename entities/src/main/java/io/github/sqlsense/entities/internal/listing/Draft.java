package io.github.sqlsense.entities.internal.listing;

import io.github.sqlsense.entities.Entity;
import io.github.sqlsense.entities.EntityStatement;
import io.github.sqlsense.entities.EntityType;
import io.github.sqlsense.syntax.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An entity under construction. */
final class Draft {
    private final EntityType type;
    private final String text;
    private final Position position;
    private final List<String> parts;
    final EntityStatement statement;
    Entity.@Nullable Alias alias;
    boolean accessible;

    @Nullable
    String dataType;

    @Nullable
    String comment;

    List<Entity> columns = List.of();
    List<Entity> related = List.of();

    Draft(
            EntityType type,
            String text,
            Position position,
            List<String> parts,
            EntityStatement statement,
            boolean accessible) {
        this.type = type;
        this.text = text;
        this.position = position;
        this.parts = parts;
        this.statement = statement;
        this.accessible = accessible;
    }

    Entity build() {
        return new Entity(
                type,
                text,
                parts,
                position,
                alias,
                statement,
                accessible,
                dataType,
                comment,
                List.of(),
                columns,
                related);
    }
}
