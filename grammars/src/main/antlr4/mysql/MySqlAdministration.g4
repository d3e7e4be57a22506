// The upkeep of tables, caches, plugins and the server.
parser grammar MySqlAdministration;

administrationStatement
    : tableUpkeep
    | keyCacheStatement
    | extensionStatement
    | FLUSH unlogged? (flushedTables | flushTarget (',' flushTarget)*)
    | /*@since 8.0*/ RESET PERSIST (ifExists? variableName_persisted)?
    | KILL (CONNECTION | QUERY)? expression
    | /*@since 8.0*/ CLONE LOCAL dataDirectory
    | /*@since 8.0*/ CLONE INSTANCE FROM account ':' quantity IDENTIFIED BY StringLiteral dataDirectory? (REQUIRE NO? SSL)?
    | ALTER INSTANCE instanceAction
    | SHUTDOWN
    | /*@since 8.0*/ RESTART
    ;

unlogged
    : NO_WRITE_TO_BINLOG
    | LOCAL
    ;

variableName_persisted
    : (identifier | DEFAULT) '.' identifier
    | identifier
    ;

tableUpkeep
    : ANALYZE unlogged? tableWord tableNames /*@since 8.0*/ histogramChange?
    | CHECK tableWord tableNames checkOption*
    | CHECKSUM tableWord tableNames (QUICK | EXTENDED)?
    | OPTIMIZE unlogged? tableWord tableNames
    | REPAIR unlogged? tableWord tableNames repairOption*
    ;

histogramChange
    : UPDATE HISTOGRAM ON columnName (',' columnName)*
        (USING DATA StringLiteral | (WITH IntegerLiteral BUCKETS)? (/*@since 8.4*/ (MANUAL | AUTO) UPDATE)?)
    | DROP HISTOGRAM ON columnName (',' columnName)*
    ;

checkOption
    : FOR UPGRADE
    | QUICK | FAST | MEDIUM | EXTENDED | CHANGED
    ;

repairOption
    : QUICK | EXTENDED | USE_FRM
    ;

keyCacheStatement
    : CACHE INDEX (cachedPartitions | tableName cachedIndexes? (',' tableName cachedIndexes?)*) IN (identifier | DEFAULT)
    | LOAD INDEX INTO CACHE (cachedPartitions (IGNORE LEAVES)? | preloadedTable (',' preloadedTable)*)
    ;

cachedPartitions
    : tableName PARTITION '(' chosenPartitions ')' cachedIndexes?
    ;

preloadedTable
    : tableName cachedIndexes? (IGNORE LEAVES)?
    ;

cachedIndexes
    : indexWord '(' hintedIndexes? ')'
    ;

extensionStatement
    : INSTALL PLUGIN identifier SONAME StringLiteral
    | /*@since 8.0*/ INSTALL COMPONENT strings (SET systemSetting (',' systemSetting)*)?
    | UNINSTALL (PLUGIN identifier | /*@since 8.0*/ COMPONENT strings)
    ;

flushedTables
    : tableWord (tableNames (WITH READ LOCK | FOR EXPORT)? | WITH READ LOCK)?
    ;

flushTarget
    : (BINARY | ENGINE | ERROR | GENERAL | SLOW)? LOGS
    | RELAY LOGS forChannel?
    | /*@before 8.4 +default*/ HOSTS | OPTIMIZER_COSTS | PRIVILEGES | STATUS | USER_RESOURCES
    | /*@before 8.0: the query cache*/ QUERY CACHE
    | /*@before 8.0*/ DES_KEY_FILE
    ;

dataDirectory
    : DATA DIRECTORY becomes? StringLiteral
    ;

instanceAction
    : ROTATE (INNODB | /*@since 8.0*/ BINLOG) MASTER KEY
    | /*@since 8.0*/ (ENABLE | DISABLE) INNODB REDO_LOG
    | /*@since 8.0*/ RELOAD TLS (FOR CHANNEL identifier)? (NO ROLLBACK ON ERROR)?
    | /*@since 8.0*/ RELOAD KEYRING
    ;
