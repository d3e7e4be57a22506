// Function calls, and the functions that have a syntax of their own.
parser grammar FlinkFunctions;

functionCall
    : (SPECIFIC? functionName callArguments | /*@after 1.16*/ orderedAggregate | /*@after 1.16*/ percentile) callClauses
    ;

callArguments
    : '(' ('*' | duplicates? arguments)? ')'
    ;

arguments
    : argumentName? (argument (',' argumentName? argument)* | query_argument)
    ;

argument
    : tableArgument
    | /*@after 1.20*/ MODEL modelName
    | CURSOR subquery
    | defaultMarker
    | expression
    ;

callClauses
    : nullHandling? (/*@after 1.16*/ WITHIN DISTINCT '(' expressions ')')? groupOrder? (FILTER '(' WHERE expression ')')?
        overClause?
    ;

nullHandling
    : (IGNORE | RESPECT) NULLS
    ;

groupOrder
    : WITHIN GROUP '(' orderByClause ')'
    ;

orderedAggregate
    : ARRAY_AGG '(' duplicates? expressions nullHandling? orderByClause? (SEPARATOR text)? ')'
    ;

percentile
    : (PERCENTILE_CONT | PERCENTILE_DISC) '(' expression (',' signedNumber nullHandling?)? ')'
    ;

functionCall_niladic
    : CURRENT_DATE
    | CURRENT_TIME
    | CURRENT_TIMESTAMP
    | LOCALTIME
    | LOCALTIMESTAMP
    | CURRENT_CATALOG
    | CURRENT_SCHEMA
    | CURRENT_PATH
    | CURRENT_ROLE
    | CURRENT_USER
    | SESSION_USER
    | SYSTEM_USER
    | USER
    | CURRENT_DEFAULT_TRANSFORM_GROUP
    ;

functionCall_special
    : textFunction
    | timeFunction
    | (FLOOR | CEIL | CEILING) '(' expression (TO timeUnit)? ')' overClause?
    | (TUMBLE | HOP | SESSION | /*@after 1.20*/ DATE | /*@after 1.20*/ TIME | /*@after 1.20*/ TIMESTAMP
        | /*@after 1.20*/ DATETIME) '(' duplicates? arguments ')'
    | NEW functionName_plain callArguments
    ;

textFunction
    : SUBSTRING '(' expression (FROM | ',') expression ((FOR | ',') expression)? ')'
    | TRIM '(' (BOTH | LEADING | TRAILING)? expression? (FROM expression)? ')'
    | POSITION '(' expression_sought IN expression (FROM expression)? ')'
    | OVERLAY '(' expression PLACING expression FROM expression (FOR expression)? ')'
    | TRANSLATE '(' expression (USING identifier | (',' expression)*) ')'
    | CONVERT '(' expression (USING identifier | /*@after 1.20*/ ',' identifier ',' identifier) ')'
    | /*@after 1.20*/ CONTAINS_SUBSTR '(' expression ',' expression (',' JSON_SCOPE '=>' expression)? ')'
    ;

// POSITION takes neither an operator nor a bracket before its IN.
expression_sought
    : columnReference
    | atom
    | literal_signed
    ;

timeFunction
    : EXTRACT '(' timeUnit FROM expression ')'
    | timestampArithmetic
    | /*@after 1.20*/ (DATE_DIFF | DATETIME_DIFF | TIME_DIFF | TIMESTAMP_DIFF) '(' expression ',' expression ',' timeUnit
        ')'
    | /*@after 1.20*/ (DATETIME_TRUNC | TIME_TRUNC | TIMESTAMP_TRUNC) '(' expression ',' timeUnit ')'
    | /*@after 1.20*/ DATE_TRUNC '(' expression ',' (timeUnit | expression) ')'
    | PERIOD '(' expression ',' expression ')'
    ;

timestampArithmetic
    : (TIMESTAMPADD | TIMESTAMPDIFF) '(' timeUnit ',' expression ',' expression ')'
    ;

// Any name passes as a unit. The usual ones are spelled out so that completion offers them.
timeUnit
    : MILLENNIUM
    | CENTURY
    | DECADE
    | YEAR
    | ISOYEAR
    | QUARTER
    | MONTH
    | WEEK (/*@after 1.20*/ '(' (MONDAY | TUESDAY | WEDNESDAY | THURSDAY | FRIDAY | SATURDAY | SUNDAY) ')')?
    | DAY
    | DOW
    | ISODOW
    | DOY
    | HOUR
    | MINUTE
    | SECOND
    | MILLISECOND
    | MICROSECOND
    | NANOSECOND
    | EPOCH
    | /*@after 1.16*/ identifier
    ;

// The functions of MATCH_RECOGNIZE. The parser takes them anywhere.
functionCall_navigation
    : FINAL? (FIRST | LAST) navigationArguments
    | (PREV | NEXT) navigationArguments
    | (CLASSIFIER | MATCH_NUMBER) '(' ')'
    | FINAL functionName callArguments callClauses
    ;

navigationArguments
    : '(' expression (',' signedNumber)? ')'
    ;

// JDBC's {fn name(…)}.
functionCall_escaped
    : FunctionEscape escapedCall '}'
    ;

escapedCall
    : timestampArithmetic
    | CONVERT '(' expression ',' (dataType_builtIn | Word) ')'
    | (identifier_function | INSERT | CEILING | FLOOR | SUBSTRING) '(' ('*' | expressions)? ')'
    ;

// JSON

functionCall_json
    : JSON_EXISTS '(' jsonPath ((TRUE | FALSE | UNKNOWN | ERROR) ON ERROR)? ')'
    | JSON_VALUE '(' jsonPath (RETURNING valueType)? ((NULL | ERROR | DEFAULT expression) jsonMishap)* ')'
    | JSON_QUERY '(' jsonPath (/*@since 1.20*/ RETURNING valueType)? jsonWrapping?
        ((NULL | ERROR | EMPTY (ARRAY | OBJECT)) jsonMishap)* ')'
    | JSON_OBJECT '(' (jsonPair (',' jsonPair)*)? jsonNulls? ')'
    | JSON_OBJECTAGG '(' jsonPair jsonNulls? ')'
    | JSON_ARRAY '(' (expressions jsonNulls?)? ')'
    | JSON_ARRAYAGG '(' expression orderByClause? jsonNulls? ')' groupOrder?
    ;

jsonPath
    : expression ',' expression (PASSING expression AS identifier (',' expression AS identifier)*)?
    ;

jsonMishap
    : ON (EMPTY | ERROR)
    ;

jsonWrapping
    : (WITHOUT | WITH (CONDITIONAL | UNCONDITIONAL)?) ARRAY? WRAPPER
    ;

jsonPair
    : KEY expression VALUE expression
    | expression (VALUE | ':') expression
    ;
