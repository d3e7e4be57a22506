package io.github.sqlsense.benchmarks;

import com.alibaba.druid.DbType;
import com.alibaba.druid.sql.SQLUtils;
import com.alibaba.druid.sql.visitor.SchemaStatVisitor;
import io.github.sqlsense.Sql;
import io.github.sqlsense.syntax.Diagnostic;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import net.sf.jsqlparser.parser.AbstractJSqlParser.Dialect;
import net.sf.jsqlparser.parser.CCJSqlParser;
import net.sf.jsqlparser.parser.CCJSqlParserUtil;
import net.sf.jsqlparser.statement.Statement;
import net.sf.jsqlparser.statement.UnsupportedStatement;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ParserATNSimulator;
import org.antlr.v4.runtime.atn.PredictionContextCache;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.dfa.DFA;

/** The parsers that are compared, each called in its fastest way. */
enum Contender {
    SQLSENSE("sqlsense"),
    PARSE("`parse`"),
    LINEAGE("`lineage`"),
    ENGINE("engine's parser"),
    JSQLPARSER("JSqlParser"),
    DRUID("Druid"),
    DRUID_STATISTICS("Druid with `SchemaStatVisitor`"),
    ANTLR("ANTLR on our grammar");

    private final String title;

    Contender(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }

    StatementReader open(String dialect) throws IOException, ReflectiveOperationException {
        return switch (this) {
            case SQLSENSE -> validator(Sql.dialect(dialect));
            case ENGINE -> Engines.open(dialect);
            case JSQLPARSER -> jSqlParser(dialect);
            case DRUID -> druid(dialect);
            case PARSE -> Sql.dialect(dialect)::parse;
            case LINEAGE -> Sql.dialect(dialect)::lineage;
            case DRUID_STATISTICS -> druidStatistics(dialect);
            case ANTLR -> generated(Sql.dialect(dialect));
        };
    }

    static StatementReader validator(Sql sql) {
        return text -> {
            List<Diagnostic> errors = sql.validate(text);
            if (!errors.isEmpty()) {
                throw new IllegalArgumentException(sql.name() + " refuses the text: " + errors.get(0));
            }
            return errors;
        };
    }

    /** The usual entry point starts a thread for each call, and tries again in a slower mode. This does neither. */
    private static StatementReader jSqlParser(String dialect) {
        Dialect nearest =
                switch (dialect) {
                    case "mysql" -> Dialect.MYSQL;
                    case "postgresql" -> Dialect.POSTGRESQL;
                    case "spark", "hive", "impala" -> Dialect.DATABRICKS;
                    default -> null;
                };
        return text -> {
            CCJSqlParser parser = CCJSqlParserUtil.newParser(text).withAllowComplexParsing(false);
            Statement statement = (nearest == null ? parser : parser.withDialect(nearest)).Statement();
            if (statement instanceof UnsupportedStatement) {
                throw new IllegalArgumentException("JSqlParser passed over the statement");
            }
            return statement;
        };
    }

    static DbType druidType(String dialect) {
        // Blink is Alibaba's branch of Flink.
        return dialect.equals("flink") ? DbType.blink : DbType.valueOf(dialect);
    }

    private static StatementReader druid(String dialect) {
        DbType type = druidType(dialect);
        return text -> SQLUtils.parseStatements(text, type, /* keepComments= */ false);
    }

    /** Its visitor throws at a few statements that its parser takes. Their time up to there counts. */
    private static StatementReader druidStatistics(String dialect) {
        // It would log each table that is created again.
        Logger.getLogger("").setLevel(Level.OFF);
        DbType type = druidType(dialect);
        return text -> {
            SchemaStatVisitor visitor = SQLUtils.createSchemaStatVisitor(type);
            try {
                SQLUtils.parseStatements(text, type, /* keepComments= */ false)
                        .forEach(statement -> statement.accept(visitor));
                return visitor;
            } catch (RuntimeException e) {
                return e;
            }
        };
    }

    /** One parser for all calls, on caches with no cap, so that it neither allocates nor learns anything twice. */
    private static StatementReader generated(Sql sql) throws NoSuchMethodException {
        Parser parser = sql.antlrParser("");
        ATN atn = parser.getATN();
        DFA[] decisions = new DFA[atn.getNumberOfDecisions()];
        Arrays.setAll(decisions, decision -> new DFA(atn.getDecisionState(decision), decision));
        parser.setInterpreter(new ParserATNSimulator(parser, atn, decisions, new PredictionContextCache()));
        parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
        parser.setErrorHandler(new BailErrorStrategy());
        parser.setBuildParseTree(false);
        Method program = parser.getClass().getMethod("program");
        return text -> {
            parser.setTokenStream(new CommonTokenStream(sql.antlrLexer(text)));
            return program.invoke(parser);
        };
    }
}
