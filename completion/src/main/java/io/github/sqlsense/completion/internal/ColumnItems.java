package io.github.sqlsense.completion.internal;

import io.github.sqlsense.catalog.Column;
import io.github.sqlsense.completion.CompletionItem.Kind;
import io.github.sqlsense.core.internal.Name;
import io.github.sqlsense.entities.internal.binding.Engine;
import io.github.sqlsense.entities.internal.binding.Session;
import io.github.sqlsense.entities.internal.model.Analysis;
import io.github.sqlsense.entities.internal.model.Binding;
import io.github.sqlsense.entities.internal.model.Field;
import io.github.sqlsense.entities.internal.model.From;
import io.github.sqlsense.entities.internal.model.Relation;
import io.github.sqlsense.entities.internal.model.Scope;
import io.github.sqlsense.entities.internal.model.TableUse;
import io.github.sqlsense.entities.internal.model.Trees;
import io.github.sqlsense.entities.internal.model.ValueType;
import io.github.sqlsense.spi.Semantics.Trait;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the scope at the caret holds: columns, their fields, and the names of relations and windows. */
final class ColumnItems {
    private final Site site;
    private final Surroundings around;
    private final Engine engine;
    private final Scope scope;
    private final Offers offers;

    ColumnItems(Site site, Surroundings around, Offers offers) {
        this.site = site;
        this.around = around;
        this.engine = around.session().engine();
        this.scope = around.scope();
        this.offers = offers;
    }

    void offerColumns() {
        Name qualifier = site.qualifier();
        Relation target = scope.target();
        if (site.isAfterDot()) {
            offerAfter(qualifier, type -> true);
        } else if (site.candidates().names(SqlRule.COLUMN_REFERENCE)) {
            offerVisible();
        } else if (around.enclosing(SqlRule.JOIN_CONDITION) != null) {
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
            offerAfter(site.qualifier(), type -> type.family().isCollection());
        }
    }

    void offerWindows() {
        SqlNode select = around.enclosing(SqlRule.SIMPLE_SELECT);
        for (SqlNode clause : select == null ? List.<SqlNode>of() : select.parts(SqlRule.WINDOW_CLAUSE)) {
            for (SqlNode window : clause.parts(SqlRule.WINDOW_NAME)) {
                if (!holdsCaret(window)) {
                    offers.addName(Offers.Rank.NAME, Kind.ALIAS, last(engine.name(window)), "window", null);
                }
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
            } else if (at.layer() instanceof Scope.Locals locals) {
                locals.keys().stream()
                        .sorted()
                        .forEach(name -> offers.addName(Offers.Rank.NEAREST, Kind.ALIAS, name, "parameter", null));
            }
            innermost = false;
        }
        for (Relation relation : scope.relations()) {
            Name name = relation.name();
            if (name != null && !holdsCaret(relation.nameNode())) {
                TableUse table = relation.table();
                offers.addName(
                        Offers.Rank.QUALIFIER, Kind.ALIAS, last(name), table == null ? null : table.dotted(), null);
            }
        }
        offerMentioned(scope.from().relations());
    }

    /** Whether a result column is more than a column of the FROM, which is offered with its table. */
    private boolean isRenamed(Field field) {
        return scope.from().columns().find(field.key()).isEmpty();
    }

    /** A name that several relations have comes once for each, with the relation's name before it. */
    private void offerFrom(From from, Offers.Rank rank, Set<String> hidden) {
        Map<Field, Relation> owners = new HashMap<>();
        from.relations()
                .forEach(relation -> relation.shape().fields().forEach(field -> owners.putIfAbsent(field, relation)));
        List<Field> fields = from.columns().fields();
        for (Field field : fields) {
            String name = field.name();
            if (name == null || !offers.wants(name) || hidden.contains(field.key())) {
                continue;
            }
            Relation owner = owners.get(field);
            Name prefix = owner == null ? null : owner.name();
            boolean ambiguous = from.columns().find(field.key()).size() > 1;
            if (ambiguous && prefix != null && site.candidates().names(SqlRule.COLUMN_REFERENCE)) {
                String text = site.written(last(prefix)) + "." + site.written(name);
                offers.add(rank, Kind.COLUMN, name, text, detail(field, owner), field.comment());
            } else {
                add(rank, field, owner);
            }
        }
        fields.forEach(field -> hidden.add(field.key()));
    }

