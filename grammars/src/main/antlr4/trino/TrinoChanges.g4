// Statements that change rows.
parser grammar TrinoChanges;

insertStatement
    : INSERT INTO targetTable columnList? queryWithFunctions
    ;

mergeStatement
    : MERGE INTO targetTable_aliased USING tableReference ON expression mergeAction+
    ;

mergeAction
    : WHEN MATCHED (AND expression)? THEN (UPDATE SET assignments | DELETE)
    | WHEN NOT MATCHED (AND expression)? THEN INSERT columnList? VALUES valuesRow_bracketed
    ;

valuesRow_bracketed
    : '(' expressions ')'
    ;

truncateStatement
    : TRUNCATE TABLE targetTable_whole
    ;

targetTable
    : tableName (/*@after 406: a branch of a table*/ '@' branchName)?
    ;

targetTable_aliased
    : tableName (/*@after 406: a branch of a table*/ '@' branchName)? (AS? tableAlias)?
    ;

targetTable_whole
    : tableName
    ;
