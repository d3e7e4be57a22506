// Statements that change rows, and COPY.
parser grammar PostgreSqlChanges;

changeStatement
    : insertStatement
    | updateStatement
    | deleteStatement
    | /*@since 15*/ mergeStatement
    ;

insertStatement
    : INSERT INTO targetTable_insert (columnList_target? identityOverride? query | DEFAULT VALUES)
        conflictClause? returningClause?
    ;

targetTable_insert
    : tableName (AS tableAlias)?
    ;

targetTable
    : tableScope (AS tableAlias | tableAlias_target)?
    ;

columnList_target
    : '(' columnName columnPart* (',' columnName columnPart*)* ')'
    ;

columnPart
    : '.' (fieldName_selected | '*')
    | subscript
    ;

identityOverride
    : OVERRIDING (SYSTEM | USER) VALUE
    ;

conflictClause
    : ON CONFLICT conflictTarget? DO (NOTHING | UPDATE SET assignments whereClause?)
    ;

conflictTarget
    : keyParts (WHERE expression)?
    | ON CONSTRAINT constraintName
    ;

assignment
    : (columnName columnPart* | columnList_target) '=' columnValue
    ;

returningClause
    : RETURNING (/*@since 18*/ WITH '(' rowVersionAlias (',' rowVersionAlias)* ')')? selectItem (',' selectItem)*
    ;

rowVersionAlias
    : (OLD | NEW) AS tableAlias
    ;

updateStatement
    : UPDATE targetTable SET assignments fromClause? whereClause_change? returningClause?
    ;

deleteStatement
    : DELETE FROM targetTable fromClause_using? whereClause_change? returningClause?
    ;

fromClause_using
    : USING tableReference (',' tableReference)*
    ;

whereClause_change
    : WHERE (CURRENT OF cursorName | expression)
    ;

mergeStatement
    : MERGE INTO targetTable USING tableReference ON expression mergeAction+
        /*@since 17: RETURNING in MERGE*/ returningClause?
    ;

mergeAction
    : WHEN (MATCHED | /*@since 17*/ NOT MATCHED BY SOURCE) (AND expression)? THEN (UPDATE SET assignments | DELETE
        | DO NOTHING)
    | WHEN NOT MATCHED (/*@since 17*/ BY TARGET)? (AND expression)? THEN
        (INSERT (columnList_target? identityOverride? VALUES valuesRow | DEFAULT VALUES) | DO NOTHING)
    ;

truncateStatement
    : TRUNCATE TABLE? targetTable_whole (',' targetTable_whole)* ((RESTART | CONTINUE) IDENTITY)? dependents?
    ;

targetTable_whole
    : tableScope
    ;

loadStatement
    : COPY BINARY? targetTable_copy columnList? FROM copyEndpoint copyDelimiters? copySettings whereClause?
    | COPY BINARY? tableName columnList? TO copyEndpoint copyDelimiters? copySettings
    | COPY '(' dataStatement ')' TO copyEndpoint copySettings
    ;

targetTable_copy
    : tableName
    ;

copyEndpoint
    : PROGRAM? StringLiteral
    | STDIN
    | STDOUT
    ;

copyDelimiters
    : USING? DELIMITERS StringLiteral
    ;

copySettings
    : WITH? ('(' copyOption (',' copyOption)* ')' | copyKeywordOption*)
    ;

copyOption
    : identifier_any (settingValue | /*@since 17*/ DEFAULT | '*' | '(' settingWord (',' settingWord)* ')')?
    ;

copyKeywordOption
    : BINARY | CSV | FREEZE | HEADER
    | (DELIMITER | NULL | QUOTE | ESCAPE) AS? StringLiteral
    | ENCODING StringLiteral
    | FORCE (QUOTE (columnNames | '*') | NOT? NULL (columnNames | /*@since 17*/ '*'))
    ;
