package io.github.sqlsense.benchmarks;

import java.util.Optional;

/** The suites, in the order of the report. */
enum Suite {
    WARM,
    TREES,
    UNSEEN,
    FIRST,
    RELEASE,
    THREADS,
    SCALE,
    ENTITIES,
    REWRITE,
    CHECK,
    TEMPLATES,
    COMPLETE,
    RENAME,
    SOAK,
    SERVE;

    /** The heap of the JVM that the suite runs in; empty if it starts a JVM for each figure itself. */
    Optional<String> heap() {
        return switch (this) {
            case RELEASE -> Optional.of(Jvm.COMPARISON_HEAP);
            case WARM, TREES, UNSEEN, FIRST, CHECK -> Optional.empty();
            case THREADS, SCALE, ENTITIES, REWRITE, TEMPLATES, COMPLETE, RENAME -> Optional.of("512m");
            case SOAK, SERVE -> Optional.of("256m");
        };
    }

    Table run(Plan plan, Samples samples) throws Exception {
        return switch (this) {
            case WARM -> Warm.run(plan, samples);
            case TREES -> Trees.run(plan, samples);
            case RELEASE -> LastRelease.run(plan, samples);
            case UNSEEN -> Unseen.run(plan, samples);
            case FIRST -> FirstCall.run(plan);
            case THREADS -> Threads.run(plan, samples);
            case SCALE -> Scale.run(plan);
            case ENTITIES -> Entities.run(plan, samples);
            case REWRITE -> Rewrites.run(plan, samples);
            case CHECK -> Checks.run(plan);
            case TEMPLATES -> Templates.run(plan);
            case COMPLETE -> Completions.run(plan, samples);
            case RENAME -> Renames.run(plan);
            case SOAK -> Soak.run(plan, samples);
            case SERVE -> Serving.run(plan, samples);
        };
    }
}
