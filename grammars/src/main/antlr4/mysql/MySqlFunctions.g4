// Calls. The engine's parser counts the arguments of a function whose name is a keyword, so those names are grouped by form.
parser grammar MySqlFunctions;

functionCall
    : functionName_bare '(' (labelledArgument (',' labelledArgument)*)? ')'
    | functionName_qualified '(' expressions? ')'
    | countedCall
    | aggregateCall /*@since 8.0: window functions*/ overClause?
    | /*@since 8.0: window functions*/ windowCall overClause
    | timeCall
    | textCall
    | /*@since 8.0*/ jsonValue
    | (DEFAULT | VALUES) '(' columnReference ')'
    | INTERVAL '(' expression ',' expressions ')'
    | CURRENT_USER ('(' ')')?
    | /*@before 8.0: PASSWORD()*/ PASSWORD '(' expression ')'
    | /*@before 8.0*/ CONTAINS '(' expression ',' expression ')'
    ;

// A loadable function can read the label of each argument.
labelledArgument
    : expression (AS? nameOrString)?
    ;

countedCall
    : functionName_ofNone '(' ')'
    | functionName_ofOne '(' expression ')'
    | functionName_ofOneOrTwo '(' expression (',' expression)? ')'
    | functionName_ofTwo '(' expression ',' expression ')'
    | functionName_ofThree '(' expression ',' expression ',' expression ')'
    | functionName_ofMany '(' expressions ')'
    | FORMAT '(' expression ',' expression (',' expression)? ')'
    | INSERT '(' expression ',' expression ',' expression ',' expression ')'
    | (GEOMETRYCOLLECTION | /*@since 8.0*/ GEOMCOLLECTION) '(' expressions? ')'
    ;

aggregateCall
    : functionName_count '(' (ALL? ('*' | expression) | distinctWord expressions) ')'
    | functionName_distinctAggregate '(' distinctWord? ALL? expression ')'
    | functionName_aggregate '(' ALL? expression ')'
    | JSON_OBJECTAGG '(' ALL? expression ',' ALL? expression ')'
    | GROUP_CONCAT '(' distinctWord? expressions orderByClause? (SEPARATOR byteString)? ')'
    ;

windowCall
    : functionName_ranking '(' ')'
    | NTILE '(' expression_operand ')'
    | (LEAD | LAG) '(' expression (',' rowOffset (',' expression)?)? ')' nullHandling?
    | (FIRST_VALUE | LAST_VALUE) '(' expression ')' nullHandling?
    | NTH_VALUE '(' expression ',' expression_operand ')' (FROM (FIRST | LAST))? nullHandling?
    ;

expression_operand
    : operand
    ;

rowOffset
    : number
    | parameter_marker
    | UserVariable
    | identifier
    ;

nullHandling
    : (RESPECT | IGNORE) NULLS
    ;

timeCall
    : presentMoment
    | (CURRENT_DATE | UTC_DATE) ('(' ')')?
    | (CURRENT_TIME | UTC_TIME | UTC_TIMESTAMP) secondDigits?
    | (CURTIME | SYSDATE) secondDigits
    | (DATE_ADD | DATE_SUB) '(' expression ',' interval ')'
    | (ADDDATE | SUBDATE) '(' expression ',' (interval | expression) ')'
    | (TIMESTAMPADD | TIMESTAMPDIFF) '(' timeUnit ',' expression ',' expression ')'
    | EXTRACT '(' intervalUnit FROM expression ')'
    | GET_FORMAT '(' (DATE | TIME | DATETIME | TIMESTAMP) ',' expression ')'
    ;

presentMoment
    : NOW secondDigits
    | (CURRENT_TIMESTAMP | LOCALTIME | LOCALTIMESTAMP) secondDigits?
    ;

secondDigits
    : '(' IntegerLiteral? ')'
    ;

