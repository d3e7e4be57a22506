// Calls, and the functions that are spelled with keywords.
parser grammar TrinoFunctions;

// A callKeyword is called in an alternative of its own, which reads the first argument before it chooses a syntax.
functionCall
    : (functionName_called | (RUNNING | FINAL) functionName) '(' (expression laterArguments | unusualArguments)
    | functionName_keyword '(' unusualArguments
    | functionName_substring '(' expression (substringRange ')' | laterArguments)
    | OVERLAY '(' expression (/*@after 406*/ PLACING expression_value substringRange ')' | laterArguments)
    | JSON '(' expression (/*@after 406*/ jsonFormat ')' | laterArguments)
    | /*@after 406*/ typeName_qualified '::' functionName_method argumentList
    ;

functionName_keyword
    : identifier_keyword
    ;

identifier_keyword
    : callKeyword
    ;

functionName_substring
    : identifier_substring
    ;

identifier_substring
    : SUBSTRING
    ;

// All that does not start with a plain argument, through the end of the call.
unusualArguments
    : (tableQualifier_simple '.')? '*' ')' filterClause? overClause?
    | (allOrDistinct /*@after 406*/ argumentName? | /*@after 406: a named argument*/ argumentName) expression laterArguments
    | callEnd
    ;

laterArguments
    : (',' (/*@after 406: a named argument*/ argument | /*@until 406*/ expression))* callEnd
    ;

callEnd
    : orderByClause? ')' filterClause? (((IGNORE | RESPECT) NULLS)? overClause)?
    ;

argumentList
    : '(' (argument (',' argument)*)? ')'
    ;

argument
    : argumentName? expression
    ;

filterClause
    : FILTER '(' WHERE expression ')'
    ;

substringRange
    : FROM expression_value (FOR expression_value)?
    ;

functionCall_keyword
    : CURRENT_CATALOG
    | CURRENT_SCHEMA
    | CURRENT_PATH
    | CURRENT_USER
    | CURRENT_DATE
    | (CURRENT_TIME | CURRENT_TIMESTAMP | LOCALTIME | LOCALTIMESTAMP) ('(' IntegerLiteral ')')?
    | EXTRACT '(' datePart FROM expression_value ')'
    | POSITION '(' expression_closed IN expression_value ')'
    | NORMALIZE '(' expression_value (',' (NFC | NFD | NFKC | NFKD))? ')'
    | TRIM '(' trimArguments ')'
    | GROUPING '(' expression_column (',' expression_column)* ')'
    | LISTAGG '(' allOrDistinct? expression (',' literal_string)? overflowHandling? ')'
        WITHIN GROUP '(' orderByClause ')' /*@after 406*/ filterClause? /*@after 406*/ overClause?
    ;

expression_column
    : columnReference
    ;

datePart
    : YEAR | QUARTER | MONTH | WEEK | DAY | HOUR | MINUTE | SECOND
    | DAY_OF_MONTH | DAY_OF_WEEK | DOW | DAY_OF_YEAR | DOY | YEAR_OF_WEEK | YOW
    | TIMEZONE_HOUR | TIMEZONE_MINUTE
    ;

trimArguments
    : (BOTH | LEADING | TRAILING) expression_value? FROM expression_value
    | expression_value ((FROM | ',') expression_value)?
    ;

overflowHandling
    : ON OVERFLOW (ERROR | TRUNCATE literal_string? (WITH | WITHOUT) COUNT)
    ;
