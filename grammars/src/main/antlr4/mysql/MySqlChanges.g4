// Statements that change rows, and CALL, DO and HANDLER.
parser grammar MySqlChanges;

insertStatement
    : INSERT (LOW_PRIORITY | HIGH_PRIORITY | DELAYED)? IGNORE? INTO? targetTable partitionSelection?
        (columnList_insert? (valuesClause_insert rowConflict? | query conflictClause?) | SET assignments rowConflict?)
    ;

insertStatement_replace
    : REPLACE (LOW_PRIORITY | DELAYED)? INTO? targetTable partitionSelection?
        (columnList_insert? (valuesClause_insert | query) | SET assignments)
    ;

columnList_insert
    : '(' (columnName_qualified (',' columnName_qualified)*)? ')'
    ;

valuesClause_insert
    : (VALUES | VALUE) valuesRow_insert (',' valuesRow_insert)*
    ;

valuesRow_insert
    : '(' rowValues? ')'
    ;

rowConflict
    : /*@since 8.0: an alias for the inserted row*/ conflictClause_aliased
    | conflictClause
    ;

conflictClause_aliased
    : AS tableAlias columnAliases? onDuplicateKey?
    ;

conflictClause
    : onDuplicateKey
    ;

onDuplicateKey
    : ON DUPLICATE KEY UPDATE assignments
    ;

assignment
    : columnName_qualified becomes (expression | defaultMarker)
    ;

updateStatement
    : UPDATE LOW_PRIORITY? IGNORE? tableReferences SET assignments whereClause? orderByClause? limitClause_count?
    ;

limitClause_count
    : LIMIT rowCount
    ;

deleteStatement
    : DELETE (LOW_PRIORITY | QUICK | IGNORE)*
        ( FROM (/*@since 8.0: an alias in DELETE*/ targetTable_aliased | /*@before 8.0*/ targetTable) partitionSelection?
        whereClause? orderByClause? limitClause_count?
        | FROM deletedTables fromClause_using whereClause?
        | deletedTables fromClause whereClause?
        )
    ;

deletedTables
    : targetTable ('.' '*')? (',' targetTable ('.' '*')?)*
    ;

fromClause_using
    : USING tableReferences
    ;

truncateStatement
    : TRUNCATE TABLE? targetTable
    ;

loadStatement
    : LOAD (DATA | XML) (LOW_PRIORITY | CONCURRENT)? /*@since 8.4 -default*/ FROM? LOCAL? INFILE StringLiteral
        (REPLACE | IGNORE)?
        INTO TABLE targetTable partitionSelection? characterSet? (ROWS IDENTIFIED BY byteString)?
        fieldFormat? lineFormat? (IGNORE IntegerLiteral (LINES | ROWS))?
        ('(' (loadedField (',' loadedField)*)? ')')? (SET assignments)?
    | /*@since 8.0*/ IMPORT TABLE FROM strings
    ;

loadedField
    : columnName_qualified
    | variableName_user
    ;

fieldFormat
    : columnsWord ((TERMINATED | OPTIONALLY? ENCLOSED | ESCAPED) BY byteString)+
    ;

lineFormat
    : LINES ((STARTING | TERMINATED) BY byteString)+
    ;

callStatement
    : CALL procedureName ('(' expressions? ')')?
    ;

doStatement
    : DO selectItems
    ;

handlerStatement
    : HANDLER tableName OPEN (AS? tableAlias)?
    | HANDLER tableName_bare (READ handlerPosition whereClause? limitClause? | CLOSE)
    ;

handlerPosition
    : FIRST
    | NEXT
    | indexName (FIRST | NEXT | PREV | LAST | ('=' | '<' | '<=' | '>' | '>=') '(' rowValues ')')
    ;
