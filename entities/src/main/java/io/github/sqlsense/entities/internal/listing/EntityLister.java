package io.github.sqlsense.entities.internal.listing;

import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.ast.internal.Carets;
import io.github.sqlsense.entities.Entity;
import io.github.sqlsense.syntax.Limits;
import io.github.sqlsense.syntax.SqlNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Lists the entities of a script, in source order. It belongs to one call. */
public final class EntityLister {
    private final int caret;
    private final List<Entity> entities = new ArrayList<>(16);
    private int readingsStart;
    /** Stars multiply columns. Each character of the text adds room for one more. */
    private long room;

    /** The caret is an index of the text, or -1. */
    public EntityLister(int caret, Limits limits) {
        room = limits.maxTreeTokens() / 15;
        this.caret = caret;
    }

    public void add(BoundStatement bound) {
        boolean alternative = bound.typed().parsed().alternative();
        readingsStart = alternative ? readingsStart : entities.size();
        SqlNode program = bound.typed().parsed().program();
        Statement statement = bound.statement();
        boolean holdsCaret = statement != null && caret >= 0 && Carets.isIn(program, caret);
        AstNode node = statement != null && holdsCaret ? Carets.nodeAt(statement, program, caret) : null;
        room += program.end() - program.start();
        new StatementEntities(bound, new Drafts(bound, node, this::takeRoom), entities).addAll();
        if (alternative) {
            mergeReadings(entities.subList(readingsStart, entities.size()));
        }
    }

    /** The ways to read a template share the text outside its branches, and so its entities. */
    private static void mergeReadings(List<Entity> readings) {
        Set<List<Object>> seen = new HashSet<>();
        readings.removeIf(entity -> !seen.add(List.of(entity.type(), entity.position())));
        readings.sort(StatementEntities.IN_SOURCE_ORDER);
    }

    private boolean takeRoom(long columns) {
        boolean fits = columns <= room;
        room -= fits ? columns : 0;
        return fits;
    }

    public List<Entity> entities() {
        return Collections.unmodifiableList(entities);
    }
}
