package io.github.sqlsense.completion.internal;

import io.github.sqlsense.analysis.internal.engine.QualifiedName;
import io.github.sqlsense.analysis.internal.scope.BoundRelation;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.ast.Star;
import io.github.sqlsense.completion.CompletionItem.Kind;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Items of several names: a whole join condition, and the columns that a star stands for. */
final class PhraseItems {
    private static final double DECLARED_JOIN = 12;
    private static final double CUSTOMARY_JOIN = 11;
    private static final double STAR = 13;

    private final Site site;
    private final Surroundings around;
    private final Offers offers;

    PhraseItems(Site site, Surroundings around, Offers offers) {
        this.site = site;
        this.around = around;
        this.offers = offers;
    }

    /** Right after ON, where no condition is written yet. */
    void offerJoins() {
        Outline outline = offers.ranker().outline();
        int caret = site.probe().index();
        List<BoundRelation> relations = around.scope().from().relations();
        boolean begun = outline.kind(caret + 1) == TokenKind.OPERATOR
                || site.following().equals(".");
        if (!outline.keyword(caret - 1).equals("ON") || begun || relations.isEmpty()) {
            return;
        }
        BoundRelation joined = relations.get(relations.size() - 1);
        for (BoundRelation earlier : relations.subList(0, relations.size() - 1)) {
            for (Links.Link link : Links.between(joined.table(), earlier.table())) {
                offerJoin(joined, link.from(), earlier, link.to(), link.declared());
            }
            for (Links.Link link : Links.between(earlier.table(), joined.table())) {
                offerJoin(joined, link.to(), earlier, link.from(), link.declared());
            }
        }
    }

    private void offerJoin(
            BoundRelation joined, List<String> own, BoundRelation earlier, List<String> theirs, boolean declared) {
        List<String> pairs = new ArrayList<>();
        for (int part = 0; part < own.size(); part++) {
            pairs.add(qualified(joined, own.get(part)) + " = " + qualified(earlier, theirs.get(part)));
        }
        String text = String.join(site.cased(" AND "), pairs);
        if (offers.wants(text)) {
            double weight = (declared ? DECLARED_JOIN : CUSTOMARY_JOIN)
                    + offers.ranker().ofName(Kind.SNIPPET, text);
            offers.addText(
                    weight,
                    text,
                    declared ? "foreign key" : "join condition",
                    site.word().start());
        }
    }

    /** Whether the caret touches the end of a star among the items of a select list. */
    static boolean followsStar(Site site) {
        int star = site.probe().index() - 1;
        return site.tokenName(star).equals("*")
                && site.word().start() == site.word().end()
                && site.probe().tokens().end(star) == site.word().start()
                && List.of("SELECT", "DISTINCT", ",", ".").contains(site.tokenName(star - 1));
    }

    void offerStar() {
        around.bound().forEachNode(node -> {
            List<Field> columns =
                    node instanceof Star && node.end() == site.word().start()
                            ? around.bound().columns(node)
                            : List.of();
            if (columns.isEmpty() || columns.stream().anyMatch(column -> column.isRun() || column.name() == null)) {
                return;
            }
            List<BoundRelation> relations = around.bound().scopeAt(node).from().relations();
            boolean qualifies = relations.size() > 1 || node.end() - node.start() > 1;
            List<String> names = new ArrayList<>();
            for (Field column : columns) {
                BoundRelation owner = relations.stream()
                        .filter(relation -> qualifies && holds(relation, column))
                        .findFirst()
                        .orElse(null);
                names.add(qualified(owner, Objects.requireNonNull(column.name())));
            }
            // An item's range is on one line.
            if (Source.lineEnd(site.probe().text(), node.start()) >= node.end()) {
                offers.addText(STAR, String.join(", ", names), "the columns of *", node.start());
            }
        });
    }

    private static boolean holds(BoundRelation relation, Field column) {
        List<Field> fields = relation.shape().find(column.key());
        return fields.contains(column) || fields.contains(column.onlyInput() == null ? column : column.onlyInput());
    }

    private String qualified(@Nullable BoundRelation relation, String column) {
        QualifiedName name = relation == null ? null : relation.name();
        return (name == null
                        ? ""
                        : site.writtenAnywhere(
                                        name.storedLast(around.script().engine().naming())) + ".")
                + site.writtenAnywhere(column);
    }
}
