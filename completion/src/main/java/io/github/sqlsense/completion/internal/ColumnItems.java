package io.github.sqlsense.completion.internal;

import io.github.sqlsense.analysis.SqlType;
import io.github.sqlsense.analysis.internal.catalog.ColumnDef;
import io.github.sqlsense.analysis.internal.catalog.TableDef;
import io.github.sqlsense.analysis.internal.engine.Engine;
import io.github.sqlsense.analysis.internal.engine.QualifiedName;
import io.github.sqlsense.analysis.internal.scope.Binding;
import io.github.sqlsense.analysis.internal.scope.BoundRelation;
import io.github.sqlsense.analysis.internal.scope.Dataset;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.From;
import io.github.sqlsense.analysis.internal.scope.Nodes;
import io.github.sqlsense.analysis.internal.scope.Scope;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Join;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.ast.Window;
import io.github.sqlsense.completion.CompletionItem.Kind;
import io.github.sqlsense.spi.Semantics.Trait;
import io.github.sqlsense.syntax.SqlRule;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the scope at the caret holds: columns, their fields, and the names of relations and windows. */
final class ColumnItems {
    /** Lists tend to follow the table's order. */
    private static final double IN_TABLE_ORDER = 1.5;
    /** What a relation's name gains if it has the column after the dot. */
    private static final double HAS_COLUMN = 4;

    private final Site site;
    private final Surroundings around;
    private final Engine engine;
    private final Scope scope;
    private final Expectation expectation;
    private final Offers offers;
    private final IdentityHashMap<BoundRelation, Set<Field>> nextInOrder = new IdentityHashMap<>();

    ColumnItems(Site site, Surroundings around, Expectation expectation, Offers offers) {
        this.expectation = expectation;
        this.site = site;
        this.around = around;
        this.engine = around.script().engine();
        this.scope = around.scope();
        this.offers = offers;
    }

    void offerColumns() {
        QualifiedName qualifier = site.qualifier();
        BoundRelation target = scope.target();
        if (site.isAfterDot()) {
            offerAfter(qualifier, type -> true);
        } else if (site.candidates().names(SqlRule.COLUMN_REFERENCE)) {
            offerVisible();
        } else if (around.owner() instanceof Join) {
            offerShared();
        } else if (target != null) {
            offerUnlisted(target.shape().fields(), target);
        } else {
            offerVisible();
        }
    }

    /** The arrays and maps that may follow a relation's name in FROM. */
    void offerCollections() {
        if (engine.has(Trait.NESTED_COLLECTIONS) && site.isAfterDot()) {
            offerAfter(site.qualifier(), type -> type.resolved().isNested());
        }
    }

    void offerWindows() {
        Select select = around.enclosing(Select.class);
        for (Window window : select == null ? List.<Window>of() : select.windows()) {
            Name name = window.name();
            if (name != null && !holdsCaret(name)) {
                offers.addName(Offers.Rank.NAME, Kind.ALIAS, last(QualifiedName.of(name)), "window", null);
            }
        }
    }

    /** What a bare name can mean, layer by layer. A name that an inner layer has hides the outer one. */
    private void offerVisible() {
        Set<String> hidden = new HashSet<>();
        Offers.Rank rank = Offers.Rank.NEAREST;
        boolean innermost = true;
        for (Scope at = scope; at != null; at = at.parent()) {
            if (at.layer() instanceof Scope.Relations relations) {
                offerFrom(relations.from(), rank, hidden);
                rank = relations.from().relations().isEmpty() ? rank : Offers.Rank.FAR;
            } else if (at.layer() instanceof Scope.Aliases aliases && !(aliases.nestedOnly() && innermost)) {
                Offers.Rank own = rank == Offers.Rank.NEAREST && !aliases.first() ? Offers.Rank.NAME : rank;
                aliases.columns().fields().stream()
                        .filter(field -> !holdsCaret(field.declaration()) && isRenamed(field))
                        .forEach(field -> add(own, field, null));
            } else if (at.layer() instanceof Scope.Parameters parameters) {
                parameters.lambda().parameters().stream()
                        .map(Name::lastKey)
                        .sorted()
                        .forEach(name -> offers.addName(Offers.Rank.NEAREST, Kind.ALIAS, name, "parameter", null));
            }
            innermost = false;
        }
        for (BoundRelation relation : scope.relations()) {
            QualifiedName name = relation.name();
            if (name != null && !holdsCaret(relation.nameNode())) {
                Dataset table = relation.table();
                String column = site.following().equals(".")
                        ? offers.ranker().outline().word(site.probe().index() + 2)
                        : "";
                double weight = column.isEmpty() || relation.shape().findInAnyCase(column) == null ? 0 : HAS_COLUMN;
                offers.addName(
                        Offers.Rank.QUALIFIER,
                        weight,
                        Kind.ALIAS,
                        last(name),
                        table == null ? null : table.dotted(),
                        null);
            }
        }
        offerMentioned(scope.from().relations());
        for (String name : site.language().dialect().semantics().pseudoColumns()) {
            if (!name.contains("*")
                    && !site.word().typed().isEmpty()
                    && !scope.from().relations().isEmpty()) {
                offers.addName(Offers.Rank.SYSTEM, Kind.COLUMN, name, "system column", null);
            }
        }
    }

