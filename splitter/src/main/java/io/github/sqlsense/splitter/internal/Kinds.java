package io.github.sqlsense.splitter.internal;

import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.splitter.StatementKind;
import java.util.Set;

/** Tells a statement's kind from its keywords. */
final class Kinds {
    private static final Set<String> AFTER_BEGIN_OF_TRANSACTION =
            Set.of("WORK", "TRANSACTION", "ISOLATION", "READ", "DEFERRABLE");

    private Kinds() {}

    static StatementKind of(Tokens tokens, TokenTypes types) {
        int first = 0;
        while (tokens.type(first) == TokenTypes.OPEN || tokens.type(first) == TokenTypes.PLACEHOLDER) {
            first++;
        }
        String second = types.name(tokens.type(first + 1));
        boolean alone = tokens.type(first + 1) == TokenTypes.END || tokens.type(first + 1) == TokenTypes.SEMICOLON;
        return switch (types.name(tokens.type(first))) {
            case "WITH", "FROM" -> afterPreamble(tokens, types, first);
            case "SELECT", "VALUES", "TABLE" -> StatementKind.QUERY;
            case "INSERT", "UPSERT" -> StatementKind.INSERT;
            case "REPLACE" -> second.equals("TABLE") ? StatementKind.CREATE : StatementKind.INSERT;
            case "EXECUTE" ->
                second.equals("STATEMENT") || second.equals("INSERT") ? StatementKind.INSERT : StatementKind.OTHER;
            case "UPDATE" -> StatementKind.UPDATE;
            case "DELETE" -> StatementKind.DELETE;
            case "MERGE" -> StatementKind.MERGE;
            case "LOAD" -> second.equals("DATA") || second.equals("XML") ? StatementKind.LOAD : StatementKind.OTHER;
            case "COPY", "IMPORT", "EXPORT" -> StatementKind.LOAD;
            case "CREATE" -> StatementKind.CREATE;
            case "ALTER", "RENAME", "COMMENT" -> StatementKind.ALTER;
            case "DROP" -> StatementKind.DROP;
            case "TRUNCATE" -> StatementKind.TRUNCATE;
            case "GRANT", "REVOKE", "DENY" -> StatementKind.GRANT;
            case "SHOW", "DESCRIBE", "DESC" -> StatementKind.SHOW;
            case "EXPLAIN" -> StatementKind.EXPLAIN;
            case "USE" -> StatementKind.USE;
            case "SET", "RESET", "UNSET" -> StatementKind.SET;
            case "CALL" -> StatementKind.CALL;
            case "COMMIT", "ROLLBACK", "SAVEPOINT", "RELEASE" -> StatementKind.TRANSACTION;
            case "BEGIN" ->
                alone || AFTER_BEGIN_OF_TRANSACTION.contains(second) ? StatementKind.TRANSACTION : StatementKind.OTHER;
            case "START" -> second.equals("TRANSACTION") ? StatementKind.TRANSACTION : StatementKind.OTHER;
            default -> StatementKind.OTHER;
        };
    }

    /** After WITH or a leading FROM, the first verb outside brackets decides. */
    private static StatementKind afterPreamble(Tokens tokens, TokenTypes types, int first) {
        int depth = 0;
        for (int index = first + 1; index < tokens.count(); index++) {
            int type = tokens.type(index);
            depth += type == TokenTypes.OPEN ? 1 : type == TokenTypes.CLOSE ? -1 : 0;
            int previous = tokens.type(index - 1);
            boolean named = index == first + 1 || previous == TokenTypes.DOT || previous == TokenTypes.COMMA;
            boolean called = tokens.type(index + 1) == TokenTypes.OPEN
                    && !types.name(type).equals("SELECT");
            if (depth == 0 && !named && !called) {
                StatementKind kind =
                        switch (types.name(type)) {
                            case "SELECT" -> StatementKind.QUERY;
                            case "INSERT", "UPSERT" -> StatementKind.INSERT;
                            case "UPDATE" -> StatementKind.UPDATE;
                            case "DELETE" -> StatementKind.DELETE;
                            case "MERGE" -> StatementKind.MERGE;
                            default -> StatementKind.OTHER;
                        };
                if (kind != StatementKind.OTHER) {
                    return kind;
                }
            }
        }
        return StatementKind.QUERY;
    }
}
