// What stands in FROM: tables, joins, table functions, MATCH_RECOGNIZE and pivots.
parser grammar FlinkSources;

tableReference
    : fromItem joinClause*
    ;

tableReference_single
    : fromItem
    ;

// Brackets go around a join, never around a lone table.
tableReference_joined
    : fromItem joinClause+
    ;

joinClause
    : NATURAL? (INNER | CROSS | (LEFT | RIGHT | FULL) OUTER?)? JOIN tableReference_single joinCondition?
    ;

fromItem
    : tableSource_function pivots? sample?
    | (tableSource_unaliased reshaping | tableSource) sample?
    | derivedTable (tableSource_unaliased_tail reshaping | tableSource_tail) sample?
    | tableSource_join
    ;

tableSource
    : tableAccess correlation?
    ;

tableSource_unaliased
    : tableAccess
    ;

derivedTable
    : LATERAL? '(' query ')'
    ;

// No alias may stand before MATCH_RECOGNIZE or a pivot. As tails, these two tell that without scanning the subquery.
tableSource_tail
    : correlation?
    ;

tableSource_unaliased_tail
    :
    ;

tableSource_function
    : (/*@since 2.0: a table function without TABLE(…)*/ tableFunction | LATERAL? tableFunction_wrapped
        | (/*@after 1.20*/ LATERAL)? tableFunction_unnest) correlation?
    ;

tableSource_join
    : bracketedJoin
    ;

bracketedJoin
    : '(' (tableReference_joined | bracketedJoin) ')'
    ;

tableAccess
    : tableName hints? extraColumns? (FOR SYSTEM_TIME AS OF expression)?
    ;

extraColumns
    : EXTEND? '(' extraColumn (',' extraColumn)* ')'
    ;

extraColumn
    : dottedName valueType (NOT NULL)?
    ;

correlation
    : AS? tableAlias columnAliases?
    ;

sample
    : TABLESAMPLE (BERNOULLI | SYSTEM) '(' number ')' (REPEATABLE '(' ('+' | '-')? IntegerLiteral ')')?
    | TABLESAMPLE SUBSTITUTE '(' text ')'
    ;

// Table functions

tableFunction
    : functionName_plain '(' (routineArgumentList | argumentName query_argument | query_afterName)? ')'
    ;

// FROM t (SELECT a FROM u) is an error, not a call.
query_afterName
    : withClause queryBody
    | valuesClause
    | simpleSelect_fromless
    ;

simpleSelect_fromless
    : selectClause
    ;

tableFunction_wrapped
    : TABLE '(' SPECIFIC? functionName_plain routineArguments ')'
    ;

tableFunction_unnest
    : UNNEST '(' (expressions | query_argument) ')' (WITH ORDINALITY)?
    ;

routineArguments
    : '(' (routineArgumentList | argumentName? query_argument)? ')'
    ;

routineArgumentList
    : argumentName? firstRoutineArgument (',' argumentName? routineArgument)*
    ;

firstRoutineArgument
    : tableArgument_query
    | tableArgument
    | (descriptor | /*@after 1.20*/ MODEL modelName | expression)
        (/*@after 1.16*/ partitionByClause_argument orderByClause_argument?)?
    | CURSOR subquery
    | defaultMarker
    ;

routineArgument
    : descriptor
    | argument
    ;

tableArgument
    : TABLE tableName /*@after 1.16*/ partitionByClause_argument? /*@after 1.16*/ orderByClause_argument?
    ;

tableArgument_query
    : '(' query ')' /*@after 1.16*/ partitionByClause_argument? /*@after 1.16*/ orderByClause_argument?
    ;

// A comma would start the next argument, so several keys need brackets.
partitionByClause_argument
    : PARTITION BY (expression_key | '(' expression_key (',' expression_key)* ')')
    ;

expression_key
    : columnReference_key
    ;

columnReference_key
    : identifier
    ;

descriptor
    : DESCRIPTOR '(' columnName (',' columnName)* ')'
    ;

// Pattern recognition

reshaping
    : matchRecognize pivots?
    | pivots
    ;

matchRecognize
    : MATCH_RECOGNIZE '('
        partitionByClause?
        orderByClause?
        (MEASURES selectItem_measure (',' selectItem_measure)*)?
        ((ONE ROW | ALL ROWS) PER MATCH)?
        (AFTER MATCH SKIP_ resumePoint)?
        PATTERN '(' '^'? rowPattern '$'? ')'
        (WITHIN literal_interval)?
        (SUBSET variableUnion (',' variableUnion)*)?
        DEFINE variableCondition (',' variableCondition)*
      ')' correlation?
    ;

resumePoint
    : PAST LAST ROW
    | TO NEXT ROW
    | TO (FIRST | LAST)? patternVariable
    ;

rowPattern
    : patternStep+ ('|' patternStep+)*
    ;

patternStep
    : (patternVariable | PERMUTE '(' rowPattern (',' rowPattern)* ')' | '(' rowPattern ')' | '{' '-' rowPattern '-' '}')
      (repetition '?'?)?
    ;

repetition
    : '*'
    | '+'
    | '?'
    | '{' (number (',' number?)? | ',' number) '}'
    ;

variableUnion
    : patternVariable '=' '(' patternVariable (',' patternVariable)* ')'
    ;

variableCondition
    : patternVariable AS expression
    ;

patternVariable
    : identifier
    ;

// Pivots

pivots
    : pivotClause /*@after 1.16*/ unpivotClause?
    | /*@after 1.16*/ unpivotClause
    ;

pivotClause
    : PIVOT '(' selectItem_pivot (',' selectItem_pivot)* FOR pivotColumns IN '(' (pivotValue (',' pivotValue)*)? ')' ')'
      correlation?
    ;

selectItem_pivot
    : expression_aggregate (AS? columnAlias)?
    ;

expression_aggregate
    : functionCall
    ;

pivotColumns
    : columnName
    | '(' columnName (',' columnName)* ')'
    ;

unpivotClause
    : UNPIVOT ((INCLUDE | EXCLUDE) NULLS)?
      '(' unpivotOutputs FOR unpivotOutputs IN '(' pivotValue_unpivot (',' pivotValue_unpivot)* ')' ')' correlation?
    ;

unpivotOutputs
    : columnAlias
    | '(' columnAlias (',' columnAlias)* ')'
    ;

pivotValue_unpivot
    : pivotColumns (AS expression)?
    ;
