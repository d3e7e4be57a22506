// Views, databases, catalogs, data connectors, functions and macros.
parser grammar HiveObjects;

viewStatement
    : CREATE orReplace? VIEW ifNotExists? viewNameCreate columnAliases_commented? commentClause?
        partitionedBy_view? tableProperties? AS query                                         # createView
    | CREATE MATERIALIZED VIEW ifNotExists? viewNameCreate (/*@since 3.0*/ disable REWRITE
        | /*@before 3.0*/ enable REWRITE)? commentClause?
        /*@since 4.0*/ partitionedBy_view? /*@since 4.0*/ viewClustering? storage AS query    # createView_materialized
    | ALTER VIEW viewName AS? viewAction                                                      # alterView
    | /*@since 3.0*/ ALTER MATERIALIZED VIEW viewName ((enable | disable) REWRITE | REBUILD)  # alterView_materialized
    | DROP MATERIALIZED? VIEW ifExists? viewName_short                                        # dropView
    ;

columnAliases_commented
    : '(' columnAlias commentClause? (',' columnAlias commentClause?)* ')'
    ;

partitionedBy_view
    : PARTITIONED ON (columnList | /*@since 4.0*/ partitionFields)
    ;

viewClustering
    : CLUSTERED ON columnList
    | DISTRIBUTED ON columnList SORTED ON columnList
    ;

viewAction
    : query
    | renameTo_view
    | SET tableProperties
    | unsetProperties
    | addPartitions
    | dropPartitions
    ;

databaseStatement
    : CREATE database ifNotExists? databaseNameCreate commentClause? location? /*@since 4.0*/ managedLocation?
        (WITH databaseProperties)?                                                                             # createDatabase
    | /*@since 4.0*/ CREATE REMOTE database ifNotExists? databaseNameCreate commentClause? USING identifier
        (WITH databaseProperties)?                                                                             # createDatabase_remote
    | ALTER database databaseName
        SET (databaseProperties | OWNER principal | /*@since 3.0*/ location | /*@since 4.0*/ managedLocation)  # alterDatabase
    | DROP database ifExists? databaseName dropBehavior?                                                       # dropDatabase
    | USE databaseName                                                                                         # useStatement
    ;

database
    : DATABASE
    | SCHEMA
    ;

managedLocation
    : MANAGEDLOCATION StringLiteral
    ;

databaseProperties
    : DBPROPERTIES valuedProperties
    ;

catalogStatement
    : CREATE CATALOG ifNotExists? catalogNameCreate location commentClause?
    | ALTER CATALOG catalogName SET location
    | DROP CATALOG ifExists? catalogName
    ;

indexStatement
    : CREATE INDEX indexName ON TABLE tableName columnList AS StringLiteral indexLayout  # createIndex
    | ALTER INDEX indexName ON tableName partitionSpec? (REBUILD | SET indexProperties)  # alterIndex
    | DROP INDEX ifExists? indexName ON tableName                                        # dropIndex
    ;

indexLayout
    : (WITH DEFERRED REBUILD)? indexProperties? (IN TABLE tableNameCreate)?
        rowFormat? fileFormat? location? (TBLPROPERTIES properties)? commentClause?
    ;

indexProperties
    : IDXPROPERTIES valuedProperties
    ;

connectorStatement
    : CREATE CONNECTOR ifNotExists? identifier TYPE StringLiteral URL StringLiteral commentClause?
        (WITH DCPROPERTIES valuedProperties)?
    | ALTER CONNECTOR identifier SET (DCPROPERTIES valuedProperties | URL StringLiteral | OWNER principal)
    | DROP CONNECTOR ifExists? identifier
    ;

routineStatement
    : CREATE TEMPORARY? FUNCTION functionNameCreate AS StringLiteral
        (USING functionResource (',' functionResource)*)?           # createFunction
    | CREATE TEMPORARY MACRO functionNameCreate_macro
        '(' (macroParameter (',' macroParameter)*)? ')' expression  # createFunction_macro
    | DROP TEMPORARY? FUNCTION ifExists? functionName               # dropFunction
    | DROP TEMPORARY MACRO ifExists? functionName_macro             # dropMacro
    | RELOAD (/*@since 4.0*/ FUNCTIONS | FUNCTION)                  # reloadFunctions
    ;

functionResource
    : (JAR | FILE | ARCHIVE) StringLiteral
    ;

functionNameCreate_macro
    : identifier_strict
    ;

functionName_macro
    : identifier_strict
    ;

macroParameter
    : variableName dataType commentClause?
    ;