    /** Whether a result column is more than a column of the FROM, which is offered with its table. */
    private boolean isRenamed(Field field) {
        return scope.from().columns().find(field.key()).isEmpty();
    }

    /** A name that several relations have comes once for each, with the relation's name before it. */
    private void offerFrom(From from, Offers.Rank rank, Set<String> hidden) {
        Map<Field, BoundRelation> owners = new HashMap<>();
        from.relations()
                .forEach(relation -> relation.shape().fields().forEach(field -> owners.putIfAbsent(field, relation)));
        List<Field> fields = from.columns().fields();
        for (Field field : fields) {
            String name = field.name();
            if (name == null || !offers.wantsName(name) || hidden.contains(field.key())) {
                continue;
            }
            BoundRelation owner = owners.get(field);
            QualifiedName prefix = owner == null ? null : owner.name();
            boolean ambiguous = from.columns().find(field.key()).size() > 1;
            if (ambiguous && prefix != null && site.candidates().names(SqlRule.COLUMN_REFERENCE)) {
                String text = site.written(last(prefix)) + "." + site.written(name);
                offers.add(rank, weight(field, owner), Kind.COLUMN, name, text, detail(field, owner), field.comment());
            } else {
                add(rank, field, owner);
            }
        }
        fields.forEach(field -> hidden.add(field.key()));
    }

    /** What may follow a dotted name: a relation's columns, or a struct's fields. */
    private void offerAfter(QualifiedName path, Predicate<Type> wanted) {
        for (int length = path.size(); length > 0; length--) {
            List<BoundRelation> named = relations(path, length);
            if (!named.isEmpty() && length == path.size()) {
                for (BoundRelation relation : named) {
                    relation.shape().fields().stream()
                            .filter(field -> wanted.test(field.type()))
                            .forEach(field -> add(Offers.Rank.NEAREST, field, relation));
                }
                offerMentioned(named);
                return;
            }
            if (!named.isEmpty()) {
                offerMembers(named.get(0).shape().fields(), path, length);
                return;
            }
        }
        if (path.size() > 0 && engine.has(Trait.STRUCT_FIELDS)) {
            offerMembers(scope.columns(), path, 0);
        }
        if (path.size() > 0 && scope.relations().isEmpty()) {
            offerOfTable(path, wanted);
        }
    }

    private List<BoundRelation> relations(QualifiedName path, int length) {
        String word = path.parts().get(0).toLowerCase(Locale.ROOT);
        if (length == 1
                && scope.layers(Scope.PatternVariables.class).stream()
                        .anyMatch(each -> each.names().contains(word))) {
            return scope.from().relations();
        }
        return scope.relations().stream()
                .filter(relation -> relation.answersTo(path.keys(), length, false))
                .limit(1)
                .toList();
    }

    private void offerMembers(List<Field> columns, QualifiedName path, int column) {
        Type type = columns.stream()
                .filter(field -> field.key().equals(path.key(column)))
                .map(Field::type)
                .findFirst()
                .orElse(Type.UNKNOWN);
        for (String part : path.parts().subList(column + 1, path.size())) {
            type = Objects.requireNonNullElse(type.field(part), Type.UNKNOWN);
        }
        if (type.resolved().kind() == SqlType.Kind.STRUCT) {
            type.resolved()
                    .members()
                    .forEach(member -> offers.addName(
                            Offers.Rank.NEAREST, Kind.FIELD, member.name(), Nodes.sql(member.type()), null));
        }
    }

