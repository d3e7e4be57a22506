// Databases, schemas and tablespaces.
parser grammar PostgreSqlSchemas;

createDatabase
    : CREATE DATABASE databaseNameCreate WITH? databaseOption*
    ;

databaseOption
    : (OWNER | TEMPLATE | ENCODING | TABLESPACE | LOCATION | CONNECTION LIMIT | identifier_noKeyword) '='?
        (settingValue | DEFAULT)
    ;

alterDatabase
    : ALTER DATABASE databaseName
        ( WITH? databaseOption*
        | RENAME TO databaseNameCreate
        | ownerChange
        | SET TABLESPACE identifier
        | /*@since 15*/ REFRESH COLLATION VERSION
        | storedSetting
        )
    ;

// With no name of its own, a schema takes its owner's.
createDatabase_schema
    : CREATE SCHEMA ifNotExists?
        (databaseNameCreate (AUTHORIZATION roleName)? | AUTHORIZATION roleName) statement_inSchema*
    ;

statement_inSchema
    : createTable_inSchema
    | createView
    | createIndex
    | createSequence
    | createTrigger
    | grantPrivileges
    ;

alterSchema
    : ALTER SCHEMA databaseName (RENAME TO databaseNameCreate | ownerChange)
    ;

createTablespace
    : CREATE TABLESPACE identifier (OWNER roleName)? LOCATION StringLiteral (WITH properties)?
    ;

alterTablespace
    : ALTER TABLESPACE identifier ((SET | RESET) properties | nameChange | ownerChange)
    ;
