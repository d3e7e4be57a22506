// Roles, privileges and owners.
parser grammar TrinoAccess;

roleStatement
    : CREATE ROLE roleName (WITH ADMIN grantingParty)? inCatalog?              # createRole
    | DROP ROLE /*@after 406*/ ifExists? roleName inCatalog?                   # dropRole
    | SET ROLE (ALL | NONE | roleName) inCatalog?                              # setRole
    | GRANT roleNames TO parties (WITH ADMIN OPTION)? grantedBy? inCatalog?    # grantRole
    | REVOKE (ADMIN OPTION FOR)? roleNames FROM parties grantedBy? inCatalog?  # revokeRole
    ;

roleNames
    : roleName (',' roleName)*
    ;

inCatalog
    : IN catalogName
    ;

grantedBy
    : GRANTED BY grantingParty
    ;

grantingParty
    : CURRENT_USER
    | CURRENT_ROLE
    | party
    ;

parties
    : party (',' party)*
    ;

party
    : ROLE roleName
    | USER? identifier
    ;

privilegeStatement
    : GRANT permissions ON securable TO party (WITH GRANT OPTION)?      # grantPrivilege
    | DENY permissions ON securable TO party                            # denyPrivilege
    | REVOKE (GRANT OPTION FOR)? permissions ON securable FROM party    # revokePrivilege
    ;

permissions
    : ALL PRIVILEGES
    | permission (',' permission)*
    ;

// An access control plug-in may define more privileges, and more kinds of object.
permission
    : SELECT
    | INSERT
    | UPDATE
    | DELETE
    | CREATE /*@after 406*/ BRANCH?
    | /*@after 406*/ identifier
    ;

securable
    : (/*@after 406*/ BRANCH branchName IN)? (TABLE? tableName | SCHEMA databaseName | /*@after 406*/ objectKind dottedName)
    ;

objectKind
    : identifier
    ;

alterOwner
    : ALTER objectKind dottedName SET ownerClause
    ;

ownerClause
    : AUTHORIZATION party
    ;