    /** {@code SELECT orders.} before the FROM is written, or {@code COMMENT ON COLUMN orders.}. */
    private void offerOfTable(QualifiedName name, Predicate<Type> wanted) {
        TableDef table = around.script()
                .session()
                .table(name.parts(), name.keys(), false)
                .definition();
        for (ColumnDef column : table == null ? List.<ColumnDef>of() : table.columns()) {
            if (wanted.test(column.type())) {
                offers.addName(
                        Offers.Rank.NEAREST, Kind.COLUMN, column.name(), Nodes.sql(column.type()), column.comment());
            }
        }
    }

    /** USING takes the columns that the last relation shares with one before it. */
    private void offerShared() {
        List<BoundRelation> relations = scope.from().relations();
        if (!relations.isEmpty()) {
            List<BoundRelation> left = relations.subList(0, relations.size() - 1);
            List<Field> fields = relations.get(left.size()).shape().fields().stream()
                    .filter(field -> left.stream()
                            .anyMatch(other -> other.shape().isOpen()
                                    || !other.shape().find(field.key()).isEmpty()))
                    .toList();
            offerUnlisted(fields, null);
        }
    }

    /** A list of columns names each of them once. */
    private void offerUnlisted(List<Field> fields, @Nullable BoundRelation owner) {
        Set<String> listed = around.listed();
        fields.stream()
                .filter(field -> !listed.contains(field.key()))
                .forEach(field -> add(Offers.Rank.NEAREST, field, owner));
    }

    /** Where a table's columns are not known, those that the statement names elsewhere are the best guess. */
    private void offerMentioned(List<BoundRelation> relations) {
        Set<BoundRelation> wanted = new HashSet<>(relations);
        // Many names share one long list of relations.
        IdentityHashMap<List<BoundRelation>, Boolean> within = new IdentityHashMap<>();
        for (Binding use : around.bound().bindings()) {
            if (use.status() == Binding.Status.ASSUMED
                    && !holdsCaret(use.name())
                    && !use.searched().isEmpty()
                    && within.computeIfAbsent(use.searched(), wanted::containsAll)) {
                add(Offers.Rank.FAR, use.field(), null);
            }
        }
    }

    private boolean holdsCaret(@Nullable AstNode node) {
        int mark = site.probe().tokens().start(site.probe().index());
        return node != null && node.start() <= mark && mark <= node.end();
    }

    private String last(QualifiedName name) {
        return name.storedLast(engine.naming());
    }

    private static @Nullable String detail(Field field, @Nullable BoundRelation owner) {
        QualifiedName name = owner == null ? null : owner.name();
        String type = Nodes.sql(field.declaredType().isKnown() ? field.declaredType() : field.type());
        if (name == null) {
            return type;
        }
        return type == null ? name.last() : type + " · " + name.last();
    }

    private void add(Offers.Rank rank, Field field, @Nullable BoundRelation owner) {
        String name = field.name();
        if (name != null && offers.wantsName(name)) {
            offers.addName(rank, weight(field, owner), Kind.COLUMN, name, detail(field, owner), field.comment());
        }
    }

    private double weight(Field field, @Nullable BoundRelation owner) {
        Set<Field> next = owner == null ? Set.of() : nextInOrder.computeIfAbsent(owner, this::besideNeighbours);
        return expectation.ofColumn(field, owner) + (next.contains(field) ? IN_TABLE_ORDER : 0);
    }

    /** The column after the one that a list has before the caret, and the one before that which it has after it. */
    private Set<Field> besideNeighbours(BoundRelation relation) {
        Mentions mentions = offers.ranker().mentions();
        List<Field> fields = relation.shape().fields();
        Set<Field> beside = new HashSet<>();
        for (int index = 1; index < fields.size(); index++) {
            if (mentions.previousItem().equalsIgnoreCase(fields.get(index - 1).name())) {
                beside.add(fields.get(index));
            }
            if (mentions.nextItem().equalsIgnoreCase(fields.get(index).name())) {
                beside.add(fields.get(index - 1));
            }
        }
        return beside;
    }
}
