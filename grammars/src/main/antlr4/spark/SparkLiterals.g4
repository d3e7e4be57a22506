// Constants, and the parameter markers that can stand for them.
parser grammar SparkLiterals;

literal
    : number
    | StringLiteral+
    | (DATE | /*@since 4.1*/ TIME | TIMESTAMP | /*@since 3.4*/ TIMESTAMP_LTZ | /*@since 3.4*/ TIMESTAMP_NTZ | X)
        StringLiteral
    | TRUE
    | FALSE
    | NULL
    ;

literal_negative
    : '-' number
    ;

literal_interval
    : INTERVAL (
        intervalAmount intervalField TO intervalField
        | (intervalAmount intervalUnit)+
        | StringLiteral
      )
    ;

intervalAmount
    : ('+' | '-')? (IntegerLiteral | DecimalLiteral | text)
    ;

intervalField
    : YEAR | MONTH | DAY | HOUR | MINUTE | SECOND
    ;

intervalUnit
    : intervalField | YEARS | MONTHS | WEEK | WEEKS | DAYS | HOURS | MINUTES | SECONDS
    | MILLISECOND | MILLISECONDS | MICROSECOND | MICROSECONDS
    ;

fixedValue
    : literal
    | literal_negative
    | literal_interval
    | parameter
    ;

number
    : IntegerLiteral
    | DecimalLiteral
    | FloatLiteral
    | SuffixedNumber
    ;

wholeNumber
    : IntegerLiteral
    | /*@after 3.5*/ parameter
    ;

// Strings that follow one another are joined.
text
    : /*@after 3.5: a string in several parts*/ (StringLiteral | parameter)+
    | /*@until 3.5*/ StringLiteral
    ;

parameter
    : /*@since 3.5: a parameter*/ '?'
    | /*@since 3.4: a parameter*/ ':' identifier
    ;
