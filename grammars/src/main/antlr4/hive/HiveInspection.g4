// SHOW, DESCRIBE and EXPLAIN.
parser grammar HiveInspection;

showStatement
    : SHOW (objectListing | tableDetails | activityListing | accessListing)
    | (DESCRIBE | DESC) described
    ;

objectListing
    : (/*@since 4.1*/ CATALOGS | DATABASES | SCHEMAS) (LIKE namePattern)?
    | /*@since 4.0*/ CONNECTORS
    | (/*@since 4.0*/ EXTENDED)? TABLES inDatabase? (LIKE? namePattern | /*@since 4.0*/ WHERE identifier '=' StringLiteral)?
    | (/*@since 3.0*/ MATERIALIZED)? VIEWS inDatabase? (LIKE? namePattern)?
    | FUNCTIONS (LIKE (functionName | StringLiteral) | /*@before 4.0*/ functionName | /*@before 4.0*/ StringLiteral)?
    | CREATE database databaseName
    | CONF StringLiteral
    | /*@since 3.0*/ RESOURCE (PLANS | PLAN identifier)
    ;

tableDetails
    : CREATE TABLE tableName
    | (/*@since 4.0*/ SORTED)? COLUMNS (FROM | IN) tableName inDatabase? (/*@since 3.0*/ LIKE? namePattern)?
    | PARTITIONS tableName partitionSpec? /*@since 4.0*/ whereClause? /*@since 4.0*/ orderByClause?
        /*@since 4.0*/ limitClause?
    | TABLE EXTENDED inDatabase? LIKE namePattern partitionSpec?
    | TBLPROPERTIES tableName ('(' propertyKey ')')?
    | /*@before 3.0: indexes*/ FORMATTED? (INDEX | INDEXES) ON (tableName_short | StringLiteral) inDatabase?
    ;

activityListing
    : LOCKS (database databaseName | watchedTable)? EXTENDED?
    | /*@since 4.0*/ COMPACTIONS COMPACTIONID '=' number
    | COMPACTIONS (/*@since 4.0*/ database databaseName | /*@since 4.0*/ watchedTable)?
        /*@since 4.0*/ compactionPool? (/*@since 4.0*/ TYPE StringLiteral)? (/*@since 4.0*/ STATUS StringLiteral)?
        /*@since 4.0*/ orderByClause? /*@since 4.0*/ limitClause?
    | TRANSACTIONS
    ;

watchedTable
    : tableName_short columnPath? partitionSpec?
    ;

namePattern
    : StringLiteral
    | identifier
    ;

described
    : database EXTENDED? databaseName
    | /*@since 4.1*/ CATALOG EXTENDED? catalogName
    | /*@since 4.0*/ CONNECTOR EXTENDED? identifier
    | FUNCTION EXTENDED? (functionName | functionName_builtIn | StringLiteral)
    | (EXTENDED | FORMATTED | /*@before 3.0*/ PRETTY)? tableName partitionSpec? columnPath?
    ;

functionName_builtIn
    : AND | ARRAY | BETWEEN | BIGINT | BINARY | BOOLEAN | CASE | DIV | DOUBLE | FLOAT | FLOOR | IF | IN
    | INT | INTEGER | LIKE | MAP | NOT | OR | /*@since 4.0*/ REAL | REGEXP | RLIKE | SMALLINT | WHEN
    | '=' | '<>' | '<=>' | '<' | '<=' | '>' | '>=' | '+' | '-' | '*' | '/' | '%' | '&' | '|' | '^' | '~'
    ;

columnPath
    : columnName ('.' fieldName)*
    ;

explainStatement
    : EXPLAIN (explainOption* statement_explained | REWRITE statement_compiled)
    ;

explainOption
    : ANALYZE | /*@since 4.0*/ AST | AUTHORIZATION | /*@since 4.0*/ DDL | /*@since 4.0*/ DEBUG | DEPENDENCY | EXTENDED
        | FORMATTED | /*@since 4.0*/ LOCKS | LOGICAL
    | /*@since 3.0*/ REOPTIMIZATION
    | /*@since 4.0*/ CBO (COST | JOINCOST)?
    | VECTORIZATION ONLY? (SUMMARY | OPERATOR | EXPRESSION | DETAIL)?
    ;
