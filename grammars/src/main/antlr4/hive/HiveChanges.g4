// Statements that change or move data.
parser grammar HiveChanges;

insertStatement
    : insertDestination (query_bare | /*@before 4.0*/ query_values)
    ;

insertStatement_branch
    : insertDestination query_branch
    ;

insertDestination
    : INSERT INTO TABLE? targetTable partitionSpec? columnList?
    | INSERT OVERWRITE TABLE targetTable partitionSpec? ifNotExists?
    | INSERT OVERWRITE LOCAL? DIRECTORY StringLiteral rowFormat? fileFormat? ifNotExists?
    ;

partitionValue
    : partitionField ('=' constant)?
    ;

// Hive skips empty entries: SET a = 1, WHERE b
assignments
    : (assignment | /*@since 4.0*/) (',' (assignment | /*@since 4.0*/))*
    ;

assignment
    : columnName '=' (defaultMarker | expression_assigned)
    ;

// An operator looser than + needs brackets here, even ||.
expression_assigned
    : arithmetic
    ;

mergeStatement
    : MERGE /*@since 4.0*/ QueryHint? INTO targetTable_aliased USING tableReference_single ON expression
        (mergeAction_matched+ mergeAction_unmatched? | mergeAction_unmatched)
    ;

mergeAction_matched
    : WHEN MATCHED (AND expression)? THEN (UPDATE SET assignments | DELETE)
    ;

mergeAction_unmatched
    : WHEN NOT MATCHED (AND expression)? THEN INSERT /*@since 4.0: a column list in MERGE*/ columnList? VALUES valuesRow
    ;

truncateStatement
    : TRUNCATE (TABLE | /*@since 4.0: TRUNCATE without TABLE*/) targetTable partitionSpec? (COLUMNS columnList)?
        /*@since 4.0*/ FORCE?
    ;

loadStatement
    : LOAD DATA LOCAL? INPATH StringLiteral OVERWRITE? INTO TABLE targetTable partitionSpec?
        (/*@since 3.0*/ INPUTFORMAT StringLiteral SERDE StringLiteral)?
    | IMPORT (EXTERNAL? TABLE targetTable partitionSpec?)? FROM StringLiteral location?
    | EXPORT TABLE tableName partitionSpec? TO StringLiteral forReplication?
    ;
