// Roles, privileges and row security.
parser grammar PostgreSqlAccess;

accessCommand
    : grantPrivileges
    | revokePrivileges
    | grantRoles
    | revokeRoles
    | reassignOwned
    ;

createRole
    : CREATE (ROLE | USER | GROUP) roleName WITH? (roleTrait | roleMembership)*
    ;

roleTrait
    : SUPERUSER | NOSUPERUSER | CREATEDB | NOCREATEDB | CREATEROLE | NOCREATEROLE | INHERIT | NOINHERIT
    | LOGIN | NOLOGIN | REPLICATION | NOREPLICATION | BYPASSRLS | NOBYPASSRLS
    | CONNECTION LIMIT signedInteger
    | ENCRYPTED? PASSWORD StringLiteral
    | PASSWORD NULL
    | VALID UNTIL StringLiteral
    | USER roleNames
    ;

roleMembership
    : (IN (ROLE | GROUP) | ROLE | ADMIN) roleNames
    | SYSID IntegerLiteral
    ;

alterRole
    : ALTER (ROLE | USER) roleName WITH? roleTrait*
    | ALTER (ROLE | USER) (roleName | ALL) (IN DATABASE databaseName)? storedSetting
    | ALTER (ROLE | USER | GROUP) roleName RENAME TO roleName
    | ALTER GROUP roleName (ADD | DROP) USER roleNames
    ;

reassignOwned
    : REASSIGN OWNED BY roleNames TO roleName
    ;

grantPrivileges
    : GRANT privileges ON securable TO grantees (WITH GRANT OPTION)? /*@since 14*/ grantor?
    ;

revokePrivileges
    : REVOKE (GRANT OPTION FOR)? privileges ON securable FROM grantees /*@since 14*/ grantor? dependents?
    ;

// The engine's parser reads the granted roles as it reads privileges.
grantRoles
    : GRANT listedPrivileges TO roleNames (WITH (/*@since 16*/ membershipOption (',' membershipOption)*
        | /*@before 16*/ ADMIN OPTION))? grantor?
    ;

revokeRoles
    : REVOKE ((ADMIN | /*@since 16*/ INHERIT | /*@since 16*/ SET | /*@since 16*/ identifier) OPTION FOR)? listedPrivileges
        FROM roleNames grantor? dependents?
    ;

membershipOption
    : (ADMIN | INHERIT | SET | identifier_any) (OPTION | TRUE | FALSE)
    ;

privileges
    : ALL PRIVILEGES? columnList?
    | listedPrivileges
    ;

listedPrivileges
    : privilege (',' privilege)*
    ;

privilege
    : (privilegeKeyword | identifier) columnList?
    | /*@since 15*/ ALTER SYSTEM
    ;

privilegeKeyword
    : SELECT | INSERT | UPDATE | DELETE | TRUNCATE | REFERENCES | TRIGGER | CREATE | TEMPORARY | EXECUTE | SET
    ;

securable
    : TABLE? tableNames
    | SEQUENCE dottedNames
    | (DATABASE | SCHEMA) databaseNames
    | (TYPE | DOMAIN) typeName_object (',' typeName_object)*
    | (FUNCTION | ROUTINE) functionSignature (',' functionSignature)*
    | PROCEDURE procedureSignature (',' procedureSignature)*
    | (FOREIGN (DATA WRAPPER | SERVER) | LANGUAGE | TABLESPACE) identifiers
    | LARGE OBJECT signedNumber (',' signedNumber)*
    | /*@since 15*/ PARAMETER propertyKey_setting (',' propertyKey_setting)*
    | ALL (TABLES | SEQUENCES | FUNCTIONS | PROCEDURES | ROUTINES) IN SCHEMA databaseNames
    ;

grantees
    : GROUP? roleName (',' GROUP? roleName)*
    ;

grantor
    : GRANTED BY roleName
    ;

alterDefaultPrivileges
    : ALTER DEFAULT PRIVILEGES (FOR (ROLE | USER) roleNames | IN SCHEMA databaseNames)*
        ( GRANT privileges ON futureObjects TO grantees (WITH GRANT OPTION)?
        | REVOKE (GRANT OPTION FOR)? privileges ON futureObjects FROM grantees dependents?
        )
    ;

futureObjects
    : TABLES | SEQUENCES | FUNCTIONS | ROUTINES | TYPES | SCHEMAS
    | /*@since 18*/ LARGE OBJECTS
    ;

createPolicy
    : CREATE POLICY identifier ON tableName (AS (PERMISSIVE | RESTRICTIVE))?
        (FOR (ALL | SELECT | INSERT | UPDATE | DELETE))? policyTerms
    ;

alterPolicy
    : ALTER POLICY identifier ON tableName policyTerms
    | ALTER POLICY ifExists? identifier ON tableName nameChange
    ;

policyTerms
    : (TO roleNames)? (USING '(' expression ')')? (WITH CHECK '(' expression ')')?
    ;
