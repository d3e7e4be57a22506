// Apache Hive 4.1, with the commands of Beeline and the Hive CLI.
parser grammar HiveParser;

import HiveQueries, HiveSources, HiveExpressions, HiveTypes, HiveChanges, HiveTables, HiveStorage, HiveAlterations,
    HiveIceberg, HiveObjects, HiveInspection, HiveAccess, HiveAdministration, HiveWorkload, HiveClient, HiveNames,
    HiveKeywords,
    Script, Names, Clauses, Expressions, Rows, Definitions;

statement
    : executable
    | explainStatement
    | clientCommand
    ;

statement_scheduled
    : executable
    | explainStatement
    ;

statement_explained
    : executable
    ;

statement_compiled
    : querying
    ;

executable
    : querying
    | updateStatement
    | deleteStatement
    | mergeStatement
    | truncateStatement
    | loadStatement
    | tableStatement
    | alterTable
    | /*@since 4.0*/ optimizeTable
    | viewStatement
    | databaseStatement
    | /*@since 4.1*/ catalogStatement
    | /*@since 4.0*/ connectorStatement
    | routineStatement
    | showStatement
    | accessStatement
    | transactionStatement
    | maintenanceStatement
    | replicationStatement
    | /*@since 4.0*/ scheduleStatement
    | /*@since 4.0*/ preparedStatement
    | /*@since 3.0*/ workloadStatement
    | /*@before 3.0: indexes*/ indexStatement
    ;

querying
    : withStatement
    | queryOrInsert
    ;

withStatement
    : withClause queryOrInsert
    ;

queryOrInsert
    : query_bare
    | insertStatement
    | setOperation_afterMultiInsert
    ;
