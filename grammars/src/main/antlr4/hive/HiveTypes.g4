parser grammar HiveTypes;

dataType
    : primitiveType
    | ARRAY '<' dataType '>'
    | MAP '<' dataType_primitive ',' dataType '>'
    | STRUCT '<' fieldDefinition (',' fieldDefinition)* '>'
    | UNIONTYPE '<' dataType (',' dataType)* '>'
    ;

dataType_primitive
    : primitiveType
    ;

primitiveType
    : BOOLEAN
    | TINYINT | SMALLINT | INT | INTEGER | BIGINT
    | FLOAT | /*@since 4.0*/ REAL | DOUBLE PRECISION?
    | (DECIMAL | /*@since 3.0*/ DEC | /*@since 3.0*/ NUMERIC) ('(' number (',' number)? ')')?
    | STRING | BINARY | (CHAR | VARCHAR) '(' number ')'
    | DATE | DATETIME | /*@since 3.0*/ TIMESTAMPLOCALTZ | TIMESTAMP (/*@since 3.0*/ WITH LOCAL TIME ZONE)?
    ;

fieldDefinition
    : fieldName ':' dataType commentClause?
    ;
