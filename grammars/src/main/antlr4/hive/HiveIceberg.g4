// Iceberg tables: partition transforms, snapshots, branches and tags.
parser grammar HiveIceberg;

partitionFields
    : SPEC '(' partitionField (',' partitionField)* ')'
    ;

partitionField
    : columnName
    | /*@since 4.0: a partition transform*/ (YEAR | YEARS | MONTH | MONTHS | DAY | DAYS | HOUR | HOURS) '(' columnName ')'
    | /*@since 4.0: a partition transform*/ (BUCKET | TRUNCATE) '(' number ',' columnName ')'
    ;

tableOption_writeOrder
    : WRITE LOCALLY ORDERED BY orderedColumns
    ;

optimizeTable
    : OPTIMIZE TABLE tableName REWRITE DATA compactionPool? whereClause? orderByClause?
    ;

icebergAction
    : SET PARTITION partitionFields
    | EXECUTE snapshotOperation
    | branchAction
    | tagAction
    ;

snapshotOperation
    : ROLLBACK '(' (number | StringLiteral) ')'
    | SET_CURRENT_SNAPSHOT '(' expression ')'
    | EXPIRE_SNAPSHOTS ('(' expression ')' | BETWEEN expiryBound AND expiryBound | RETAIN LAST number)?
    | FAST '-' FORWARD StringLiteral StringLiteral?
    | CHERRY '-' PICK number
    | DELETE ORPHAN '-' FILES (OLDER THAN '(' StringLiteral ')')?
    ;

expiryBound
    : StringLiteral
    | '(' expression ')'
    ;

branchAction
    : CREATE (BRANCH ifNotExists? | orReplace BRANCH) identifier startingSnapshot? lifetime? snapshotRetention?
    | REPLACE BRANCH identifier_strict AS OF (SYSTEM_VERSION number | BRANCH identifier)
        lifetime? snapshotRetention?
    | RENAME BRANCH identifier TO identifier
    | DROP BRANCH ifExists? identifier
    ;

tagAction
    : CREATE (TAG ifNotExists? | orReplace TAG) identifier startingSnapshot? lifetime?
    | REPLACE TAG identifier_strict AS OF SYSTEM_VERSION number lifetime?
    | DROP TAG ifExists? identifier
    ;

startingSnapshot
    : FOR (SYSTEM_VERSION AS OF number | SYSTEM_TIME AS OF StringLiteral | TAG AS OF identifier)
    ;

lifetime
    : RETAIN age
    ;

snapshotRetention
    : WITH SNAPSHOT RETENTION number SNAPSHOTS age?
    ;

age
    : number (DAY | DAYS | HOUR | HOURS | MINUTE | MINUTES)
    ;
