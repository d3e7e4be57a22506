// Users, roles and privileges.
parser grammar MySqlAccounts;

accountStatement
    : CREATE USER ifNotExists? newUser (',' newUser)* (/*@since 8.0*/ DEFAULT ROLE roles)? accountSettings  # createUser
    | ALTER USER ifExists? userChanges                                                                      # alterUser
    | RENAME USER account TO account (',' account TO account)*                                              # renameUser
    | DROP USER ifExists? accounts                                                                          # dropUser
    | /*@since 8.0*/ (CREATE ROLE ifNotExists? | DROP ROLE ifExists?) roles                                 # createOrDropRole
    | SET PASSWORD (FOR account)? (becomes StringLiteral | /*@since 8.0*/ TO RANDOM | /*@before 8.0: PASSWORD()*/ becomes
        PASSWORD '(' StringLiteral ')') passwordHandover                                                    # setPassword
    | /*@since 8.0*/ SET ROLE activeRoles                                                                   # setRole
    | /*@since 8.0*/ SET DEFAULT ROLE defaultRoles TO roles                                                 # setDefaultRole
    | GRANT granted                                                                                         # grant
    | REVOKE /*@since 8.0*/ ifExists? revoked FROM accounts (/*@since 8.0*/ IGNORE UNKNOWN USER)?           # revoke
    ;

// Authentication

newUser
    : account authentication? (/*@since 8.0*/ AND authentication (AND authentication)?)?
    | /*@since 8.0*/ account plugin INITIAL AUTHENTICATION (IDENTIFIED newPassword | plugin AS storedSecret)
    ;

authentication
    : IDENTIFIED newPassword
    | plugin (newPassword | AS storedSecret)?
    ;

plugin
    : IDENTIFIED WITH nameOrString
    ;

newPassword
    : BY (StringLiteral | /*@since 8.0*/ RANDOM PASSWORD | /*@before 8.0: IDENTIFIED BY PASSWORD*/ PASSWORD StringLiteral)
    ;

storedSecret
    : StringLiteral
    | HexLiteral
    ;

passwordHandover
    : (/*@since 8.0*/ REPLACE StringLiteral)? (/*@since 8.0*/ RETAIN CURRENT PASSWORD)?
    ;

userChanges
    : account credentialChange? (',' account credentialChange?)* accountSettings
    | /*@since 8.0*/ account (DEFAULT ROLE defaultRoles | registration)
    | USER '(' ')' (IDENTIFIED newPassword passwordHandover | /*@since 8.0*/ DISCARD OLD PASSWORD
        | /*@since 8.0*/ registration)
    ;

credentialChange
    : (IDENTIFIED | plugin) newPassword passwordHandover
    | plugin (AS storedSecret (/*@since 8.0*/ RETAIN CURRENT PASSWORD)?)?
    | /*@since 8.0*/ DISCARD OLD PASSWORD
    | /*@since 8.0*/ ADD factor authentication (ADD factor authentication)?
    | /*@since 8.0*/ MODIFY factor authentication (MODIFY factor authentication)?
    | /*@since 8.0*/ DROP factor (DROP factor)?
    ;

registration
    : factor (INITIATE REGISTRATION | FINISH REGISTRATION SET CHALLENGE_RESPONSE AS storedSecret | UNREGISTER)
    ;

factor
    : IntegerLiteral FACTOR
    ;

// Settings

accountSettings
    : (REQUIRE (NONE | SSL | X509 | certificateTest (AND? certificateTest)*))? (WITH usageLimit+)? accountPolicy*
        (/*@since 8.0*/ (COMMENT | ATTRIBUTE) StringLiteral)?
    ;

certificateTest
    : (CIPHER | ISSUER | SUBJECT) StringLiteral
    ;

usageLimit
    : (MAX_QUERIES_PER_HOUR | MAX_UPDATES_PER_HOUR | MAX_CONNECTIONS_PER_HOUR | MAX_USER_CONNECTIONS) quantity
    ;

accountPolicy
    : ACCOUNT (LOCK | UNLOCK)
    | PASSWORD EXPIRE (DEFAULT | NEVER | INTERVAL wholeNumber DAY)?
    | /*@since 8.0*/ PASSWORD HISTORY (DEFAULT | wholeNumber)
    | /*@since 8.0*/ PASSWORD REUSE INTERVAL (DEFAULT | wholeNumber DAY)
    | /*@since 8.0*/ PASSWORD REQUIRE CURRENT (DEFAULT | OPTIONAL)?
    | /*@since 8.0*/ FAILED_LOGIN_ATTEMPTS wholeNumber
    | /*@since 8.0*/ PASSWORD_LOCK_TIME (wholeNumber | UNBOUNDED)
    ;

defaultRoles
    : NONE
    | ALL
    | roles
    ;

activeRoles
    : DEFAULT
    | NONE
    | ALL (EXCEPT roles)?
    | roles
    ;

// Privileges

granted
    : /*@since 8.0*/ privileges ON privilegeScope TO accounts (WITH GRANT OPTION)? (AS account (WITH ROLE activeRoles)?)?
    | /*@since 8.0*/ PROXY ON account TO accounts (WITH GRANT OPTION)?
    | /*@since 8.0: a role*/ roles TO accounts (WITH ADMIN OPTION)?
    | /*@before 8.0*/ privileges ON privilegeScope TO grantees grantTerms
    | /*@before 8.0*/ PROXY ON account TO grantees (WITH GRANT OPTION)?
    ;

// Before 8.0, GRANT also creates and alters accounts.
grantees
    : account /*@before 8.0: IDENTIFIED in GRANT*/ authentication?
        (',' account /*@before 8.0: IDENTIFIED in GRANT*/ authentication?)*
    ;

grantTerms
    : (/*@before 8.0: REQUIRE in GRANT*/ REQUIRE (NONE | SSL | X509 | certificateTest (AND? certificateTest)*))?
        (WITH (GRANT OPTION | /*@before 8.0: resource limits in GRANT*/ usageLimit)+)?
    ;

revoked
    : privileges ON privilegeScope
    | ALL PRIVILEGES? ',' GRANT OPTION
    | PROXY ON account
    | /*@since 8.0: a role*/ roles
    ;

privileges
    : ALL PRIVILEGES?
    | privilege (',' privilege)*
    ;

// Plugins and components register privileges of their own, so any name that a role may have is taken.
privilege
    : (SELECT | INSERT | UPDATE | REFERENCES | /*@since 8.0: a dynamic privilege*/ identifier_role
        | /*@since 8.0: a dynamic privilege*/ StringLiteral) columnList?
    | CREATE (/*@since 8.0*/ ROLE | ROUTINE | TABLESPACE | TEMPORARY TABLES | USER | VIEW)?
    | ALTER ROUTINE?
    | DROP /*@since 8.0*/ ROLE?
    | SHOW (DATABASES | SCHEMAS | VIEW)
    | REPLICATION (CLIENT | SLAVE)
    | GRANT OPTION
    | LOCK TABLES
    | DELETE | EVENT | EXECUTE | FILE | INDEX | PROCESS | RELOAD | SHUTDOWN | SUPER | TRIGGER | USAGE
    ;

privilegeScope
    : (TABLE | FUNCTION | PROCEDURE)? ('*' ('.' '*')? | databaseName '.' '*')
    | TABLE? tableName
    | FUNCTION functionName
    | PROCEDURE procedureName
    ;
