// The commands that Delta Lake adds.
parser grammar SparkDelta;

deltaStatement
    : VACUUM tableOrPath vacuumChoice*                                                          # deltaVacuum
    | OPTIMIZE tableOrPath (FULL whereClause? | whereClause FULL?)? (ZORDER BY zorderColumns)?  # deltaOptimize
    | REORG TABLE tableName (whereClause APPLY '(' PURGE | APPLY '(' rewriteGoal) ')'           # deltaReorganize
    | RESTORE TABLE? tableName TO? timeTravel                                                   # deltaRestore
    | GENERATE identifier FOR TABLE tableName                                                   # deltaManifest
    | CONVERT TO DELTA tableName (NO STATISTICS)? partitionedBy?                                # deltaConversion
    ;

tableOrPath
    : tableName
    | StringLiteral
    ;

vacuumChoice
    : LITE
    | FULL
    | RETAIN '-'? number HOURS
    | DRY RUN
    | USING INVENTORY (tableName | '(' query ')')
    ;

zorderColumns
    : columnList_nested
    | columnName_nested (',' columnName_nested)*
    ;

rewriteGoal
    : PURGE
    | UPGRADE UNIFORM '(' ICEBERG_COMPAT_VERSION '=' IntegerLiteral ')'
    ;

deltaDescription
    : DETAIL tableOrPath
    | HISTORY tableOrPath (LIMIT IntegerLiteral)?
    ;

deltaChange
    : DROP FEATURE (identifier | StringLiteral) (TRUNCATE HISTORY)?
    | (ALTER | CHANGE) COLUMN? columnName_nested SYNC IDENTITY
    ;

// Before Spark had constraints, Delta read this one.
checkConstraint_delta
    : CONSTRAINT constraintName CHECK '(' expression ')'
    ;

cloning
    : likeClause_clone timeTravel? (tableProperties | tableOption_location)*
    ;

likeClause_clone
    : SHALLOW CLONE tableName
    ;

tableOption_location
    : location
    ;
