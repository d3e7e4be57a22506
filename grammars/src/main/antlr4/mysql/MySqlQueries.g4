// SELECT, TABLE and VALUES, with joins and windows.
parser grammar MySqlQueries;

query
    : (/*@since 8.0: common table expressions*/ withClause)? queryTerm orderByClause? limitClause?
        /*@before 8.0: PROCEDURE ANALYSE*/ analysis? rowLock*
    ;

// Only a whole statement may end with INTO.
query_statement
    : queryTerm orderByClause? limitClause? /*@before 8.0: PROCEDURE ANALYSE*/ analysis?
        (intoClause rowLock* | rowLock+ /*@since 8.0: INTO after a lock*/ intoClause?)?
    ;

analysis
    : PROCEDURE ANALYSE '(' (IntegerLiteral (',' IntegerLiteral)?)? ')'
    ;

// Before 8.0, brackets around an operand hold no UNION.
query_single
    : simpleSelect orderByClause? limitClause? analysis? rowLock?
    | '(' query_single intoClause? ')'
    ;

// In a derived table they may.
query_derived
    : derivedTerm orderByClause? limitClause? rowLock?
    ;

derivedTerm
    : derivedTerm UNION (ALL | distinctWord)? derivedTerm  # setOperation_derived
    | (simpleSelect | '(' query_derived ')')               # singleDerivedTerm
    ;

withStatement
    : withClause (query_statement | updateStatement | deleteStatement)
    ;

queryTerm
    : /*@since 8.0.31*/ queryTerm INTERSECT (ALL | distinctWord)? queryTerm         # setOperation_intersect
    | queryTerm /*@before 8.0: a lock before UNION*/ rowLock? (UNION | /*@since 8.0.31*/ EXCEPT) (ALL | distinctWord)? queryTerm  # setOperation
    | (simpleSelect | /*@since 8.0.19*/ valuesClause | /*@since 8.0.19*/ explicitTable
        | /*@since 8.0*/ '(' query intoClause? ')'
        | /*@before 8.0*/ '(' query_single intoClause? ')')                         # singleTerm
    ;

distinctWord
    : DISTINCT
    | DISTINCTROW
    ;

simpleSelect
    : selectClause intoClause? fromClause_select? whereClause? groupByClause? havingClause?
        /*@since 8.0: window functions*/ windowClause?
        /*@since 8.4 -default*/ qualifyClause?
    ;

selectClause
    : SELECT selectModifier* selectItems
    ;

selectModifier
    : ALL
    | distinctWord
    | HIGH_PRIORITY
    | STRAIGHT_JOIN
    | SQL_SMALL_RESULT
    | SQL_BIG_RESULT
    | SQL_BUFFER_RESULT
    | SQL_NO_CACHE
    | SQL_CALC_FOUND_ROWS
    | /*@before 8.0: the query cache*/ SQL_CACHE
    ;

// A bare star must come first.
selectItems
    : (selectItem_star | selectItem) (',' selectItem)*
    ;

selectItem_star
    : allColumns_bare
    ;

selectItem
    : allColumns
    | expression (AS? (columnAlias | columnAlias_string))?
    ;

allColumns
    : tableQualifier '.' '*'
    ;

intoClause
    : INTO OUTFILE StringLiteral characterSet? fieldFormat? lineFormat?
    | INTO DUMPFILE StringLiteral
    | INTO receivingVariable (',' receivingVariable)*
    ;

valuesRow
    : ROW '(' rowValues? ')'
    ;

rowValues
    : (expression | defaultMarker) (',' (expression | defaultMarker))*
    ;

groupByClause
    : GROUP BY (/*@since 8.3*/ ROLLUP '(' expressions ')' | /*@since 8.4 -default*/ CUBE '(' expressions ')' | /*@since 8.0*/ expressions (WITH ROLLUP)?
        | /*@before 8.0: ASC or DESC in GROUP BY*/ expression (ASC | DESC)? (',' expression (ASC | DESC)?)* (WITH ROLLUP)?)
    ;

