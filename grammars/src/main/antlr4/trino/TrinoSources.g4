// What stands in FROM: tables, joins, pivots and table functions.
parser grammar TrinoSources;

tableReference
    : refinedSource joinClause*
    ;

tableReference_unjoined
    : refinedSource
    ;

refinedSource
    : tableSource matchRecognize? /*@after 406*/ pivotClause? sampleClause?
    ;

tableSource
    : (
        tableName timeTravel?
        | LATERAL? '(' query ')'
        | '(' tableReference ')'
        | /*@after 406*/ NEAREST '(' FROM tableReference whereClause? MATCH expression ')'
        | tableFunction
    ) sourceAlias?
    ;

sourceAlias
    : AS? tableAlias columnAliases?
    ;

timeTravel
    : FOR (TIMESTAMP | VERSION) AS OF expression_value
    ;

sampleClause
    : TABLESAMPLE (BERNOULLI | SYSTEM) '(' expression ')'
    ;

// The right side may hold joins of its own: a JOIN b JOIN c ON x ON y.
joinClause
    : joinKind? JOIN tableReference joinCondition
    | (CROSS | NATURAL joinKind?) JOIN tableReference_unjoined
    ;

pivotClause
    : PIVOT '(' selectItem_pivot (',' selectItem_pivot)* FOR pivotColumns
        IN '(' pivotValue (',' pivotValue)* ')' groupByClause? ')' sourceAlias?
    ;

selectItem_pivot
    : expression (AS? columnAlias)?
    ;

pivotColumns
    : columnName_dotted
    | '(' columnName_dotted (',' columnName_dotted)* ')'
    ;

tableFunction
    : UNNEST '(' expressions ')' (WITH ORDINALITY)?
    | TABLE '(' functionName '(' (tableFunctionInput (',' tableFunctionInput)*)? copartitioning? ')' ')'
    | /*@since 435*/ jsonTableCall
    ;

tableFunctionInput
    : argumentName? (tableArgument | descriptor | expression)
    ;

tableArgument
    : TABLE '(' (tableName | query) ')' sourceAlias?
        partitionByClause_argument? ((PRUNE | KEEP) WHEN EMPTY)? orderByClause_argument?
    ;

partitionByClause_argument
    : PARTITION BY expressionGroup
    ;

descriptor
    : DESCRIPTOR '(' columnName dataType? (',' columnName dataType?)* ')'
    ;

copartitioning
    : COPARTITION copartitionGroup (',' copartitionGroup)*
    ;

copartitionGroup
    : '(' dottedName (',' dottedName)+ ')'
    ;
