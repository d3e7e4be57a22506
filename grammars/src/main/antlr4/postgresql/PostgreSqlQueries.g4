// SELECT, VALUES and TABLE.
parser grammar PostgreSqlQueries;

// What reads or changes rows, wherever either may stand.
dataStatement
    : query_bare
    | withStatement
    | changeStatement
    ;

withStatement
    : withClause (query_bare | changeStatement)
    ;

query
    : withClause? queryTerm orderByClause? (limitClause rowLocks? | rowLocks limitClause?)?
    ;

query_bare
    : queryTerm orderByClause? (limitClause rowLocks? | rowLocks limitClause?)?
    ;

queryTerm
    : queryTerm INTERSECT (ALL | DISTINCT)? queryTerm           # setOperation_intersect
    | queryTerm (UNION | EXCEPT) (ALL | DISTINCT)? queryTerm    # setOperation_union
    | (simpleSelect | valuesClause | explicitTable)             # singleQuery
    | '(' query ')'                                             # bracketedQuery
    ;

commonTableExpression
    : cteName columnAliases? AS (NOT? MATERIALIZED)? '(' dataStatement ')' /*@since 14*/ searchOrder?
        /*@since 14*/ cycleDetection?
    ;

searchOrder
    : SEARCH (BREADTH | DEPTH) FIRST BY columnNames SET columnAlias
    ;

cycleDetection
    : CYCLE columnNames SET columnAlias (TO cycleMark DEFAULT cycleMark)? USING columnAlias
    ;

cycleMark
    : literal
    | dataType_named typeModifiers StringLiteral
    ;

simpleSelect
    : selectClause intoClause? fromClause? whereClause? groupByClause? havingClause? windowClause?
    ;

selectClause
    : SELECT ALL? (selectItem (',' selectItem)*)?
    | SELECT DISTINCT (ON '(' expressions ')')? selectItem (',' selectItem)*
    ;

selectItem
    : allColumns
    | expression (AS columnAlias_any | columnAlias_bare)?
    ;

intoClause
    : INTO persistence? TABLE? tableNameCreate
    ;

valuesRow
    : '(' columnValue (',' columnValue)* ')'
    ;

columnValue
    : defaultMarker
    | expression
    ;

explicitTable
    : TABLE tableScope
    ;

// A table, with or without those that inherit from it.
tableScope
    : tableName '*'?
    | ONLY (tableName | '(' tableName ')')
    ;

tableReference
    : tableSource joinClause*
    ;

tableSource
    : tableScope (AS? tableAlias columnAliases?)? tableSample?
    | LATERAL? ('(' query ')' | /*@since 17*/ tableFunction_json | tableFunction_xml) (AS? tableAlias columnAliases?
        | /*@since 16: a subquery without an alias*/)
    | /*@before 16*/ LATERAL? tableFunction_xml
    | LATERAL? tableFunction (WITH ORDINALITY)?
        (AS? tableAlias (columnAliases | columnAliases_typed)? | AS columnAliases_typed)?
    | '(' tableReference_joined ')' (AS? tableAlias columnAliases?)?
    ;

// Brackets in FROM must hold a join: FROM (t) is an error.
tableReference_joined
    : tableSource joinClause+
    | tableSource_brackets
    ;

tableSource_brackets
    : '(' tableReference_joined ')'
    ;

tableSample
    : TABLESAMPLE routineName '(' expressions ')' (REPEATABLE '(' expression ')')?
    ;

tableFunction
    : rowSource
    | ROWS FROM '(' rowSource (AS typedColumns)? (',' rowSource (AS typedColumns)?)* ')'
    ;

rowSource
    : functionName callArguments
    | expression_keywordCall
    ;

columnAliases_typed
    : typedColumns
    ;

typedColumns
    : '(' columnAlias dataType collation? (',' columnAlias dataType collation?)* ')'
    ;

// A join that needs a condition may have further joins before it: a JOIN b JOIN c ON x ON y.
joinClause
    : (CROSS | NATURAL joinKind?) JOIN tableSource
    | joinKind? JOIN tableReference joinCondition
    ;

joinCondition
    : ON expression
    | USING columnList (/*@since 14: an alias for USING*/ AS tableAlias)?
    ;

groupByClause
    : GROUP BY (/*@since 14*/ ALL | /*@since 14*/ DISTINCT)? grouping (',' grouping)*
    ;

grouping
    : '(' ')'
    | (ROLLUP | CUBE) '(' expressions ')'
    | GROUPING SETS '(' grouping (',' grouping)* ')'
    | expression
    ;

sortItem
    : expression (ASC | DESC | USING operatorMention)? nullsPlace?
    ;

nullsPlace
    : NULLS (FIRST | LAST)
    ;

limitClause
    : rowLimit rowOffset?
    | rowOffset rowLimit?
    ;

rowLimit
    : LIMIT (ALL | expression)
    | FETCH (FIRST | NEXT) rowCount? (ROW | ROWS) (ONLY | WITH TIES)
    ;

rowOffset
    : OFFSET (rowCount (ROW | ROWS) | expression)
    ;

rowCount
    : expression_operand
    | ('+' | '-') unsignedNumber
    ;

rowLocks
    : FOR READ ONLY
    | rowLock+
    ;

rowLock
    : FOR ((NO KEY)? UPDATE | KEY? SHARE) (OF dottedNames)? (NOWAIT | SKIP_ LOCKED)?
    ;
