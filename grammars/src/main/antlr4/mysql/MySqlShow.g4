// SHOW, DESCRIBE, EXPLAIN and HELP.
parser grammar MySqlShow;

showStatement
    : SHOW (schemaListing | serverListing | logListing | CREATE shownDefinition)
    | explainWord tableName (columnName | byteString)?
    | HELP nameOrString
    ;

schemaListing
    : (DATABASES | SCHEMAS | (PROCEDURE | FUNCTION) STATUS) showFilter?
    | ((/*@since 8.0*/ EXTENDED)? FULL? TABLES | FULL? TRIGGERS | EVENTS | TABLE STATUS | OPEN TABLES) inDatabase?
        showFilter?
    | (/*@since 8.0*/ EXTENDED)? FULL? columnsWord (FROM | IN) tableName inDatabase? showFilter?
    | (/*@since 8.0*/ EXTENDED)? (INDEX | INDEXES | KEYS) (FROM | IN) tableName inDatabase? whereClause?
    | PROCEDURE CODE procedureName
    | FUNCTION CODE functionName
    ;

serverListing
    : ((GLOBAL | SESSION | LOCAL)? (VARIABLES | STATUS) | charsetWords | COLLATION) showFilter?
    | (WARNINGS | ERRORS) limitClause?
    | COUNT '(' '*' ')' (WARNINGS | ERRORS)
    | ENGINE (nameOrString | ALL) (STATUS | MUTEX | LOGS)
    | GRANTS (FOR account (/*@since 8.0*/ USING accounts)?)?
    | PROFILE (profileAspect (',' profileAspect)*)? (FOR QUERY IntegerLiteral)? limitClause?
    | STORAGE? ENGINES
    | FULL? PROCESSLIST
    | PLUGINS | PRIVILEGES | PROFILES
    ;

logListing
    : (BINARY | /*@before 8.4 +default*/ MASTER) LOGS
    | (/*@since 8.2*/ BINARY LOG | /*@before 8.4 +default*/ MASTER) STATUS
    | BINLOG loggedEvents
    | RELAYLOG loggedEvents forChannel?
    | replicaWord STATUS forChannel?
    | /*@since 8.0*/ REPLICAS
    | /*@before 8.4 +default*/ SLAVE HOSTS
    ;

loggedEvents
    : EVENTS (IN StringLiteral)? (FROM quantity)? limitClause?
    ;

shownDefinition
    : databaseWord ifNotExists? databaseName
    | TABLE tableName
    | VIEW viewName
    | PROCEDURE procedureName
    | FUNCTION functionName
    | (TRIGGER | EVENT) dottedName
    | USER account
    ;

profileAspect
    : BLOCK IO
    | CONTEXT SWITCHES
    | PAGE FAULTS
    | ALL | CPU | IPC | MEMORY | SOURCE | SWAPS
    ;

showFilter
    : LIKE StringLiteral
    | whereClause
    ;

explainWord
    : EXPLAIN
    | DESCRIBE
    | DESC
    ;

explainStatement
    : explainWord (/*@since 8.0: EXPLAIN ANALYZE*/ ANALYZE | /*@before 8.0*/ EXTENDED | /*@before 8.0*/ PARTITIONS)?
        (FORMAT '=' (TRADITIONAL | JSON | TREE | StringLiteral) (/*@since 8.1*/ INTO variableName_user)?)?
        ((/*@since 8.2*/ FOR databaseWord databaseName)? statement_explained | FOR CONNECTION wholeNumber)
    ;

statement_explained
    : query_statement
    | /*@since 8.0: common table expressions*/ withStatement
    | insertStatement
    | insertStatement_replace
    | updateStatement
    | deleteStatement
    ;