    /** What may follow a dotted name: a relation's columns, or a struct's fields. */
    private void offerAfter(Name path, Predicate<ValueType> wanted) {
        for (int length = path.size(); length > 0; length--) {
            List<Relation> named = relations(path, length);
            if (!named.isEmpty() && length == path.size()) {
                for (Relation relation : named) {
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

    private List<Relation> relations(Name path, int length) {
        String word = path.parts().get(0).toLowerCase(Locale.ROOT);
        if (length == 1
                && scope.layers(Scope.PatternVariables.class).stream()
                        .anyMatch(each -> each.names().contains(word))) {
            return scope.from().relations();
        }
        return scope.relations().stream()
                .filter(relation -> relation.answersTo(path, length, false))
                .limit(1)
                .toList();
    }

    private void offerMembers(List<Field> columns, Name path, int column) {
        ValueType type = columns.stream()
                .filter(field -> field.key().equals(path.key(column)))
                .map(Field::type)
                .findFirst()
                .orElse(ValueType.UNKNOWN);
        for (String part : path.parts().subList(column + 1, path.size())) {
            type = Objects.requireNonNullElse(type.member(part), ValueType.UNKNOWN);
        }
        type.members()
                .forEach(member -> offers.addName(
                        Offers.Rank.NEAREST,
                        Kind.FIELD,
                        member.name(),
                        member.type().text(),
                        null));
    }

    /** {@code SELECT orders.} before the FROM is written, or {@code COMMENT ON COLUMN orders.}. */
    private void offerOfTable(Name name, Predicate<ValueType> wanted) {
        Session session = around.session();
        session.catalog().table(session.key(session.qualify(name))).ifPresent(table -> {
            for (Column column : table.columns()) {
                if (wanted.test(ValueType.of(column.type()))) {
                    offers.addName(Offers.Rank.NEAREST, Kind.COLUMN, column.name(), column.type(), column.comment());
                }
            }
        });
    }

    /** USING takes the columns that the last relation shares with one before it. */
    private void offerShared() {
        List<Relation> relations = scope.from().relations();
        if (!relations.isEmpty()) {
            List<Relation> left = relations.subList(0, relations.size() - 1);
            List<Field> fields = relations.get(left.size()).shape().fields().stream()
                    .filter(field -> left.stream()
                            .anyMatch(other -> other.shape().isOpen()
                                    || !other.shape().find(field.key()).isEmpty()))
                    .toList();
            offerUnlisted(fields, null);
        }
    }

    /** A list of columns names each of them once. */
    private void offerUnlisted(List<Field> fields, @Nullable Relation owner) {
        SqlNode list = around.enclosing(SqlRule.COLUMN_LIST);
        Set<String> listed = new HashSet<>();
        if (list != null) {
            list.parts(SqlRule.COLUMN_NAME)
                    .forEach(name -> listed.add(engine.name(name).lastKey()));
        }
        fields.stream()
                .filter(field -> !listed.contains(field.key()))
                .forEach(field -> add(Offers.Rank.NEAREST, field, owner));
    }

    /** Where a table's columns are not known, those that the statement names elsewhere are the best guess. */
    private void offerMentioned(List<Relation> relations) {
        Analysis analysis = around.analysis();
        Trees.walk(analysis.parsed().program(), node -> {
            Binding use = analysis.columns().get(node);
            if (use != null
                    && use.status() == Binding.Status.ASSUMED
                    && !holdsCaret(node)
                    && !use.searched().isEmpty()
                    && relations.containsAll(use.searched())) {
                add(Offers.Rank.FAR, use.field(), null);
            }
            return true;
        });
    }

    private boolean holdsCaret(@Nullable SqlNode node) {
        int mark = site.probe().tokens().start(site.probe().index());
        return node != null && node.start() <= mark && mark <= node.end();
    }

    private String last(Name name) {
        return name.stored(engine.naming(), name.size() - 1);
    }

    private static @Nullable String detail(Field field, @Nullable Relation owner) {
        Name name = owner == null ? null : owner.name();
        String type = field.type().text();
        if (name == null) {
            return type;
        }
        return type == null ? name.last() : type + " · " + name.last();
    }

    private void add(Offers.Rank rank, Field field, @Nullable Relation owner) {
        offers.addName(
                rank, Kind.COLUMN, Objects.requireNonNullElse(field.name(), ""), detail(field, owner), field.comment());
    }
}
