// Queries and their clauses. What stands in FROM is in FlinkSources.
parser grammar FlinkQueries;

query
    : withClause? queryBody orderByClause? limitClause?
    ;

// A function's only argument may be a query without brackets of its own: f(SELECT 1).
query_argument
    : withClause? (simpleSelect | valuesClause) orderByClause? limitClause?
    ;

queryBody
    : queryBody INTERSECT duplicates? queryBody                 # setOperation_intersect
    | queryBody (UNION | EXCEPT) duplicates? queryBody          # setOperation_union
    | (simpleSelect | valuesClause | explicitTable | '(' query ')') # queryOperand
    ;

duplicates
    : ALL
    | DISTINCT
    ;

simpleSelect
    : selectClause (fromClause whereClause? groupByClause? havingClause? windowClause? /*@since 2.0*/ qualifyClause?)?
    ;

selectClause
    : SELECT hints? STREAM? duplicates? selectItem (',' selectItem)*
    ;

selectItem
    : (allColumns | expression) (AS? columnAlias)?
    ;

valuesClause
    : (VALUES | /*@after 1.20*/ VALUE) valuesRow (',' valuesRow)*
    ;

valuesRow
    : expression
    ;

groupByClause
    : GROUP BY /*@after 1.16*/ duplicates? groupings
    ;

groupings
    : grouping (',' grouping)*
    ;

grouping
    : '(' ')'
    | (CUBE | ROLLUP) '(' expressions ')'
    | GROUPING SETS '(' groupings ')'
    | expression
    ;

windowSpecification
    : '(' windowName? partitionByClause? orderByClause? frameClause? ((ALLOW | DISALLOW) PARTIAL)? ')'
    ;

limitClause
    : LIMIT (ALL | rowCount) rowsSkipped?
    | rowsSkipped rowsFetched?
    | rowsFetched
    ;

rowsSkipped
    : OFFSET rowCount (ROW | ROWS)?
    ;

rowsFetched
    : FETCH (FIRST | NEXT) rowCount (ROW | ROWS) ONLY
    ;

rowCount
    : number
    | parameter
    ;

hints
    : '/*+' hint (',' hint)* '*/'
    ;

hint
    : identifier ('(' hintArguments? ')')?
    ;

hintArguments
    : property_hint (',' property_hint)*
    | identifier (',' identifier)*
    | hintConstant (',' hintConstant)*
    ;

property_hint
    : propertyKey_hint '=' propertyValue
    ;

propertyKey_hint
    : identifier
    | text
    ;

hintConstant
    : text
    | signedNumber
    ;
