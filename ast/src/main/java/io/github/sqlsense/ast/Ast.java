package io.github.sqlsense.ast;

import io.github.sqlsense.ast.internal.Comments;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.Token;
import java.util.List;

/** The typed statements of a text, and its syntax errors. A broken statement gives what can be made out. */
public final class Ast {
    private final List<Statement> statements;
    private final List<Diagnostic> errors;
    private final Comments comments;

    Ast(List<Statement> statements, List<Diagnostic> errors, Comments comments) {
        this.statements = List.copyOf(statements);
        this.errors = List.copyOf(errors);
        this.comments = comments;
    }

    /** The statements, in source order. */
    public List<Statement> statements() {
        return statements;
    }

    /** The syntax errors, one for each broken statement. */
    public List<Diagnostic> errors() {
        return errors;
    }

    /** All the comments of the text. */
    public List<Token> comments() {
        return comments.all();
    }

    /** Tells the visitor of every node, in source order. */
    public void walk(AstVisitor visitor) {
        statements.forEach(statement -> statement.walk(visitor));
    }

    /** Every node of this class at any depth, in source order. */
    public <T extends AstNode> List<T> findAll(Class<T> type) {
        return statements.stream()
                .flatMap(statement -> statement.findAll(type).stream())
                .toList();
    }
}
