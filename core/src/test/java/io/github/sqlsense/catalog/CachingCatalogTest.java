package io.github.sqlsense.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CachingCatalogTest {
    private final AtomicLong now = new AtomicLong();
    private final List<String> asked = new ArrayList<>();
    private Runnable meanwhile = () -> {};

    private final Catalog source = new Catalog() {
        @Override
        public Optional<Table> table(List<String> name) {
            asked.add(name.get(0));
            meanwhile.run();
            return name.contains("none") ? Optional.empty() : Optional.of(new Table(name, List.of()));
        }

        @Override
        public List<String> tables(List<String> database, String prefix, int limit) {
            asked.add(prefix + "/" + limit);
            return Stream.of("offers", "Orders", "origins")
                    .filter(name -> name.toLowerCase(Locale.ROOT).startsWith(prefix))
                    .limit(limit)
                    .toList();
        }
    };

    private final CachingCatalog cache = new CachingCatalog(source, Duration.ofNanos(10), 2, now::get);

    private void ask(String... names) {
        for (String name : names) {
            assertThat(cache.table(List.of(name)).isPresent()).isEqualTo(!name.equals("none"));
        }
    }

    @Test
    void answersAreKeptUntilTheyExpire() {
        ask("a", "none");
        now.set(9);
        ask("a", "none");
        now.set(10);
        ask("a");
        assertThat(asked).containsExactly("a", "none", "a");
    }

    @Test
    void theLeastRecentlyUsedGoesFirst() {
        ask("a", "b", "a", "c", "a", "b");
        assertThat(asked).containsExactly("a", "b", "c", "b");
    }

    @Test
    void typingOnAsksNothingMoreOnceTheListIsWhole() {
        assertThat(cache.tables(List.of(), "o", 2)).containsExactly("offers", "Orders");
        assertThat(cache.tables(List.of(), "o", 1)).containsExactly("offers");
        assertThat(cache.tables(List.of(), "or", 5)).containsExactly("Orders", "origins");
        assertThat(cache.tables(List.of(), "ord", 9)).containsExactly("Orders");
        assertThat(cache.tables(List.of(), "o", 3)).hasSize(3);
        assertThat(cache.databases(List.of(), "o", 3)).isEmpty();
        assertThat(asked).containsExactly("o/2", "or/5", "o/3");
    }

    @Test
    void neitherAFailureNorAnAnswerFromBeforeClearIsKept() {
        meanwhile = () -> {
            throw new IllegalStateException("down");
        };
        assertThatThrownBy(() -> ask("a")).hasMessage("down");
        meanwhile = cache::clear;
        ask("a");
        meanwhile = () -> {};
        ask("a", "a");
        cache.clear();
        ask("a");
        assertThat(asked).hasSize(4);
    }

    @Test
    void everyMethodOfACatalogIsPassedOn() throws NoSuchMethodException {
        for (Method method : Catalog.class.getMethods()) {
            if (!Modifier.isStatic(method.getModifiers())) {
                assertThat(CachingCatalog.class
                                .getMethod(method.getName(), method.getParameterTypes())
                                .getDeclaringClass())
                        .as(method.getName())
                        .isEqualTo(CachingCatalog.class);
            }
        }
    }

    @Test
    void aSerializedCopyWorks() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(CachingCatalog.of(
                    (Catalog & Serializable) name -> Optional.of(new Table(name, List.of())), Duration.ofDays(1)));
        }
        Catalog copy = (Catalog) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertThat(copy.table(List.of("a"))).isPresent();
    }
}
