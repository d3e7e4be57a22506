// Commands that inspect, configure and maintain.
parser grammar SparkCommands;

useStatement
    : USE databaseWord? databaseName
    | SET CATALOG (catalogName | /*@after 3.5*/ expression | /*@until 3.5*/ StringLiteral)
    ;

showStatement
    : SHOW listing
    | (DESCRIBE | DESC) description
    ;

listing
    : (DATABASES | SCHEMAS | NAMESPACES) ((FROM | IN) databaseName_spelled)? namePattern?
    | TABLES inDatabase? namePattern? (/*@after 3.5*/ AS JSON)?
    | TABLE EXTENDED inDatabase? LIKE text (partitionSpec | /*@after 3.5*/ AS JSON)?
    | VIEWS inDatabase? namePattern?
    | COLUMNS (FROM | IN) tableName ((FROM | IN) databaseName_spelled)?
    | PARTITIONS tableName partitionSpec? (/*@after 3.5*/ AS JSON)?
    | TBLPROPERTIES tableName ('(' propertyKey ')')?
    | CREATE TABLE tableName (AS SERDE)?
    | (USER | SYSTEM | ALL)? FUNCTIONS inDatabase? (LIKE? (text | dottedName))?
    | /*@after 3.5*/ PROCEDURES inDatabase?
    | (CATALOGS | /*@after 3.5*/ COLLATIONS) namePattern?
    | CURRENT databaseWord
    ;

namePattern
    : LIKE? text
    ;

// Each first word here can also be the name of a table, so the bare table comes last.
description
    : databaseWord EXTENDED? databaseName
    | FUNCTION EXTENDED? (functionName | text | comparator | describedOperator)
    | /*@after 3.5*/ PROCEDURE procedureName
    | deltaDescription
    | TABLE describedTable
    | QUERY? query
    | describedTable
    ;

describedTable
    : (EXTENDED | FORMATTED)? tableName partitionSpec? (/*@since 4.0*/ AS JSON | columnName_nested)?
    ;

describedOperator
    : '+' | '-' | '*' | '/' | '%' | '~' | '&' | '^' | '|' | '||' | /*@since 4.0*/ '<<' | /*@since 4.0*/ '>>'
        | /*@since 4.0*/ '>>>' | '!'
    ;

explainStatement
    : EXPLAIN (EXTENDED | FORMATTED | CODEGEN | COST)? statement_explained
    ;

statement_explained
    : ordinaryStatement
    | sessionSetting
    ;

callStatement
    : /*@since 4.0*/ CALL procedureName '(' (callInput (',' callInput)*)? ')'
    | /*@before 4.0*/ CALL procedureName_iceberg '(' (icebergInput (',' icebergInput)*)? ')'
    ;

upkeepStatement
    : ANALYZE TABLE tableName partitionSpec? COMPUTE STATISTICS
      (NOSCAN | FOR ALL COLUMNS | FOR COLUMNS columnName (',' columnName)*)?                                 # analyzeTable
    | ANALYZE TABLES inDatabase? COMPUTE STATISTICS NOSCAN?                                                  # analyzeDatabase
    | (MSCK | /*@since 3.4: REPAIR without MSCK*/) REPAIR TABLE tableName ((ADD | DROP | SYNC) PARTITIONS)?  # repairPartitions
    | CACHE LAZY? TABLE tableName (OPTIONS properties)?                                                      # fillCache
    | UNCACHE TABLE ifExists? tableName                                                                      # releaseCache
    | CLEAR CACHE                                                                                            # emptyCache
    | REFRESH (TABLE tableName | FUNCTION functionName | text | RawText)                                     # refreshCache
    ;

// With a query, CACHE TABLE makes a temporary view.
createView_cached
    : CACHE LAZY? TABLE viewNameCreate (OPTIONS properties)? AS? query
    ;

resourceStatement
    : (ADD | LIST) (JAR | JARS | FILE | FILES | ARCHIVE | ARCHIVES) RawText?
    ;

sessionSetting
    : SET TIME ZONE (literal_interval | text | LOCAL)      # timeZoneSetting
    | /*@since 4.0*/ SET variableWord variableAssignments  # variableSetting
    | SET (VerboseFlag | SettingName ('=' RawText?)?)?     # configurationSetting
    | RESET SettingName?                                   # configurationReset
    ;

clientCommand
    : QUIT
    | EXIT
    | (SOURCE | DFS | '!') RawText
    ;