sortItem
    : expression (ASC | DESC)?
    ;

limitClause
    : LIMIT rowCount ((',' | OFFSET) rowCount)?
    ;

// A name is a variable of the enclosing stored program.
rowCount
    : IntegerLiteral
    | parameter_marker
    | identifier
    ;

rowLock
    : FOR (UPDATE | /*@since 8.0: FOR SHARE*/ SHARE) (/*@since 8.0*/ OF starredTable (',' starredTable)*)?
        (/*@since 8.0*/ NOWAIT | /*@since 8.0*/ SKIP_ LOCKED)?
    | LOCK IN SHARE MODE
    ;

starredTable
    : dottedName ('.' '*')?
    ;

// FROM

fromClause_select
    : FROM (DUAL | tableReferences)
    ;

tableReferences
    : tableReference (',' tableReference)*
    ;

tableReference
    : tableSource joinClause*
    ;

joinClause
    : innerJoin tableReference joinCondition?
    | outerJoin tableReference_closed joinCondition
    | naturalJoin tableSource
    ;

// A condition goes to the nearest join that has none, so every join before an outer join's own condition must have one.
tableReference_closed
    : tableSource joinClause_closed*
    ;

joinClause_closed
    : (innerJoin | outerJoin) tableReference_closed joinCondition
    | naturalJoin tableSource
    ;

innerJoin
    : (INNER | CROSS)? JOIN
    | STRAIGHT_JOIN
    ;

outerJoin
    : (LEFT | RIGHT) OUTER? JOIN
    ;

naturalJoin
    : NATURAL ((/*@since 8.0*/ INNER)? JOIN | outerJoin)
    ;

tableSource
    : tableName partitionSelection? ((AS | /*@before 8.0*/ '=')? tableAlias)? indexHint* /*@since 8.4 -default*/ sampling?
    | /*@since 8.0*/ LATERAL? '(' query ')' AS? tableAlias columnAliases?
    | /*@before 8.0*/ '(' query_derived ')' (AS | '=')? tableAlias
    | /*@since 8.0*/ tableFunction AS? tableAlias
    | '(' tableReferences ')'
    | '{' identifier tableReference '}'
    ;

partitionSelection
    : PARTITION '(' names ')'
    ;

sampling
    : TABLESAMPLE (SYSTEM | BERNOULLI) '(' (number | UserVariable | parameter_marker) ')'
    ;

indexHint
    : USE indexWord indexHintScope? '(' hintedIndexes? ')'
    | (FORCE | IGNORE) indexWord indexHintScope? '(' hintedIndexes ')'
    ;

indexHintScope
    : FOR (JOIN | (ORDER | GROUP) BY)
    ;

hintedIndexes
    : indexOrPrimary (',' indexOrPrimary)*
    ;

tableFunction
    : JSON_TABLE '(' expression ',' literal_text jsonColumns ')'
    ;

jsonColumns
    : columnsWord '(' jsonColumn (',' jsonColumn)* ')'
    ;

jsonColumn
    : columnAlias FOR ORDINALITY
    | columnAlias dataType collation? EXISTS? PATH literal_text jsonFallbacks?
    | NESTED PATH? literal_text jsonColumns
    ;

jsonFallbacks
    : jsonFallback ON (EMPTY (jsonFallback ON ERROR)? | ERROR (jsonFallback ON EMPTY)?)
    ;

jsonFallback
    : NULL
    | ERROR
    | DEFAULT signedLiteral
    ;

// Windows

frameClause
    : (ROWS | RANGE | GROUPS) frameSpan (EXCLUDE (CURRENT ROW | GROUP | TIES | NO OTHERS))?
    ;

frameSpan
    : BETWEEN frameEdge AND frameEdge
    | CURRENT ROW
    | frameDistance PRECEDING
    ;

frameEdge
    : CURRENT ROW
    | frameDistance (PRECEDING | FOLLOWING)
    ;

frameDistance
    : UNBOUNDED
    | number
    | parameter_marker
    | interval
    ;
