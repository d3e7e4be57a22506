package io.github.sqlsense.catalog;

import java.io.Serializable;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps another catalog's answers for a while, as completion asks at each keystroke. That a table does not exist is
 * kept too; a failure is not. It is thread-safe if that catalog is, and a slow question holds up no other. It is
 * serializable if that catalog is, and a copy starts empty.
 */
public final class CachingCatalog implements Catalog, Serializable {
    private static final long serialVersionUID = 1;
    private static final int USUAL_CAPACITY = 10_000;

    private final Catalog catalog;
    private final Duration expiry;
    private final int capacity;
    private final transient LongSupplier clock;
    /** The least recently used comes first. */
    private final transient Map<Question, Answer> answers = new LinkedHashMap<>(16, 0.75f, true);
    /** Counts the calls of {@link #clear}, so that an answer that was under way is not kept. */
    private transient long generation;

    private record Question(String method, List<String> name, String prefix) {}

    private record Answer(Object value, long asked) {}

    private record Names(List<String> names, int limit) {
        boolean isWhole() {
            return names.size() < limit;
        }
    }

    CachingCatalog(Catalog catalog, Duration expiry, int capacity, LongSupplier clock) {
        if (expiry.isNegative() || capacity < 1) {
            throw new IllegalArgumentException("The expiry must not be negative, and the capacity must be at least 1.");
        }
        this.catalog = catalog;
        this.expiry = expiry;
        this.capacity = capacity;
        this.clock = clock;
    }

    /** Keeps up to 10,000 answers, each for so long after it was asked for. */
    public static CachingCatalog of(Catalog catalog, Duration expiry) {
        return of(catalog, expiry, USUAL_CAPACITY);
    }

    /**
     * Keeps up to so many answers, and drops the least recently used first. An answer is a table or a list of names.
     */
    public static CachingCatalog of(Catalog catalog, Duration expiry, int capacity) {
        return new CachingCatalog(catalog, expiry, capacity, System::nanoTime);
    }

    /** Forgets all, as after DDL has run. */
    public void clear() {
        synchronized (answers) {
            answers.clear();
            generation++;
        }
    }

    @Override
    public Optional<Table> table(List<String> name) {
        return answer(new Question("table", List.copyOf(name), ""), () -> catalog.table(name));
    }

    @Override
    public List<String> tables(List<String> database, String prefix, int limit) {
        return names("tables", database, prefix, limit, () -> catalog.tables(database, prefix, limit));
    }

    @Override
    public List<String> catalogs(String prefix, int limit) {
        return names("catalogs", List.of(), prefix, limit, () -> catalog.catalogs(prefix, limit));
    }

    @Override
    public List<String> databases(List<String> catalogName, String prefix, int limit) {
        return names("databases", catalogName, prefix, limit, () -> catalog.databases(catalogName, prefix, limit));
    }

    @Override
    public List<UserFunction> function(List<String> name) {
        return answer(new Question("function", List.copyOf(name), ""), () -> List.copyOf(catalog.function(name)));
    }

    @Override
    public List<String> functions(List<String> database, String prefix, int limit) {
        return names("functions", database, prefix, limit, () -> catalog.functions(database, prefix, limit));
    }

    /** The whole list for "o" also answers for "or" and "ord". */
    private List<String> names(
            String method, List<String> holder, String prefix, int limit, Supplier<List<String>> ask) {
        List<String> name = List.copyOf(holder);
        for (int length = prefix.length(); length >= 0; length--) {
            boolean same = length == prefix.length();
            if (kept(new Question(method, name, prefix.substring(0, length))) instanceof Names known
                    // A catalog may decline to list everything, so the empty prefix speaks for itself alone.
                    && (same ? known.isWhole() || known.limit() >= limit : known.isWhole() && length > 0)) {
                return known.names().stream()
                        .filter(each -> same || each.regionMatches(true, 0, prefix, 0, prefix.length()))
                        .limit(Math.max(limit, 0))
                        .toList();
            }
        }
        return fetch(new Question(method, name, prefix), () -> new Names(List.copyOf(ask.get()), limit))
                .names();
    }

    @SuppressWarnings("unchecked") // A question's method decides the type of its answer.
    private <T> T answer(Question question, Supplier<T> ask) {
        Object known = kept(question);
        return known != null ? (T) known : fetch(question, ask);
    }

    private @Nullable Object kept(Question question) {
        synchronized (answers) {
            Answer answer = answers.get(question);
            return answer != null
                            && Duration.ofNanos(clock.getAsLong() - answer.asked())
                                            .compareTo(expiry)
                                    < 0
                    ? answer.value()
                    : null;
        }
    }

    private <T> T fetch(Question question, Supplier<T> ask) {
        long asked = clock.getAsLong();
        long before;
        synchronized (answers) {
            before = generation;
        }
        T value = ask.get();
        synchronized (answers) {
            if (generation == before) {
                answers.put(question, new Answer(value, asked));
            }
            if (answers.size() > capacity) {
                answers.remove(answers.keySet().iterator().next());
            }
        }
        return value;
    }

    private Object readResolve() {
        return of(catalog, expiry, capacity);
    }
}
