// Queries and their clauses. What stands in FROM is in HiveSources.
parser grammar HiveQueries;

// After the AS of a table or a view.
query
    : withClause? setOperation resultOrder
    ;

// Where WITH cannot stand: in an expression, in an operand's brackets, and after INSERT.
query_bare
    : setOperation resultOrder
    ;

// Before 4.0, VALUES is no query of its own.
query_values
    : valuesClause
    ;

// In a common table expression or a derived table, where FROM may also come first. Hive's parser
// takes INSERT in these places too, though its analyzer refuses it.
query_nested
    : withClause? nestedBody
    ;

nestedBody
    : setOperation resultOrder
    | setOperation_fromFirst
    | insertStatement
    ;

// All set operators bind alike, INTERSECT too.
setOperation
    : selectOperand (setOperator selectOperand)*
    ;

selectOperand
    : simpleSelect
    | /*@since 4.0: VALUES as a query*/ valuesClause
    | bracketedQuery
    ;

bracketedQuery
    : '(' query_bare ')'
    ;

setOperator
    : (UNION | INTERSECT | EXCEPT | MINUS) (ALL | DISTINCT)?
    ;

withClause
    : WITH commonTableExpression (',' commonTableExpression)*
    ;

commonTableExpression
    : cteName /*@since 4.0: a column list for a CTE*/ columnAliases? AS '(' query_nested ')'
    ;

simpleSelect
    : selectClause fromClause? rowClauses
    ;

rowClauses
    : whereClause? groupByClause? havingClause? windowClause? /*@since 4.0*/ qualifyClause?
    ;

// FROM first

setOperation_afterMultiInsert
    : multiInsert (setOperator fromFirstOperand)*
    ;

// A lone SELECT is read here too: only the end of FROM, however far off, tells it from an INSERT.
multiInsert
    : fromClause branch+
    ;

branch
    : insertStatement_branch
    | query_branch
    ;

query_branch
    : simpleSelect_branch resultOrder
    ;

simpleSelect_branch
    : selectClause lateralItem? rowClauses
    ;

setOperation_fromFirst
    : fromFirstOperand (setOperator fromFirstOperand)*
    ;

fromFirstOperand
    : simpleSelect_fromFirst branch*
    ;

simpleSelect_fromFirst
    : fromClause insertDestination? selectClause lateralItem? rowClauses resultOrder
    ;

// The select list

selectClause
    : SELECT QueryHint? ((ALL | DISTINCT)? selectItem (',' selectItem)* | transformClause)
    | transformClause_mapReduce
    ;

selectItem
    : allColumns
    | expression (AS? columnAlias | AS columnAliases)?
    ;

transformClause
    : TRANSFORM '(' arguments ')' scriptCall
    ;

transformClause_mapReduce
    : (MAP | REDUCE) arguments scriptCall
    ;

scriptCall
    : rowFormat? (RECORDWRITER StringLiteral)? USING StringLiteral
        (AS ('(' scriptColumns ')' | scriptColumns))? rowFormat? (RECORDREADER StringLiteral)?
    ;

scriptColumns
    : columnAlias (',' columnAlias)*
    | typedScriptColumn (',' typedScriptColumn)*
    ;

typedScriptColumn
    : columnAlias dataType commentClause?
    ;

// VALUES

valuesClause
    : VALUES valuesRow_first (',' valuesRow)*
    ;

// The first row may name the columns, and Hive lets AS stand without a name.
valuesRow_first
    : '(' rowValue /*@since 4.0*/ AS? /*@since 4.0*/ columnAlias?
        (',' rowValue /*@since 4.0*/ AS? /*@since 4.0*/ columnAlias?)* ')'
    ;

valuesRow
    : '(' rowValue (',' rowValue)* ')'
    ;

rowValue
    : defaultMarker
    | expression
    ;

// Grouping and ordering

groupByClause
    : GROUP BY (
        (ROLLUP | CUBE) '(' expressions ')'
        | '(' ')'
        | expressions (WITH (ROLLUP | CUBE))? (GROUPING SETS '(' groupingSet (',' groupingSet)* ')')?
    )
    ;

// Hive also takes a set whose first member is missing: (, a)
groupingSet
    : '(' (',' expression)* ')'
    | expression
    ;

resultOrder
    : orderByClause? orderByClause_cluster? orderByClause_distribute? orderByClause_sort? limitClause?
    ;

orderByClause_sort
    : SORT BY ('(' sortItems ')' | sortItems)
    ;

sortItems
    : sortItem (',' sortItem)*
    ;

limitClause
    : LIMIT number (',' number | OFFSET number)?
    ;

// Windows

windowClause
    : WINDOW windowName AS windowDefinition (',' windowName AS windowDefinition)*
    ;

windowDefinition
    : windowName
    | windowSpecification
    ;

windowSpecification
    : '(' windowName? rowArrangement? frameClause? ')'
    ;

rowArrangement
    : partitionByClause orderByClause?
    | orderByClause
    | partitionByClause_distribute orderByClause_sort?
    | orderByClause_sort
    | partitionByClause_cluster
    ;

partitionByClause_distribute
    : DISTRIBUTE BY expressions
    ;

frameSpan
    : BETWEEN frameEdge AND frameEdge
    | CURRENT ROW
    | (UNBOUNDED | number) PRECEDING
    ;

frameEdge
    : CURRENT ROW
    | (UNBOUNDED | number) (PRECEDING | FOLLOWING)
    ;