textCall
    : charWord '(' expressions (USING charsetName)? ')'
    | POSITION '(' expression_arithmetic IN expression ')'
    | (SUBSTRING | SUBSTR | MID) '(' expression (',' expression (',' expression)? | FROM expression (FOR expression)?) ')'
    | TRIM '(' ((LEADING | TRAILING | BOTH) expression? FROM expression | expression (FROM expression)?) ')'
    | WEIGHT_STRING '(' expression (AS (charWord | BINARY) '(' wholeNumber ')' | ',' quantity ',' quantity ',' quantity)?
        /*@before 8.0*/ weightLevels? ')'
    | MATCH (searchedColumns | '(' searchedColumns ')') AGAINST '(' expression_arithmetic searchMode? ')'
    ;

weightLevels
    : LEVEL wholeNumber ('-' wholeNumber | (ASC | DESC)? REVERSE? (',' wholeNumber (ASC | DESC)? REVERSE?)*)
    ;

searchedColumns
    : columnReference (',' columnReference)*
    ;

searchMode
    : IN BOOLEAN MODE
    | IN NATURAL LANGUAGE MODE (WITH QUERY EXPANSION)?
    | WITH QUERY EXPANSION
    ;

jsonValue
    : JSON_VALUE '(' expression ',' literal_text (RETURNING dataType_cast)? jsonFallbacks? ')'
    ;

castExpression
    : CAST '(' expression (/*@since 8.0*/ AT TIME ZONE INTERVAL? StringLiteral)? AS dataType_cast /*@since 8.0*/ ARRAY? ')'
    | CONVERT '(' expression (',' dataType_cast | USING dataType_charset) ')'
    ;

// Names

functionName_ofNone
    : identifier_ofNone
    ;

identifier_ofNone
    : CURDATE | DATABASE | ROW_COUNT | SCHEMA | SESSION_USER | SYSTEM_USER | USER
    ;

functionName_ofOne
    : identifier_ofOne
    ;

identifier_ofOne
    : ASCII | CHARSET | COLLATION | DATE | DAY | HOUR | MICROSECOND | MINUTE | MONTH | QUARTER | REVERSE | SECOND | TIME | YEAR
    | SQL_TSI_DAY | SQL_TSI_HOUR | SQL_TSI_MINUTE | SQL_TSI_MONTH | SQL_TSI_QUARTER | SQL_TSI_SECOND | SQL_TSI_YEAR
    ;

functionName_ofOneOrTwo
    : identifier_ofOneOrTwo
    ;

identifier_ofOneOrTwo
    : SQL_TSI_WEEK | TIMESTAMP | WEEK
    ;

functionName_ofTwo
    : identifier_ofTwo
    ;

identifier_ofTwo
    : LEFT | MOD | POINT | REPEAT | RIGHT | TRUNCATE
    ;

functionName_ofThree
    : identifier_ofThree
    ;

identifier_ofThree
    : IF | REPLACE
    ;

functionName_ofMany
    : identifier_ofMany
    ;

identifier_ofMany
    : COALESCE | /*@since 8.0*/ GROUPING | LINESTRING | MULTILINESTRING | MULTIPOINT | MULTIPOLYGON | POLYGON
    ;

functionName_count
    : identifier_count
    ;

identifier_count
    : COUNT
    ;

functionName_distinctAggregate
    : identifier_distinctAggregate
    ;

identifier_distinctAggregate
    : AVG | MAX | MIN | ST_COLLECT | SUM
    ;

functionName_aggregate
    : identifier_aggregate
    ;

identifier_aggregate
    : BIT_AND | BIT_OR | BIT_XOR | JSON_ARRAYAGG | STD | STDDEV | STDDEV_POP | STDDEV_SAMP | VARIANCE | VAR_POP | VAR_SAMP
    ;

functionName_ranking
    : identifier_ranking
    ;

identifier_ranking
    : CUME_DIST | DENSE_RANK | PERCENT_RANK | RANK | ROW_NUMBER
    ;
