// Spark SQL 4.3 with its default settings, and the commands that Iceberg and Delta Lake add.
parser grammar SparkParser;

import SparkQueries, SparkSources, SparkPipes, SparkExpressions, SparkCalls, SparkLiterals, SparkTypes, SparkChanges,
    SparkTables, SparkAlterations, SparkDefinitions, SparkPipelines, SparkCommands, SparkScripting, SparkIceberg,
    SparkDelta, SparkNotebooks, SparkNames, SparkKeywords,
    Script, Names, SparkClauses, Clauses, Rows, Definitions;

statement
    : ordinaryStatement
    | sessionSetting
    | /*@since 4.0: SQL scripting*/ block
    | clientCommand
    | /*@with NOTEBOOK*/ notebookStatement
    ;

// What may stand alone, under EXPLAIN and in a block alike.
ordinaryStatement
    : bareQuery
    | withStatement
    | dataChange
    | truncateStatement
    | loadStatement
    | createTable
    | /*@since 4.1*/ createTable_streaming
    | alterTable
    | createView
    | createView_cached
    | alterView
    | createDatabase
    | alterDatabase
    | createFunction
    | createIndex
    | /*@since 4.1*/ createFlow
    | dropStatement
    | commentStatement
    | useStatement
    | showStatement
    | explainStatement
    | callStatement
    | upkeepStatement
    | resourceStatement
    | /*@since 4.0*/ variableDeclaration
    | /*@since 4.0*/ executeImmediate
    | deltaStatement
    ;
