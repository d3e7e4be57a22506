// Settings, transactions, prepared statements, SHOW and EXPLAIN.
parser grammar TrinoSession;

useStatement
    : USE databaseName_short
    ;

settingStatement
    : SET SESSION sessionAssignment                                           # setProperty
    | /*@after 406*/ SET SESSION AUTHORIZATION (identifier | literal_string)  # setUser
    | RESET SESSION (/*@after 406*/ AUTHORIZATION | propertyKey_session)      # resetSetting
    | SET PATH databaseName_short (',' databaseName_short)*                   # setSearchPath
    | SET TIME ZONE (LOCAL | expression)                                      # setZone
    ;

sessionAssignment
    : propertyKey_session '=' expression
    ;

propertyKey_session
    : dottedName
    ;

transactionStatement
    : START TRANSACTION (transactionTrait (',' transactionTrait)*)?
    | (COMMIT | ROLLBACK) WORK?
    ;

transactionTrait
    : READ (ONLY | WRITE)
    | ISOLATION LEVEL (READ (COMMITTED | UNCOMMITTED) | REPEATABLE READ | SERIALIZABLE)
    ;

preparedStatement
    : PREPARE preparedName FROM statement
    | EXECUTE (preparedName | /*@since 418: EXECUTE IMMEDIATE*/ IMMEDIATE literal_string) (USING expressions)?
    | DEALLOCATE PREPARE preparedName
    ;

preparedName
    : identifier
    ;

showStatement
    : SHOW (CATALOGS | SESSION) likeFilter?
    | SHOW SCHEMAS ((FROM | IN) catalogName)? likeFilter?
    | SHOW (TABLES ((FROM | IN) databaseName)? | FUNCTIONS (/*@after 406*/ (FROM | IN) databaseName)?) likeFilter?
    | SHOW COLUMNS (FROM | IN) tableName likeFilter?
    | /*@after 406*/ SHOW BRANCHES (FROM | IN) TABLE tableName
    | SHOW CREATE (SCHEMA databaseName | TABLE tableName | MATERIALIZED? VIEW viewName
        | /*@after 406*/ FUNCTION functionName)
    | SHOW (CURRENT? ROLES | ROLE GRANTS) ((FROM | IN) catalogName)?
    | SHOW GRANTS (ON securable)?
    | SHOW STATS FOR (tableName | '(' queryWithFunctions ')')
    | (DESCRIBE | DESC) tableName
    | DESCRIBE INPUT preparedName
    | DESCRIBE OUTPUT (preparedName | /*@after 406*/ '(' queryWithFunctions ')')
    ;

likeFilter
    : LIKE literal_string (ESCAPE literal_string)?
    ;

explainStatement
    : EXPLAIN (ANALYZE VERBOSE? | '(' planOption (',' planOption)* ')')? statement
    ;

planOption
    : TYPE (LOGICAL | DISTRIBUTED | VALIDATE | IO)
    | FORMAT (TEXT | GRAPHVIZ | JSON)
    ;
