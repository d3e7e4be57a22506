// Statements that change data.
parser grammar FlinkChanges;

insertStatement
    : (INSERT (INTO | OVERWRITE) | UPSERT INTO) targetTable_insert partitionSpec? columnList_nested? query
        /*@after 1.20*/ conflictClause?
    ;

targetTable_insert
    : tableName hints? extraColumns?
    ;

partitionValue
    : columnName '=' constant
    ;

conflictClause
    : ON CONFLICT DO (ERROR | NOTHING | DEDUPLICATE)
    ;

targetTable
    : tableName hints? extraColumns? (AS? tableAlias)?
    ;

mergeStatement
    : MERGE INTO targetTable USING tableReference_single ON expression
      (mergeAction_update mergeAction_insert? | mergeAction_insert)
    ;

mergeAction_update
    : WHEN MATCHED THEN UPDATE SET assignment_qualified (',' assignment_qualified)*
    ;

assignment_qualified
    : columnName_nested '=' expression
    ;

mergeAction_insert
    : WHEN NOT MATCHED THEN INSERT columnList? (VALUES valuesRow | '(' VALUES valuesRow ')')
    ;

truncateStatement
    : TRUNCATE TABLE targetTable_truncated
    ;

targetTable_truncated
    : tableName
    ;
