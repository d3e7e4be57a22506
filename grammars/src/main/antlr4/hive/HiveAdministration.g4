// Transactions, upkeep, replication, and scheduled and prepared queries.
parser grammar HiveAdministration;

transactionStatement
    : START TRANSACTION (transactionTrait (',' transactionTrait)*)?
    | (COMMIT | ROLLBACK) WORK?
    | SET AUTOCOMMIT (TRUE | FALSE)
    | LOCK lockTarget (SHARED | EXCLUSIVE)
    | UNLOCK lockTarget
    | ABORT (TRANSACTIONS | /*@since 4.0*/ COMPACTIONS) number+
    | /*@since 3.0*/ KILL QUERY StringLiteral+
    ;

transactionTrait
    : READ (ONLY | WRITE)
    | ISOLATION LEVEL SNAPSHOT
    ;

lockTarget
    : TABLE tableName partitionSpec?
    | database databaseName
    ;

maintenanceStatement
    : ANALYZE TABLE tableName partitionSpec?
        (COMPUTE STATISTICS (NOSCAN | /*@before 3.0*/ PARTIALSCAN | FOR COLUMNS columnNames?)? | CACHE METADATA)
    | MSCK REPAIR? TABLE tableName (/*@since 3.0*/ (ADD | DROP | SYNC) PARTITIONS /*@since 4.0*/ partitionFilter?)?
    | /*@before 3.0*/ MSCK REPAIR? TABLE tableName partitionSpec (',' partitionSpec)*
    | /*@before 4.0: MSCK without a table*/ MSCK REPAIR?
    ;

replicationStatement
    : REPL (
        DUMP replicationScope (/*@since 4.0*/ REPLACE replicationScope)? /*@before 4.0*/ replicatedEvents?
        | /*@since 4.0*/ LOAD replicationScope (INTO databaseName)?
        | /*@before 4.0: REPL LOAD … FROM*/ LOAD replicationScope? FROM StringLiteral
        | STATUS databaseName (/*@before 4.0*/ '.' identifier)?
    ) (/*@since 3.0*/ WITH valuedProperties)?
    ;

// The strings are patterns of the tables to take and to leave out.
replicationScope
    : databaseName (/*@since 4.0*/ '.' StringLiteral ('.' StringLiteral)? | /*@before 4.0*/ '.' identifier)?
    ;

replicatedEvents
    : FROM number (TO number)? (LIMIT number)?
    ;

forReplication
    : FOR METADATA? REPLICATION '(' StringLiteral ')'
    ;

scheduleStatement
    : CREATE SCHEDULED QUERY identifier schedule scheduledUser? (enable | disable)? scheduledWork
    | ALTER SCHEDULED QUERY identifier (schedule | scheduledUser | enable | disable | scheduledWork | EXECUTE)
    | DROP SCHEDULED QUERY identifier
    ;

schedule
    : CRON StringLiteral
    | EVERY number? intervalUnit ((AT | OFFSET BY) StringLiteral)?
    ;

scheduledUser
    : EXECUTED AS StringLiteral
    ;

scheduledWork
    : DEFINED? AS statement_scheduled
    ;

preparedStatement
    : PREPARE identifier FROM statement_compiled
    | EXECUTE identifier USING constants
    ;
