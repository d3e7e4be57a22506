package io.github.sqlsense.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.junit.platform.commons.annotation.Testable;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;

/** Tests that need a program from outside the build are skipped without it, except in CI. */
final class Tools {
    private Tools() {}

    static void require(boolean present, String what) {
        if (Boolean.getBoolean("sqlsense.requireTools") && !what.equals(System.getProperty("sqlsense.optionalTool"))) {
            assertTrue(present, what + " is not installed");
        } else if (!present) {
            System.err.println("Skipping " + caller() + ", because " + what + " is not installed.");
        }
        assumeTrue(present, what + " is not installed");
    }

    /** The test that asks, or its class if all of its tests need the program. */
    private static String caller() {
        return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.filter(frame -> frame.getClassName().endsWith("Test"))
                        .reduce((inner, outer) -> outer))
                .map(frame ->
                        frame.getDeclaringClass().getSimpleName() + (isTest(frame) ? "." + frame.getMethodName() : ""))
                .orElse("a test");
    }

    private static boolean isTest(StackWalker.StackFrame frame) {
        return AnnotationSupport.findAnnotatedMethods(
                        frame.getDeclaringClass(), Testable.class, HierarchyTraversalMode.TOP_DOWN)
                .stream()
                .anyMatch(method -> method.getName().equals(frame.getMethodName()));
    }
}
