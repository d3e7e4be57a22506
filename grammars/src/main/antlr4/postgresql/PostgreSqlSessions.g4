// What a connection keeps: settings, transactions, cursors, prepared statements and notifications.
parser grammar PostgreSqlSessions;

settingCommand
    : SET (SESSION | LOCAL)? (setting | transactionSetting)                                     # setParameter
    | SET CONSTRAINTS (ALL | constraintName_qualified (',' constraintName_qualified)*) (DEFERRED | IMMEDIATE)
                                                                                                # setConstraints
    | resetSetting                                                                              # resetParameter
    | DISCARD (ALL | PLANS | SEQUENCES | TEMPORARY | TEMP)                                      # discardState
    | LOAD StringLiteral                                                                        # loadLibrary
    ;

setting
    : property_setting
    | propertyKey_setting FROM CURRENT
    | TIME ZONE timeZone
    | SCHEMA StringLiteral
    | NAMES (StringLiteral | DEFAULT)?
    | ROLE wordOrString
    | SESSION AUTHORIZATION (wordOrString | DEFAULT)
    | XML OPTION (DOCUMENT | CONTENT)
    | TRANSACTION SNAPSHOT StringLiteral
    ;

transactionSetting
    : (SESSION CHARACTERISTICS AS)? TRANSACTION transactionModes
    ;

// A setting that is kept with a role or a database.
storedSetting
    : SET (setting | transactionSetting)
    | resetSetting
    ;

property_setting
    : propertyKey_setting (TO | '=') propertyValue_setting
    ;

propertyKey_setting
    : identifier ('.' identifier)*
    ;

propertyValue_setting
    : DEFAULT
    | settingValue (',' settingValue)*
    ;

settingValue
    : settingWord
    | signedNumber
    ;

settingWord
    : TRUE | FALSE | ON | OFF
    | wordOrString
    ;

timeZone
    : LOCAL | DEFAULT
    | StringLiteral
    | identifier_noKeyword
    | signedNumber
    | INTERVAL (StringLiteral intervalFields? | typeSize StringLiteral)
    ;

resetSetting
    : RESET namedSetting
    ;

showStatement
    : SHOW namedSetting
    ;

namedSetting
    : ALL
    | TIME ZONE
    | TRANSACTION ISOLATION LEVEL
    | SESSION AUTHORIZATION
    | propertyKey_setting
    ;

alterSystem
    : ALTER SYSTEM (SET property_setting | RESET (ALL | propertyKey_setting))
    ;

transactionCommand
    : START TRANSACTION transactionModes?                                       # startTransaction
    | (COMMIT | ROLLBACK | ABORT) (WORK | TRANSACTION)? transactionChain?       # finishTransaction
    | SAVEPOINT identifier                                                      # setSavepoint
    | (RELEASE | ROLLBACK (WORK | TRANSACTION)? TO) SAVEPOINT? identifier       # useSavepoint
    | (PREPARE TRANSACTION | (COMMIT | ROLLBACK) PREPARED) StringLiteral        # twoPhaseCommit
    | LOCK TABLE? tableScope (',' tableScope)* (IN lockLevel MODE)? NOWAIT?     # lockTables
    ;

// In a routine's body, these words would be taken for its own.
outerTransactionCommand
    : BEGIN (WORK | TRANSACTION)? transactionModes?
    | END (WORK | TRANSACTION)? transactionChain?
    ;

transactionModes
    : transactionMode (','? transactionMode)*
    ;

transactionMode
    : ISOLATION LEVEL (SERIALIZABLE | REPEATABLE READ | READ (COMMITTED | UNCOMMITTED))
    | READ (WRITE | ONLY)
    | NOT? DEFERRABLE
    ;

transactionChain
    : AND NO? CHAIN
    ;

lockLevel
    : (ACCESS | ROW)? (SHARE | EXCLUSIVE)
    | SHARE (UPDATE | ROW) EXCLUSIVE
    ;

cursorCommand
    : declareCursor
    | fetchFromCursor
    | closeCursor
    ;

declareCursor
    : DECLARE cursorName (BINARY | /*@since 14*/ ASENSITIVE | INSENSITIVE | NO? SCROLL)* CURSOR ((WITH | WITHOUT) HOLD)?
        FOR query
    ;

fetchFromCursor
    : (FETCH | MOVE) cursorMovement? (FROM | IN)? cursorName
    ;

cursorMovement
    : NEXT | PRIOR | FIRST | LAST | FORWARD | BACKWARD
    | (ABSOLUTE | RELATIVE) signedInteger
    | (FORWARD | BACKWARD)? (signedInteger | ALL)
    ;

closeCursor
    : CLOSE (cursorName | ALL)
    ;

cursorName
    : identifier
    ;

preparedCommand
    : PREPARE identifier ('(' dataTypes ')')? AS statement_prepared
    | executePrepared
    | DEALLOCATE PREPARE? (identifier | ALL)
    ;

statement_prepared
    : dataStatement
    ;

executePrepared
    : EXECUTE identifier ('(' expressions ')')?
    ;

notificationCommand
    : notifyChannel
    | LISTEN identifier
    | UNLISTEN (identifier | '*')
    ;

notifyChannel
    : NOTIFY identifier (',' StringLiteral)?
    ;
