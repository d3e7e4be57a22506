package io.github.sqlsense.analysis.internal.check;

import io.github.sqlsense.analysis.internal.bind.ScriptBinder;
import io.github.sqlsense.analysis.internal.infer.Fault;
import io.github.sqlsense.analysis.internal.infer.Inference;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.TargetColumns;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.DataType;
import io.github.sqlsense.ast.FunctionCall;
import io.github.sqlsense.ast.Select;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The checks that need types or the kinds of functions, for one statement, with the engine's own. */
final class ExpressionChecks {

    private static final List<String> OF_TYPES = List.of("type-mismatch", "argument-type", "bad-cast");

    private final BoundStatement bound;
    private final Inference inference;
    private final Aggregates aggregates;
    private final TypeChecks types;
    private final PlacementChecks placements;
    private final VocabularyChecks vocabulary;
    private final FaultList errors;
    private final @Nullable FaultList warnings;

    ExpressionChecks(
            ScriptBinder script,
            BoundStatement bound,
            Suggestions suggestions,
            FaultList errors,
            @Nullable FaultList warnings) {
        this.bound = bound;
        this.errors = errors;
        this.warnings = warnings;
        inference = bound.inference();
        aggregates = new Aggregates(bound);
        types = new TypeChecks(bound);
        placements = new PlacementChecks(inference, aggregates);
        vocabulary = new VocabularyChecks(script, inference, suggestions, errors, warnings);
    }

    /** A node of a query or of a change of rows. */
    void check(AstNode node) {
        types.check(node);
        if (node instanceof FunctionCall call) {
            placements.check(call);
            vocabulary.check(call);
        } else if (node instanceof Select select) {
            GroupingChecks.check(bound, aggregates, select);
            SortChecks.check(inference, aggregates, select);
        }
        checkDeclared(node);
    }

    /** A node of a definition, where a call may be no function's, as in {@code PARTITIONED BY (days(ts))}. */
    void checkDeclared(AstNode node) {
        if (node instanceof DataType type) {
            vocabulary.check(type);
        }
        inference.rules().check(node, inference);
    }

    /**
     * Reports the faults within the parts that were checked.
     *
     * @param loose whether the engine's conversions have been changed, so that no mix of types is sure to be refused
     */
    void report(List<AstNode> checked, boolean loose) {
        for (TargetColumns target : bound.targets()) {
            if (isWithin(target.source(), checked)) {
                types.check(target);
            }
        }
        for (Fault fault : List.copyOf(inference.faults())) {
            FaultList list = fault.warning() ? warnings : errors;
            boolean waived = loose && OF_TYPES.stream().anyMatch(fault.message()::startsWith);
            if (list != null
                    && !list.isFull()
                    && !waived
                    && isWithin(fault.at(), checked)
                    && !inference.rules().takes(fault, inference)) {
                list.add(
                        fault.message(),
                        fault.at().position(),
                        fault.fixes(),
                        fault.details().toArray());
            }
        }
    }

    /** The parts are in source order. */
    private static boolean isWithin(AstNode node, List<AstNode> parts) {
        int found = Collections.binarySearch(parts, node, Comparator.comparingInt(AstNode::start));
        int index = found >= 0 ? found : -found - 2;
        return index >= 0 && node.end() <= parts.get(index).end();
    }
}
