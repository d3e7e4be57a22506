// Variables, transactions, locks and prepared statements.
parser grammar MySqlSession;

sessionStatement
    : USE databaseName                                                                     # useStatement
    | SET setting (',' setting)*                                                           # setVariables
    | SET scope? TRANSACTION (isolation (',' accessMode)? | accessMode (',' isolation)?)   # setTransaction
    | /*@since 8.0*/ SET RESOURCE GROUP identifier (FOR wholeNumber (','? wholeNumber)*)?  # setResourceGroup
    | (transactionControl | distributedTransaction | locking | preparedStatement)          # sessionControl
    ;

// Variables

setting
    : variableName_user becomes expression
    | systemSetting
    | NAMES (charsetName (collation | COLLATE DEFAULT)? | DEFAULT /*@before 8.0*/ collation?)
    | charsetWords (charsetName | DEFAULT)
    ;

systemSetting
    : (scope | '@@' (scope '.')?)? variableName_setting becomes settingValue
    ;

settingValue
    : expression
    | defaultMarker
    | ON | ALL | BINARY | /*@since 8.0*/ ROW | /*@since 8.0*/ SYSTEM
    ;

scope
    : GLOBAL | SESSION | LOCAL | /*@since 8.0*/ PERSIST | /*@since 8.0*/ PERSIST_ONLY
    ;

// Transactions

isolation
    : ISOLATION LEVEL (READ (UNCOMMITTED | COMMITTED) | REPEATABLE READ | SERIALIZABLE)
    ;

accessMode
    : READ (ONLY | WRITE)
    ;

transactionControl
    : START TRANSACTION (startMode (',' startMode)*)?
    | (COMMIT | ROLLBACK) WORK? (AND CHAIN (NO RELEASE)? | (AND NO CHAIN)? (NO? RELEASE)?)
    | ROLLBACK WORK? TO SAVEPOINT? identifier
    | RELEASE? SAVEPOINT identifier
    ;

startMode
    : WITH CONSISTENT SNAPSHOT
    | accessMode
    ;

distributedTransaction
    : XA (START | BEGIN) transactionId (JOIN | RESUME)?
    | XA END transactionId (SUSPEND (FOR MIGRATE)?)?
    | XA (PREPARE | ROLLBACK) transactionId
    | XA COMMIT transactionId (ONE PHASE)?
    | XA RECOVER (CONVERT XID)?
    ;

transactionId
    : byteString (',' byteString (',' quantity)?)?
    ;

locking
    : LOCK (tableWord lockedTable (',' lockedTable)* | /*@since 8.0*/ INSTANCE FOR BACKUP)
    | UNLOCK (tableWord | /*@since 8.0*/ INSTANCE)
    ;

lockedTable
    : tableName ((AS | /*@before 8.0*/ '=')? tableAlias)? (READ LOCAL? | (/*@before 8.4 +default*/ LOW_PRIORITY)? WRITE)
    ;

preparedStatement
    : PREPARE identifier FROM (StringLiteral | UserVariable)
    | EXECUTE identifier (USING UserVariable (',' UserVariable)*)?
    | (DEALLOCATE | DROP) PREPARE identifier
    ;
