package io.github.sqlsense.ast.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.tree.Node;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SlotsTest {
    private static SqlNode node(List<SqlNode> children) {
        return Node.rule(new Source(""), SqlRule.EXPRESSION, "expression", children, 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 63, 64, 65, 130})
    void slotsActAsAListWithGapsAndLeaveTheTreeAlone(int size) {
        List<SqlNode> children =
                Stream.generate(() -> node(List.of())).limit(size).toList();
        SqlNode parent = node(children);
        Items items = Items.of(parent);
        List<SqlNode> model = new ArrayList<>(children);
        Random random = new Random(size);
        for (int step = 0; step < 300; step++) {
            int kind = random.nextInt(4);
            if (kind == 0) {
                SqlNode added = random.nextBoolean() ? node(List.of()) : null;
                items.add(added);
                model.add(added);
            } else {
                int slot = kind == 1 ? random.nextInt(model.size() + 4) - 2 : items.firstSlot();
                assertThat(items.remove(slot))
                        .isSameAs(slot >= 0 && slot < model.size() ? model.set(slot, null) : null);
            }
            List<Integer> filled = IntStream.range(0, model.size())
                    .filter(slot -> model.get(slot) != null)
                    .boxed()
                    .toList();
            assertThat(Stream.iterate(items.firstSlot(), slot -> slot < items.slots(), items::slotAfter)
                            .toList())
                    .isEqualTo(filled);
            assertThat(items.peek()).isSameAs(filled.isEmpty() ? null : model.get(filled.get(0)));
            assertThat(items.isEmpty()).isEqualTo(filled.isEmpty());
        }
        Items again = Items.of(parent);
        again.clear();
        assertThat(again.isEmpty()).isTrue();
        assertThat(parent.children()).isEqualTo(children);
    }
}
