// MySQL 8.0 to 8.4, in the default SQL mode.
parser grammar MySqlParser;

import MySqlQueries, MySqlExpressions, MySqlFunctions, MySqlTypes, MySqlChanges, MySqlTables, MySqlAlterTable,
    MySqlPartitions, MySqlObjects, MySqlStorage, MySqlPrograms, MySqlAccounts, MySqlSession, MySqlReplication,
    MySqlAdministration, MySqlShow, MySqlNames, MySqlKeywords,
    Script, Names, Clauses, Expressions, Rows, Definitions;

// Inside a stored program BEGIN opens a block, so only here does it start a transaction.
statement
    : serverStatement
    | BEGIN WORK?
    | clientCommand
    ;

serverStatement
    : query_statement
    | /*@since 8.0: common table expressions*/ withStatement
    | insertStatement
    | insertStatement_replace
    | updateStatement
    | deleteStatement
    | truncateStatement
    | loadStatement
    | callStatement
    | doStatement
    | handlerStatement
    | tableDefinition
    | alterTable
    | objectDefinition
    | storageDefinition
    | programDefinition
    | diagnosticsStatement
    | accountStatement
    | sessionStatement
    | replicationStatement
    | administrationStatement
    | showStatement
    | explainStatement
    ;

clientCommand
    : ClientCommand RawText?
    ;
