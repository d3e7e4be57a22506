// Data types. Spark has no user-defined ones.
parser grammar SparkTypes;

dataType
    : BOOLEAN | TINYINT | BYTE | SMALLINT | SHORT | INT | INTEGER | BIGINT | LONG | FLOAT | REAL | DOUBLE
    | DATE | BINARY | /*@since 4.0*/ VARIANT | VOID
    | (DECIMAL | DEC | NUMERIC) ('(' wholeNumber (',' wholeNumber)? ')')?
    | (STRING | (CHAR | CHARACTER | VARCHAR) typeSize) /*@since 4.0*/ collation?
    | /*@since 4.1*/ TIME typeSize? (WITHOUT TIME ZONE)?
    | TIMESTAMP /*@after 3.5*/ typeSize? (/*@after 3.5*/ (WITHOUT | WITH LOCAL) TIME ZONE)?
    | /*@since 3.4*/ (TIMESTAMP_LTZ | TIMESTAMP_NTZ) /*@after 3.5*/ typeSize?
    | INTERVAL intervalSpan?
    | /*@since 4.1*/ (GEOMETRY | GEOGRAPHY) '(' (wholeNumber | ANY) ')'
    | ARRAY '<' dataType '>'
    | MAP '<' dataType ',' dataType '>'
    | STRUCT ('<' (fieldDefinition (',' fieldDefinition)*)? '>' | '<>')
    ;

typeSize
    : '(' wholeNumber ')'
    ;

intervalSpan
    : YEAR (TO MONTH)?
    | MONTH
    | DAY (TO (HOUR | MINUTE | SECOND))?
    | HOUR (TO (MINUTE | SECOND))?
    | MINUTE (TO SECOND)?
    | SECOND
    ;

fieldDefinition
    : fieldName ':'? dataType notNullConstraint? commentClause?
    ;
