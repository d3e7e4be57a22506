// Queries, from WITH down to the clauses of one SELECT.
parser grammar SparkQueries;

withStatement
    : withClause (bareQuery | dataChange)
    ;

// A statement that starts with FROM shows only after its tables whether it is a query or inserts.
bareQuery
    : query_bare
    | fromClause_first (multiInsert_tail | simpleSelect_tail setOperation_tight_tail? setOperation_tail? query_tail)
    ;

commonTableExpression
    : cteName columnAliases? (/*@since 4.1*/ MAX RECURSION LEVEL wholeNumber)? AS? '(' query ')'
    ;

query
    : withClause? rowProducer setOperation_tight_tail? setOperation_tail? queryEnd
    ;

query_bare
    : (selectOrTable | valuesClause | bracketedQuery) setOperation_tight_tail? setOperation_tail? queryEnd
    ;

// A rule of its own, so that a set operation takes the brackets and the query as one operand.
bracketedQuery
    : '(' query ')'
    ;

query_tail
    : queryEnd
    ;

queryEnd
    : (/*@since 4.0: the pipe operator*/ pipeline)? resultShaping
    ;

setOperation_tail
    : ((UNION | EXCEPT | MINUS) duplicates? intersection)+
    ;

intersection
    : rowProducer setOperation_tight_tail?
    ;

setOperation_tight_tail
    : (INTERSECT duplicates? rowProducer)+
    ;

duplicates
    : ALL
    | DISTINCT
    ;

rowProducer
    : selectOrTable
    | simpleSelect_fromFirst
    | valuesClause
    | '(' query ')'
    ;

selectOrTable
    : simpleSelect
    | explicitTable
    ;

resultShaping
    : ordering? windowClause? limitClause?
    ;

ordering
    : orderByClause
    | orderByClause_cluster
    | orderByClause_distribute orderByClause_sort?
    | orderByClause_sort
    ;

orderByClause_sort
    : SORT BY sortItem (',' sortItem)*
    ;

sortItem
    : (/*@since 3.4*/ ALL | expression) (ASC | DESC)? (NULLS (FIRST | LAST))?
    ;

limitClause
    : LIMIT (ALL | expression) (/*@since 3.4*/ OFFSET expression)?
    | /*@since 3.4*/ OFFSET expression
    ;

simpleSelect
    : selectClause_transform fromClause? lateralView* summarizing
    | selectClause fromClause? lateralView* summarizing /*@after 3.5*/ qualifyClause?
    ;

summarizing
    : whereClause? groupByClause? havingClause? windowClause?
    ;

simpleSelect_fromFirst
    : fromClause_first selections
    ;

simpleSelect_tail
    : selections
    ;

fromClause_first
    : FROM tableReference_first (',' tableReference_first)*
    ;

tableReference_first
    : tableSource tableSuffix* lateralView*
    ;

// Several SELECTs after one FROM are a union.
selections
    : /*@since 4.0: FROM without SELECT*/ (selection resultShaping)*
    | /*@before 4.0*/ (selection resultShaping)+
    ;

selection
    : selectClause_transform whereClause?
    | selectClause_afterFrom lateralView* summarizing /*@after 3.5*/ qualifyClause?
    ;

selectClause
    : SELECT hint* duplicates? selectItems
    ;

selectItems
    : selectItem (',' selectItem)*
    ;

selectItem
    : allColumns
    | (expression | functionCall_values) itemAlias?
    ;

// Only here can SELECT follow an item. With one rule for both, SELECT 1 UNION SELECT 2 would take UNION for an alias.
selectClause_afterFrom
    : SELECT hint* duplicates? selectItem_afterFrom (',' selectItem_afterFrom)*
    ;

selectItem_afterFrom
    : allColumns
    | expression itemAlias?
    ;

itemAlias
    : AS? (columnAlias | columnAliases)
    ;

allColumns
    : (tableQualifier '.')? '*' (/*@since 4.0*/ EXCEPT columnList_nested)?
    ;

hint
    : '/*+' hintEntry (','? hintEntry)* '*/'
    ;

hintEntry
    : identifier ('(' hintArgument (',' hintArgument)* ')')?
    ;

// A name in a hint is mostly a table's, so it is no column reference.
hintArgument
    : dottedName
    | '-' number
    | operand
    ;

selectClause_transform
    : transformClause
    ;

transformClause
    : (SELECT TRANSFORM '(' expressions ')' | (MAP | REDUCE) expressions)
      rowLayout? (RECORDWRITER text)? USING text
      (AS ('(' scriptOutputs ')' | scriptOutputs))?
      rowLayout? (RECORDREADER text)?
    ;

scriptOutputs
    : typedOutput (',' typedOutput)*
    | columnAlias (',' columnAlias)*
    ;

typedOutput
    : columnAlias dataType (NOT NULL)? (COMMENT text)?
    ;

valuesClause
    : VALUES valuesRow (',' valuesRow)* /*@since 4.1*/ watermark? aliasing
    ;

valuesRow
    : expression
    | functionCall_values
    ;

// The suffixes come from Hive, and do not mix with GROUPING SETS as an item.
groupByClause
    : GROUP BY groupingSets (',' groupingMember)*
    | GROUP BY groupingKey (',' groupingKey)* (
        ',' groupingSets (',' groupingMember)*
        | WITH (ROLLUP | CUBE)
        | GROUPING SETS '(' keyGroup (',' keyGroup)* ')'
      )?
    ;

groupingKey
    : /*@since 3.4*/ ALL
    | (ROLLUP | CUBE) '(' expressions ')'
    | expression
    ;

groupingMember
    : groupingSets
    | groupingKey
    ;

groupingSets
    : GROUPING SETS '(' ('(' ')' | groupingMember) (',' ('(' ')' | groupingMember))* ')'
    ;

keyGroup
    : '(' ')'
    | expression
    ;

windowClause
    : WINDOW windowName AS windowMeaning (',' windowName AS windowMeaning)*
    ;

windowMeaning
    : windowSpecification
    | windowName
    ;

windowSpecification
    : '(' windowName ')'
    | '(' (partitionByClause_cluster | partitionByClause? (orderByClause | orderByClause_sort)?) frameClause? ')'
    ;

partitionByClause
    : (PARTITION | DISTRIBUTE) BY expressions
    ;
