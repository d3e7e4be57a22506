// Databases, views, servers, spatial reference systems and resource groups.
parser grammar MySqlObjects;

objectDefinition
    : CREATE databaseWord ifNotExists? databaseNameCreate databaseOption*                                       # createDatabase
    | ALTER databaseWord databaseName? (databaseOption | /*@since 8.0*/ READ ONLY becomes? (quantity | DEFAULT))+  # alterDatabase
    | /*@before 8.0: UPGRADE DATA DIRECTORY NAME*/ ALTER databaseWord databaseName UPGRADE DATA DIRECTORY NAME  # alterDatabase
    | DROP databaseWord ifExists? databaseName                                                                  # dropDatabase
    | CREATE orReplace? viewTraits VIEW viewNameCreate viewBody                                                 # createView
    | ALTER viewTraits VIEW viewName viewBody                                                                   # alterView
    | DROP VIEW ifExists? viewName (',' viewName)* dropBehavior?                                                # dropView
    | (serverDefinition | /*@since 8.0*/ referenceSystemDefinition | /*@since 8.0*/ resourceGroupDefinition)    # otherDefinition
    ;

databaseOption
    : defaultEncoding
    | /*@since 8.0*/ DEFAULT? ENCRYPTION becomes? StringLiteral
    ;

viewTraits
    : (ALGORITHM '=' (UNDEFINED | MERGE | TEMPTABLE))? definer? sqlSecurity?
    ;

definer
    : DEFINER '=' account
    ;

sqlSecurity
    : SQL SECURITY (DEFINER | INVOKER)
    ;

viewBody
    : columnAliases? AS query (WITH (CASCADED | LOCAL)? CHECK OPTION)?
    ;

serverDefinition
    : CREATE SERVER nameOrString FOREIGN DATA WRAPPER nameOrString serverOptions
    | ALTER SERVER nameOrString serverOptions
    | DROP SERVER ifExists? nameOrString
    ;

serverOptions
    : OPTIONS '(' serverOption (',' serverOption)* ')'
    ;

serverOption
    : (HOST | databaseWord | USER | PASSWORD | SOCKET | OWNER) StringLiteral
    | PORT quantity
    ;

referenceSystemDefinition
    : CREATE (orReplace SPATIAL REFERENCE SYSTEM | SPATIAL REFERENCE SYSTEM ifNotExists?) wholeNumber referenceSystemTrait*
    | DROP SPATIAL REFERENCE SYSTEM ifExists? wholeNumber
    ;

referenceSystemTrait
    : (NAME | DEFINITION | DESCRIPTION) StringLiteral
    | ORGANIZATION StringLiteral IDENTIFIED BY wholeNumber
    ;

resourceGroupDefinition
    : CREATE RESOURCE GROUP identifier TYPE becomes? (USER | SYSTEM) resourceShare
    | ALTER RESOURCE GROUP identifier resourceShare FORCE?
    | DROP RESOURCE GROUP identifier FORCE?
    ;

resourceShare
    : (VCPU becomes? processors (','? processors)*)? (THREAD_PRIORITY becomes? '-'? IntegerLiteral)? (ENABLE | DISABLE)?
    ;

processors
    : IntegerLiteral ('-' IntegerLiteral)?
    ;
