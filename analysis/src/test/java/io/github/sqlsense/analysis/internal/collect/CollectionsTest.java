package io.github.sqlsense.analysis.internal.collect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Each collection does what the JDK's does, and a change leaves every earlier version as it was. */
class CollectionsTest {
    private final Random dice = new Random(11);

    @Test
    void aTreeIsASortedMap() {
        List<SortedTree<Integer, Integer>> trees = new ArrayList<>(List.of(SortedTree.<Integer, Integer>empty()));
        List<TreeMap<Integer, Integer>> maps = new ArrayList<>(List.of(new TreeMap<>()));
        for (int step = 0; step < 1000; step++) {
            int key = dice.nextInt(100);
            TreeMap<Integer, Integer> map = new TreeMap<>(maps.get(step));
            if (dice.nextInt(3) == 0) {
                map.remove(key);
                trees.add(trees.get(step).without(key));
            } else {
                map.put(key, step);
                trees.add(trees.get(step).with(key, step));
            }
            maps.add(map);
        }
        for (int step = 0; step < trees.size(); step++) {
            int key = dice.nextInt(100);
            assertThat(trees.get(step).get(key)).isEqualTo(maps.get(step).get(key));
            assertThat(trees.get(step).from(key))
                    .containsExactlyElementsOf(maps.get(step).tailMap(key).values());
        }
    }

    @Test
    void keysInOrderDoNotMakeATreeDeep() {
        SortedTree<Integer, Integer> tree = SortedTree.empty();
        for (int key = 0; key < 100_000; key++) {
            tree = tree.with(key, key).with(-key, -key);
        }
        assertThat(tree.from(99_998)).containsExactly(99_998, 99_999);
    }

    @Test
    void aTaggedListIsAList() {
        TaggedList<Integer> tagged = new TaggedList<>(item -> List.of("r" + item % 3), List.of(0, 1));
        List<Integer> plain = new ArrayList<>(List.of(0, 1));
        for (int item = 2; item < 500; item++) {
            TaggedList<Integer> before = tagged.copy();
            List<Integer> plainBefore = List.copyOf(plain);
            int index = dice.nextInt(plain.size() + 1) - 1;
            TaggedList.Slot<Integer> slot = index < 0 ? null : tagged.slots().get(index);
            switch (slot == null ? 0 : dice.nextInt(4)) {
                case 1 -> {
                    tagged.remove(slot);
                    plain.remove(index);
                }
                case 2 -> {
                    tagged.set(slot, item);
                    plain.set(index, item);
                }
                default -> {
                    tagged.addAfter(slot, item);
                    plain.add(index + 1, item);
                }
            }
            assertThat(tagged.items()).isEqualTo(plain);
            assertThat(before.slots()).extracting(TaggedList.Slot::item).isEqualTo(plainBefore);
            assertThat(tagged.tagged("r1"))
                    .extracting(TaggedList.Slot::item)
                    .containsExactlyInAnyOrderElementsOf(
                            plain.stream().filter(each -> each % 3 == 1).toList());
        }
    }
}
