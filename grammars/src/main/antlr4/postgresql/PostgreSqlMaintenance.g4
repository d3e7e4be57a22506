// EXPLAIN, and the commands that keep tables in shape.
parser grammar PostgreSqlMaintenance;

explainStatement
    : EXPLAIN (commandOptions | (ANALYZE | ANALYSE)? VERBOSE?) statement_explained
    ;

statement_explained
    : dataStatement
    | createTable_explained
    | createView_materialized
    | refreshView
    | declareCursor
    | executePrepared
    ;

createTable_explained
    : CREATE persistence? TABLE ifNotExists? tableNameCreate tableFromQuery
    ;

maintenanceCommand
    : VACUUM (commandOptions | FULL? FREEZE? VERBOSE? (ANALYZE | ANALYSE)?) maintainedTables?                  # vacuumTables
    | (ANALYZE | ANALYSE) (commandOptions | VERBOSE)? maintainedTables?                                        # analyzeTables
    | CLUSTER (/*@since 14*/ commandOptions | VERBOSE)? (tableName (USING indexName)?)?                        # clusterTable
    | CLUSTER VERBOSE? indexName ON tableName                                                                  # clusterOnIndex
    | REINDEX (/*@since 14*/ commandOptions | /*@before 14*/ '(' VERBOSE (',' VERBOSE)* ')')? reindexedObject  # rebuildIndexes
    | refreshView                                                                                              # refreshCommand
    | CHECKPOINT                                                                                               # forceCheckpoint
    ;

maintainedTables
    : (/*@since 18*/ tableScope | /*@before 18*/ tableName) columnList?
        (',' (/*@since 18*/ tableScope | /*@before 18*/ tableName) columnList?)*
    ;

reindexedObject
    : INDEX CONCURRENTLY? indexName_qualified
    | TABLE CONCURRENTLY? tableName
    | SCHEMA CONCURRENTLY? databaseName
    | (DATABASE | SYSTEM) CONCURRENTLY? (databaseName | /*@since 16: REINDEX without a name*/)
    ;

refreshView
    : REFRESH MATERIALIZED VIEW CONCURRENTLY? viewName withData?
    ;

commandOptions
    : '(' commandOption (',' commandOption)* ')'
    ;

commandOption
    : (ANALYZE | ANALYSE | VERBOSE | FORMAT | identifier_unreserved) settingValue?
    ;
