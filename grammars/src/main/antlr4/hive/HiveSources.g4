// FROM: tables, derived tables, table functions, joins and lateral views.
parser grammar HiveSources;

fromClause
    : FROM (tableReferences | UNIQUEJOIN tableReference_unique (',' tableReference_unique)+)
    ;

tableReferences
    : tableReference (',' tableReference_afterComma)*
    ;

// Joins can be bracketed only at the very start of FROM.
tableReference
    : (tableSource_first lateralItem* | tableSource_joins) joinClause*
    ;

tableReference_afterComma
    : tableSource lateralItem* joinClause*
    ;

tableReference_single
    : tableSource lateralItem*
    ;

tableReference_unique
    : PRESERVE? tableSource_unique '(' expressions ')'
    ;

joinClause
    : (INNER | CROSS | LEFT SEMI | (LEFT | RIGHT | FULL) OUTER?)? JOIN tableReference_single joinCondition?
    ;

tableSource
    : namedSource
    | '(' query_nested ')' AS? tableAlias
    | /*@before 3.0*/ '(' query_values ')' AS? tableAlias columnAliases?
    ;

tableSource_first
    : namedSource
    | '(' query_first ')' AS? tableAlias
    | /*@before 3.0*/ '(' query_values ')' AS? tableAlias columnAliases?
    ;

tableSource_joins
    : '(' tableReferences ')'
    ;

tableSource_unique
    : tableName sample? (AS? tableAlias)?
    ;

// At the start of FROM, doubled brackets are those of a join unless a set operator follows the inner
// pair: Hive refuses FROM ((SELECT 1)) x, and takes FROM t, ((SELECT 1)) x.
query_first
    : withClause nestedBody
    | (setOperation_unbracketed | setOperation_bracketed) resultOrder
    | setOperation_fromFirst
    ;

setOperation_unbracketed
    : (simpleSelect | /*@since 4.0: VALUES as a query*/ valuesClause) (setOperator selectOperand)*
    ;

setOperation_bracketed
    : bracketedQuery (setOperator selectOperand)+
    ;

namedSource
    : storedTable
    | tableFunction tableAlias_strict?
    | /*@since 3.0*/ TABLE '(' valuesClause ')' AS? tableAlias columnAliases
    ;

storedTable
    : tableName properties? sample? /*@since 4.0*/ timeTravel? (AS? tableAlias)?
    ;

sample
    : TABLESAMPLE '(' (
        BUCKET number OUT OF number (ON expressions)?
        | number (PERCENT | ROWS)
        | ByteSize
    ) ')'
    ;

timeTravel
    : FOR (SYSTEM_TIME | SYSTEM_VERSION) AS OF expression
    ;

// A partitioned table function: matchpath(ON flights PARTITION BY number arg1('LATE+')).
tableFunction
    : functionName_simple '(' ON tableArgument (namedArgument (',' namedArgument)*)? ')'
    ;

functionName_simple
    : identifier
    ;

tableAlias_strict
    : identifier_strict
    ;

tableArgument
    : (storedTable | '(' query_nested ')' AS? tableAlias | tableFunction tableAlias_strict?) rowArrangement?
    ;

namedArgument
    : identifier_strict '(' expression ')'
    ;

lateralItem
    : lateralView
    | /*@since 3.0*/ joinClause_lateral
    ;

lateralView
    : (LATERAL VIEW OUTER | (/*@since 3.0*/ ',')? LATERAL VIEW) functionCall tableAlias (AS columnAlias (',' columnAlias)*)?
    ;

joinClause_lateral
    : ','? tableSource_lateral
    ;

tableSource_lateral
    : LATERAL TABLE '(' valuesClause ')' AS? tableAlias columnAliases?
    ;
