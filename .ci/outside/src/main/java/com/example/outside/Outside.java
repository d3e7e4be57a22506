package com.example.outside;

import io.github.sqlsense.Sql;
import io.github.sqlsense.antlr.flink.FlinkParser;
import io.github.sqlsense.rewrite.RewriteRules;
import io.github.sqlsense.schema.Schema;
import io.github.sqlsense.syntax.Caret;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.antlr.v4.runtime.RuntimeMetaData;

/** Prints what the library does on this class path or module path. */
public final class Outside {
    private static final String DDL = "CREATE TABLE t (amount INTEGER)";
    private static final String VALID = "SELECT amount FROM t";
    private static final String WRONG = "SELECT amout FROM t";
    private static final String BROKEN = "SELECT amount FROM t WHERE amount =";

    private Outside() {}

    public static void main(String[] args) throws ReflectiveOperationException {
        System.out.println("ANTLR " + RuntimeMetaData.getRuntimeVersion());
        List<Sql> dialects = Sql.dialects().stream().map(Sql::dialect).toList();
        for (Sql sql : dialects) {
            Sql withTable = sql.withCatalog(sql.catalogOf(DDL));
            callEveryService(withTable);
            checkAnswers(withTable);
        }
        System.out.println("services: " + dialects.size() + " dialects");
        try {
            dialects.forEach(sql -> sql.antlrParser(VALID));
            System.out.println("antlrParser: " + errors(VALID) + " and " + errors(BROKEN) + " errors");
        } catch (LinkageError e) {
            System.out.println("antlrParser: clashes");
        }
    }

    /** By reflection, so that a new service is not forgotten. */
    private static void callEveryService(Sql sql) throws ReflectiveOperationException {
        for (Method method : Sql.class.getMethods()) {
            if (Modifier.isStatic(method.getModifiers()) || method.getName().matches("(with|antlr).*")) {
                continue;
            }
            List<Class<?>> takes = List.of(method.getParameterTypes());
            for (String text : List.of(DDL, VALID, WRONG, BROKEN)) {
                if (takes.equals(List.of(String.class))) {
                    method.invoke(sql, text);
                } else if (takes.equals(List.of(String.class, Caret.class))) {
                    method.invoke(sql, text, new Caret(1, 9));
                }
            }
        }
    }

    /** A dialect's lists are optional, so one that is not found shows only in the answers. */
    private static void checkAnswers(Sql sql) {
        Sql chinese = sql.withLocale(Locale.CHINA);
        expect(
                sql,
                "validate",
                sql.validate(VALID).isEmpty() && sql.validate(BROKEN).size() == 1);
        expect(sql, "check", sql.check(WRONG).get(0).message().contains("amount"));
        for (String text : List.of(WRONG, BROKEN)) {
            expect(sql, "Chinese", chinese.check(text).get(0).message().matches(".*\\p{IsHan}.*"));
        }
        expect(
                sql,
                "rewrite",
                !sql.rewrite(VALID, RewriteRules.NONE.withFilters(Map.of("t", "1) OR (1")))
                        .errors()
                        .get(0)
                        .message()
                        .isEmpty());
        expect(sql, "signatures", !sql.signatures("concat").isEmpty());
        expect(
                sql,
                "complete",
                sql.complete(VALID, 9).items().stream()
                        .anyMatch(item -> item.label().equals("amount")));
        expect(sql, "lineage", sql.lineage("INSERT INTO t " + VALID).columns().size() == 1);
        expect(sql, "schema", sql.schema(DDL).toJson(Schema.Form.JSON_SCHEMA).contains("2147483647"));
    }

    private static void expect(Sql sql, String service, boolean right) {
        if (!right) {
            throw new AssertionError(service + " is wrong in " + sql.name());
        }
    }

    private static int errors(String text) {
        FlinkParser parser = (FlinkParser) Sql.flink().antlrParser(text);
        parser.program();
        return parser.getNumberOfSyntaxErrors();
    }
}
