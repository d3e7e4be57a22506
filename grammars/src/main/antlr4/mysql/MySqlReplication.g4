// Replication and the binary log, in the words of 8.4 (SOURCE, REPLICA) and in those that 8.0 also takes (MASTER, SLAVE).
parser grammar MySqlReplication;

replicationStatement
    : CHANGE (/*@since 8.0*/ REPLICATION SOURCE | /*@before 8.4 +default: CHANGE MASTER TO*/ MASTER) TO sourceOption
        (',' sourceOption)* forChannel?
    | CHANGE REPLICATION FILTER replicaFilter (',' replicaFilter)* /*@since 8.0*/ forChannel?
    | START replicaWord replicaThreads? (UNTIL stopPoint (',' logPosition)*)? replicaLogin forChannel?
    | STOP replicaWord replicaThreads? forChannel?
    | START GROUP_REPLICATION (/*@since 8.0*/ groupLogin (',' groupLogin)*)?
    | STOP GROUP_REPLICATION
    | RESET resetTarget (',' resetTarget)*
    | PURGE (BINARY | /*@before 8.4 +default*/ MASTER) LOGS (TO StringLiteral | BEFORE expression)
    | BINLOG StringLiteral
    ;

replicaWord
    : /*@since 8.0*/ REPLICA
    | /*@before 8.4 +default*/ SLAVE
    ;

forChannel
    : FOR CHANNEL StringLiteral
    ;

sourceOption
    : sourceTextOption '=' StringLiteral
    | sourceNumberOption '=' quantity
    | logPosition
    | (/*@since 8.0*/ SOURCE_TLS_CIPHERSUITES | /*@since 8.0 before 8.4 +default*/ MASTER_TLS_CIPHERSUITES) '='
        (StringLiteral | NULL)
    | /*@since 8.0*/ PRIVILEGE_CHECKS_USER '=' (nameOrString UserVariable? | NULL)
    | /*@since 8.0*/ REQUIRE_TABLE_PRIMARY_KEY_CHECK '=' (STREAM | ON | OFF | GENERATE)
    | /*@since 8.0*/ ASSIGN_GTIDS_TO_ANONYMOUS_TRANSACTIONS '=' (OFF | LOCAL | StringLiteral)
    | IGNORE_SERVER_IDS '=' '(' (quantity (',' quantity)*)? ')'
    ;

sourceTextOption
    : /*@since 8.0*/ (SOURCE_BIND | SOURCE_HOST | SOURCE_USER | SOURCE_PASSWORD | SOURCE_COMPRESSION_ALGORITHMS
        | SOURCE_PUBLIC_KEY_PATH | SOURCE_SSL_CA | SOURCE_SSL_CAPATH | SOURCE_SSL_CERT | SOURCE_SSL_CIPHER
        | SOURCE_SSL_CRL | SOURCE_SSL_CRLPATH | SOURCE_SSL_KEY | SOURCE_TLS_VERSION | NETWORK_NAMESPACE)
    | /*@before 8.4 +default*/ (MASTER_BIND | MASTER_HOST | MASTER_USER | MASTER_PASSWORD | MASTER_SSL_CA
        | MASTER_SSL_CAPATH | MASTER_SSL_CERT | MASTER_SSL_CIPHER | MASTER_SSL_CRL | MASTER_SSL_CRLPATH | MASTER_SSL_KEY
        | MASTER_TLS_VERSION)
    | /*@since 8.0 before 8.4 +default*/ (MASTER_COMPRESSION_ALGORITHMS | MASTER_PUBLIC_KEY_PATH)
    ;

sourceNumberOption
    : /*@since 8.0*/ (SOURCE_PORT | SOURCE_AUTO_POSITION | SOURCE_HEARTBEAT_PERIOD | SOURCE_CONNECT_RETRY
        | SOURCE_RETRY_COUNT | SOURCE_DELAY | SOURCE_ZSTD_COMPRESSION_LEVEL | SOURCE_SSL | SOURCE_SSL_VERIFY_SERVER_CERT
        | GET_SOURCE_PUBLIC_KEY | SOURCE_CONNECTION_AUTO_FAILOVER | REQUIRE_ROW_FORMAT | GTID_ONLY)
    | /*@before 8.4 +default*/ (MASTER_PORT | MASTER_AUTO_POSITION | MASTER_HEARTBEAT_PERIOD | MASTER_CONNECT_RETRY
        | MASTER_RETRY_COUNT | MASTER_DELAY | MASTER_SSL | MASTER_SSL_VERIFY_SERVER_CERT)
    | /*@since 8.0 before 8.4 +default*/ (MASTER_ZSTD_COMPRESSION_LEVEL | GET_MASTER_PUBLIC_KEY)
    ;

logPosition
    : (/*@since 8.0*/ SOURCE_LOG_FILE | /*@before 8.4 +default*/ MASTER_LOG_FILE | RELAY_LOG_FILE) '=' StringLiteral
    | (/*@since 8.0*/ SOURCE_LOG_POS | /*@before 8.4 +default*/ MASTER_LOG_POS | RELAY_LOG_POS) '=' quantity
    ;

replicaFilter
    : (REPLICATE_DO_DB | REPLICATE_IGNORE_DB) '=' '(' (databaseName (',' databaseName)*)? ')'
    | (REPLICATE_DO_TABLE | REPLICATE_IGNORE_TABLE) '=' '(' (tableName_qualified (',' tableName_qualified)*)? ')'
    | (REPLICATE_WILD_DO_TABLE | REPLICATE_WILD_IGNORE_TABLE) '=' '(' strings? ')'
    | REPLICATE_REWRITE_DB '=' '(' (databasePair (',' databasePair)*)? ')'
    ;

tableName_qualified
    : identifier '.' identifier
    ;

databasePair
    : '(' databaseName ',' databaseName ')'
    ;

replicaThreads
    : (IO_THREAD | RELAY_THREAD | SQL_THREAD) (',' (IO_THREAD | RELAY_THREAD | SQL_THREAD))*
    ;

stopPoint
    : logPosition
    | (SQL_BEFORE_GTIDS | SQL_AFTER_GTIDS) '=' StringLiteral
    | SQL_AFTER_MTS_GAPS
    ;

replicaLogin
    : (USER '=' StringLiteral)? (PASSWORD '=' StringLiteral)? (DEFAULT_AUTH '=' StringLiteral)? (PLUGIN_DIR '=' StringLiteral)?
    ;

groupLogin
    : (USER | PASSWORD | DEFAULT_AUTH) '=' StringLiteral
    ;

resetTarget
    : (/*@since 8.2*/ BINARY LOGS AND GTIDS | /*@before 8.4 +default: RESET MASTER*/ MASTER)
        (/*@since 8.0*/ TO wholeNumber)?
    | replicaWord ALL? forChannel?
    | /*@before 8.0: the query cache*/ QUERY CACHE
    ;
