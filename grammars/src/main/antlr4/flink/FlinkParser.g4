// Flink SQL 2.3, in its default dialect.
parser grammar FlinkParser;

import FlinkQueries, FlinkSources, FlinkExpressions, FlinkFunctions, FlinkTypes, FlinkChanges, FlinkTables,
    FlinkCatalogs, FlinkCommands, FlinkNames, FlinkKeywords,
    Script, Names, FlinkClauses, Clauses, Expressions, Rows, Definitions;

statement
    : query
    | insertStatement
    | updateStatement
    | deleteStatement
    | mergeStatement
    | /*@since 1.18*/ truncateStatement
    | tableStatement
    | /*@since 1.20*/ materializedTableStatement
    | viewStatement
    | catalogStatement
    | databaseStatement
    | functionStatement
    | /*@after 1.16*/ modelStatement
    | /*@after 1.20*/ connectionStatement
    | jobStatement
    | sessionStatement
    | useStatement
    | showStatement
    | explainStatement
    | callStatement
    | clientCommand
    ;
