// Calls of functions, and their windows.
parser grammar PostgreSqlFunctions;

// A string after the brackets makes a constant of a type with modifiers: bpchar(3) 'abc'.
functionCall
    : functionName_called listedArguments (StringLiteral | withinGroup? aggregateFilter? overClause?)
    | functionName_called markedArguments withinGroup? aggregateFilter? overClause?
    ;

// A call where no window can be: in a key.
functionCall_plain
    : functionName callArguments
    ;

callArguments
    : listedArguments
    | markedArguments
    ;

listedArguments
    : '(' argument (',' argument)* (',' VARIADIC argument)? orderByClause? ')'
    ;

markedArguments
    : '(' ('*' | ((ALL | DISTINCT) arguments | VARIADIC argument) orderByClause?)? ')'
    ;

arguments
    : argument (',' argument)*
    ;

argument
    : argumentLabel? expression
    ;

argumentLabel
    : identifier_routine ('=>' | ':=')
    ;

withinGroup
    : WITHIN GROUP '(' orderByClause ')'
    ;

aggregateFilter
    : FILTER '(' WHERE expression ')'
    ;

functionCall_grouping
    : GROUPING '(' expressions ')'
    ;

functionCall_keyword
    : CURRENT_DATE | CURRENT_CATALOG | CURRENT_SCHEMA | CURRENT_ROLE | CURRENT_USER | SESSION_USER
        | /*@since 16*/ SYSTEM_USER | USER
    | (CURRENT_TIME | CURRENT_TIMESTAMP | LOCALTIME | LOCALTIMESTAMP) typeSize?
    | (COALESCE | GREATEST | LEAST) '(' expressions ')'
    | NULLIF '(' expression ',' expression ')'
    | COLLATION FOR '(' expression ')'
    | EXTRACT '(' timeField FROM expression ')'
    | /*@since 17*/ MERGE_ACTION '(' ')'
    | NORMALIZE '(' expression (',' normalForm)? ')'
    | POSITION '(' expression_narrow IN expression_narrow ')'
    | OVERLAY '(' (expression (replacedRange | ',' arguments)? | labelledArguments)? ')'
    | SUBSTRING '(' (expression (takenRange | ',' arguments)? | labelledArguments)? ')'
    | TRIM '(' (BOTH | LEADING | TRAILING)? (expression ((FROM | ',') expressions)? | FROM expressions) ')'
    | jsonFunction
    | xmlFunction
    ;

labelledArguments
    : argumentLabel expression (',' arguments)?
    ;

timeField
    : YEAR | MONTH | DAY | HOUR | MINUTE | SECOND
    | identifier_noKeyword
    | StringLiteral
    ;

replacedRange
    : PLACING expression FROM expression (FOR expression)?
    ;

takenRange
    : FROM expression (FOR expression)?
    | FOR expression (FROM expression)?
    | /*@since 14*/ SIMILAR expression ESCAPE expression
    ;

// Any call that has no window, as the part of a key or of statistics.
expression_call
    : functionCall_plain
    | keywordCall
    ;

expression_keywordCall
    : keywordCall
    ;

keywordCall
    : functionCall_keyword
    | /*@since 16*/ functionCall_plainJsonAggregate
    | castExpression
    ;

windowSpecification
    : '(' windowName_base? partitionByClause? orderByClause? frameClause? ')'
    ;

frameClause
    : (ROWS | RANGE | GROUPS) frameSpan (EXCLUDE (CURRENT ROW | GROUP | TIES | NO OTHERS))?
    ;
