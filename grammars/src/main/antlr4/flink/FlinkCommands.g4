// Jobs, the session, SHOW, DESCRIBE, EXPLAIN and the SQL client's commands.
parser grammar FlinkCommands;

jobStatement
    : EXECUTE statement_runnable                                                      # execute
    | BEGIN STATEMENT SET                                                             # beginStatementSet
    | END                                                                             # endStatementSet
    | COMPILE (PLAN text ifNotExists? | AND EXECUTE PLAN text) FOR statement_writing  # compilePlan
    | EXECUTE PLAN text                                                               # executePlan
    | /*@since 1.17*/ STOP JOB StringLiteral (WITH SAVEPOINT (WITH DRAIN)?)?          # stopJob
    ;

statement_runnable
    : query
    | insertStatement
    | statementSet
    ;

statement_writing
    : insertStatement
    | statementSet
    ;

statementSet
    : STATEMENT SET BEGIN (statement_insert ';')+ END
    ;

statement_insert
    : insertStatement
    ;

callStatement
    : CALL procedureName routineArguments
    ;

useStatement
    : USE (CATALOG catalogName | databaseName_used)
    ;

sessionStatement
    : SET property?                                                                 # setOption
    | RESET propertyKey?                                                            # resetOption
    | ALTER (SYSTEM | SESSION) (SET dottedName '=' (constant | identifier | ON) | RESET (dottedName | ALL)) # alterOption
    | (ADD | REMOVE) JAR StringLiteral                                              # changeJars
    | LOAD MODULE moduleName withProperties?                                        # loadModule
    | UNLOAD MODULE moduleName                                                      # unloadModule
    | USE MODULES moduleName (',' moduleName)*                                      # useModules
    ;

showStatement
    : SHOW (listing | CURRENT (CATALOG | DATABASE) | CREATE definedObject)
    | (DESCRIBE | DESC) describedObject
    | DESCRIBE TABLE tableName columnName?
    ;

listing
    : CATALOGS /*@after 1.20*/ anyCaseFilter?
    | DATABASES (/*@after 1.16*/ (FROM | IN) catalogName)? /*@after 1.16*/ anyCaseFilter?
    | ((/*@after 1.20*/ MATERIALIZED)? TABLES | /*@after 1.16*/ MODELS | /*@after 1.20*/ CONNECTIONS) inDatabase?
        nameFilter?
    | VIEWS /*@after 1.20*/ inDatabase? /*@after 1.20*/ nameFilter?
    | (USER? FUNCTIONS | /*@since 1.18*/ PROCEDURES) /*@since 1.18*/ inDatabase? /*@since 1.18*/ anyCaseFilter?
    | COLUMNS (FROM | IN) tableName nameFilter?
    | /*@since 1.18*/ PARTITIONS tableName partitionSpec?
    | FULL? MODULES
    | JARS
    | /*@since 1.17*/ JOBS
    ;

nameFilter
    : NOT? LIKE StringLiteral
    ;

anyCaseFilter
    : NOT? (LIKE | ILIKE) StringLiteral
    ;

definedObject
    : /*@since 1.20*/ CATALOG catalogName
    | TABLE tableName
    | (VIEW | /*@after 1.20*/ (OR ALTER)? MATERIALIZED TABLE) viewName
    | /*@after 1.16*/ MODEL modelName
    | /*@after 1.20*/ CONNECTION connectionName
    ;

describedObject
    : CATALOG /*@since 1.20*/ EXTENDED? catalogName
    | DATABASE EXTENDED? databaseName
    | /*@since 2.0*/ FUNCTION EXTENDED? functionName_plain
    | /*@after 1.16*/ MODEL EXTENDED? modelName
    | /*@after 1.20*/ CONNECTION EXTENDED? connectionName
    | /*@since 1.20*/ JOB StringLiteral
    | EXTENDED tableName
    | tableName_described
    ;

explainStatement
    : EXPLAIN (PLAN FOR | explainDetail (',' explainDetail)*)? statement_explained
    | DESCRIBE STATEMENT? statement_described
    ;

explainDetail
    : ESTIMATED_COST
    | CHANGELOG_MODE
    | JSON_EXECUTION_PLAN
    | /*@since 1.17*/ PLAN_ADVICE
    ;

statement_explained
    : (/*@after 1.20*/ EXECUTE)? (query | insertStatement | statementSet)
    | /*@after 1.20*/ createTable
    | /*@after 1.20*/ createTable_replace
    ;

statement_described
    : query
    | insertStatement
    | updateStatement
    | deleteStatement
    | mergeStatement
    ;

clientCommand
    : SET property_unquoted
    | RESET propertyKey_unquoted
    | HELP
    | CLEAR
    | QUIT
    | EXIT
    ;

property_unquoted
    : propertyKey_unquoted '=' propertyValue_unquoted
    ;

propertyKey_unquoted
    : RawText
    ;

propertyValue_unquoted
    : RawText
    | StringLiteral
    ;
