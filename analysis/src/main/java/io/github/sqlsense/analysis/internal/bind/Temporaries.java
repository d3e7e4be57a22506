package io.github.sqlsense.analysis.internal.bind;

import io.github.sqlsense.analysis.internal.engine.Engine;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.Nodes;
import io.github.sqlsense.analysis.internal.scope.Temporary;
import io.github.sqlsense.analysis.internal.scope.Write;
import io.github.sqlsense.ast.Alter;
import io.github.sqlsense.ast.AlterAction;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.ChangeColumn;
import io.github.sqlsense.ast.DropColumn;
import io.github.sqlsense.ast.Insert;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.RenameColumn;
import io.github.sqlsense.ast.RenameTables;
import io.github.sqlsense.ast.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The temporary tables and views of a script or a block, with what has been stored in them. */
final class Temporaries {
    private Map<List<String>, Temporary> byKey = Map.of();
    /** The block that has created each of them, unless the script has. */
    private Map<Temporary, AstNode> blocks = Map.of();

    @Nullable
    Temporary get(List<String> key) {
        return byKey.get(key);
    }

    /** Follows a statement of the script. */
    void advance(BoundStatement bound, Engine engine) {
        boolean alternative = bound.typed().parsed().alternative();
        for (Write write : bound.writes()) {
            Temporary temporary = write.table().temporary();
            if (temporary == null) {
                continue;
            }
            Temporary known = byKey.get(write.table().key());
            boolean sure = Nodes.statementOf(write.node()).parent() == null;
            if (alternative && known != null) {
                // Another branch of a template may be the one that runs.
                known.add(write.columns());
            } else if (temporary == known || (sure && write.kind().creates())) {
                apply(write, temporary, sure, engine);
            }
        }
    }

    /** Follows a statement of a block. */
    void applyLocally(Write write, Engine engine) {
        Temporary temporary = Objects.requireNonNull(write.table().temporary());
        AstNode block = Objects.requireNonNull(Nodes.blockOf(write.node()));
        if (write.kind().creates()) {
            blocks = blocks.isEmpty() ? new HashMap<>() : blocks;
            blocks.putIfAbsent(temporary, block);
        }
        if (blocks.containsKey(temporary)) {
            apply(write, temporary, blocks.get(temporary) == block, engine);
        }
    }

    /** A statement that is not sure to run can add to a table's rows, but takes none away. */
    private void apply(Write write, Temporary temporary, boolean sure, Engine engine) {
        Statement statement = Objects.requireNonNull(write.node().enclosing(Statement.class));
        switch (write.kind()) {
            case DECLARE, CREATE -> {
                boolean renames = statement instanceof Alter || statement instanceof RenameTables;
                byKey = byKey.isEmpty() ? new HashMap<>() : byKey;
                byKey.put(write.table().key(), temporary);
                if (!renames && !write.columns().isEmpty()) {
                    temporary.replace(write.columns());
                }
            }
            case DROP -> {
                if (sure) {
                    byKey.remove(write.table().key());
                }
            }
            case INSERT, UPDATE, OVERWRITE, REDEFINE, TRUNCATE, DELETE -> {
                if (sure && write.replacesAll()) {
                    temporary.replace(write.columns());
                } else if (!write.columns().isEmpty() || statement instanceof Insert) {
                    temporary.add(write.columns());
                }
            }
            case ALTER -> {
                if (statement instanceof Alter alter) {
                    alter.actions().forEach(action -> alter(temporary, action, engine));
                }
            }
            case OTHER -> {}
        }
    }

    private static void alter(Temporary temporary, AlterAction action, Engine engine) {
        if (action instanceof RenameColumn rename) {
            change(temporary, rename.column(), rename.newName(), engine);
        } else if (action instanceof ChangeColumn change) {
            change(temporary, change.column(), change.definition().name(), engine);
        } else if (action instanceof DropColumn drop) {
            change(temporary, drop.column(), null, engine);
        }
    }

    private static void change(Temporary temporary, @Nullable Name old, @Nullable Name renamed, Engine engine) {
        if (old != null && old.parts().size() == 1) {
            temporary.changeColumn(column(old, engine), renamed == null ? null : column(renamed, engine));
        }
    }

    private static Field column(Name name, Engine engine) {
        return Field.named(engine.stored(name, name.parts().size() - 1), name.lastKey());
    }
}
