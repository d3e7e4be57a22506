// Calls of functions.
parser grammar SparkCalls;

functionCall
    : functionName_called '(' (duplicates? callInput callEnd | ')' callModifiers)
    ;

callInput
    : '*'
    | (/*@since 3.5: a named argument*/ identifier '=>')? expression
    ;

callEnd
    : (',' callInput)* ')' callModifiers
    ;

callModifiers
    : (/*@since 4.0*/ WITHIN GROUP '(' orderByClause ')')? (FILTER '(' WHERE expression ')')? ((IGNORE | RESPECT) NULLS)?
        overClause?
    ;

// Most of these can also be called in the ordinary way, which shows only after an argument.
functionCall_keyword
    : (FIRST | LAST | /*@since 3.4*/ ANY_VALUE) '(' duplicates? callInput (IGNORE NULLS ')' | callEnd)
    | (SUBSTR | SUBSTRING) '(' callInput (
        FROM calculation ((FOR | ',') calculation)? ')'
        | ',' callInput (FOR calculation ')' | callEnd)
        | ')' callModifiers
      )
    | TRIM '(' (BOTH | LEADING | TRAILING) calculation? FROM calculation ')'
    | TRIM '(' (FROM calculation ')' | callInput (FROM calculation ')' | callEnd))
    | OVERLAY '(' callInput (PLACING calculation FROM calculation (FOR calculation)? ')' | callEnd)
    | STRUCT '(' expression fieldAlias? (',' expression fieldAlias?)* ')'
    | functionName_form '(' ')' callModifiers
    | POSITION '(' calculation IN calculation ')'
    | EXTRACT '(' identifier FROM calculation ')'
    | calendarFunction '(' calendarUnit ',' calculation ',' calculation ')'
    | /*@before 4.0*/ (PERCENTILE_CONT | PERCENTILE_DISC) '(' calculation ')' WITHIN GROUP '(' orderByClause ')'
        (/*@since 3.4*/ FILTER '(' WHERE expression ')')? overClause?
    ;

calendarFunction
    : DATEADD | /*@since 3.5*/ DATE_ADD | TIMESTAMPADD | DATEDIFF | /*@since 3.5*/ DATE_DIFF | /*@since 4.0*/ TIMEDIFF
        | TIMESTAMPDIFF
    ;

calendarUnit
    : intervalField | QUARTER | WEEK | DAYOFYEAR | MILLISECOND | MICROSECOND
    ;

// Only as a whole item. As an operand it would make IN (VALUES (1), (2), …) ambiguous to its end.
functionCall_values
    : VALUES '(' callInput callEnd
    ;

functionCall_niladic
    : CURRENT_DATE | CURRENT_TIME | CURRENT_TIMESTAMP | LOCALTIME | CURRENT_USER | SESSION_USER | CURRENT_PATH
    | /*@with STANDARD_KEYWORDS*/ USER
    ;
