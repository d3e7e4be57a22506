// Queries, apart from what stands in FROM.
parser grammar TrinoQueries;

sessionOverrides
    : WITH SESSION sessionAssignment (',' sessionAssignment)*
    ;

// Only a statement's outermost query may declare functions.
queryWithFunctions
    : (/*@since 431*/ inlineFunctions)? query
    ;

inlineFunctions
    : WITH functionDeclaration (',' functionDeclaration)*
    ;

query
    : withClause? rowSet orderByClause? limitClause?
    ;

query_bare
    : rowSet orderByClause? limitClause?
    ;

query_with
    : withClause rowSet orderByClause? limitClause?
    ;

rowSet
    : rowSet INTERSECT setOptions? rowSet                                   # setOperation_intersect
    | rowSet (UNION | EXCEPT) setOptions? rowSet                            # setOperation
    | (simpleSelect | valuesClause | explicitTable | '(' query_bare ')')    # setOperand
    ;

setOptions
    : allOrDistinct /*@after 406*/ columnMatching?
    | /*@after 406*/ columnMatching
    ;

allOrDistinct
    : ALL
    | DISTINCT
    ;

columnMatching
    : CORRESPONDING (BY columnList)?
    ;

simpleSelect
    : selectClause fromClause? whereClause? groupByClause? havingClause? windowClause?
    ;

selectClause
    : SELECT allOrDistinct? selectItem (',' selectItem)*
    ;

selectItem
    : allColumns
    | allColumns_qualified (AS columnAliases)?
    | expression (AS? columnAlias | allFields)?
    ;

allColumns
    : '*'
    ;

allFields
    : '.' '*' (AS columnAliases)?
    ;

valuesRow
    : expression
    ;

groupByClause
    : GROUP BY allOrDistinct? groupingItem (',' groupingItem)*
    ;

groupingItem
    : /*@after 406*/ AUTO
    | (ROLLUP | CUBE | GROUPING SETS) '(' expressionGroup (',' expressionGroup)* ')'
    | expressionGroup
    ;

// A group of several is one bracketedExpression.
expressionGroup
    : '(' ')'
    | expression
    ;

windowSpecification
    : '(' windowName? partitionByClause? orderByClause? patternFrame? ')'
    ;

frameClause
    : (ROWS | RANGE | GROUPS) frameSpan /*@after 406*/ frameExclusion?
    ;

frameExclusion
    : EXCLUDE (CURRENT ROW | GROUP | TIES | NO OTHERS)
    ;

limitClause
    : OFFSET rowNumber (ROW | ROWS)? rowLimit?
    | rowLimit
    ;

rowLimit
    : LIMIT (rowNumber | ALL)
    | FETCH (FIRST | NEXT) rowNumber? (ROW | ROWS) (ONLY | WITH TIES)
    ;

rowNumber
    : IntegerLiteral
    | parameter
    ;
