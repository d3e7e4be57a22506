// Roles and privileges.
parser grammar HiveAccess;

accessStatement
    : (CREATE | DROP) ROLE identifier
    | SET ROLE (ALL | NONE | identifier)
    | GRANT privileges TO principals (WITH GRANT OPTION)?
    | GRANT roles TO principals (WITH ADMIN OPTION)?
    | REVOKE ((GRANT OPTION FOR)? privileges | (ADMIN OPTION FOR)? roles) FROM principals
    ;

accessListing
    : CURRENT? ROLES
    | ROLE GRANT principal
    | PRINCIPALS identifier
    | GRANT principal? (ON (ALL | securedResource | TABLE? tableName columnList? partitionSpec?))?
    ;

privileges
    : privilege (',' privilege)* (ON (securedResource | TABLE? tableName partitionSpec?))?
    ;

privilege
    : (ALL | ALTER | CREATE | DELETE | DROP | INSERT | /*@before 3.0: indexes*/ INDEX | LOCK | SELECT | SHOW_DATABASE
        | UPDATE) columnList?
    ;

securedResource
    : database databaseName
    | URI StringLiteral
    | SERVER identifier
    ;

roles
    : ROLE? identifier (',' identifier)*
    ;

principals
    : principal (',' principal)*
    ;
