// Data types and the units of intervals.
parser grammar FlinkTypes;

// The type of a column or field. The elements of its collections may be declared NOT NULL.
declaredType
    : declaredType (NOT? NULL)? (ARRAY | MULTISET)              # dataType_declaredCollection
    | elementType                                               # declaredElement
    ;

// The type of a cast.
valueType
    : valueType (ARRAY | MULTISET)                              # dataType_valueCollection
    | elementType                                               # valueElement
    ;

elementType
    : dataType_builtIn
    | dataType
    ;

dataType
    : typeName
    ;

dataType_builtIn
    : BOOLEAN
    | TINYINT
    | SMALLINT
    | INT
    | INTEGER
    | BIGINT
    | FLOAT
    | REAL
    | DOUBLE PRECISION?
    | (DECIMAL | DEC | NUMERIC | ANY) precisionAndScale?
    | ((CHAR | CHARACTER) VARYING? | VARCHAR) size? (CHARACTER SET identifier)?
    | STRING
    | (BINARY VARYING? | VARBINARY) size?
    | BYTES
    | DATE
    | (TIME | TIMESTAMP) size? ((WITHOUT | WITH LOCAL) TIME ZONE)?
    | TIMESTAMP_LTZ size?
    | /*@since 2.1*/ VARIANT
    | /*@after 1.20*/ BITMAP
    | (ARRAY | MULTISET) '<' elementType (NOT? NULL)? '>'
    | MAP '<' declaredType (NOT? NULL)? ',' declaredType (NOT? NULL)? '>'
    | ROW ('<' fieldDefinitions? '>' | '<>' | '(' fieldDefinitions? ')')
    | /*@since 2.1*/ STRUCTURED '<' text (',' fieldDefinitions?)? '>'
    | RAW '(' text ',' text ')'
    ;

fieldDefinitions
    : fieldDefinition (',' fieldDefinition)*
    ;

fieldDefinition
    : fieldName declaredType nullability? commentClause_field?
    ;

commentClause_field
    : StringLiteral
    ;

nullability
    : NOT NULL                                                  # notNullConstraint
    | NULL                                                      # nullConstraint
    ;

size
    : '(' IntegerLiteral ')'
    ;

precisionAndScale
    : '(' IntegerLiteral (',' IntegerLiteral)? ')'
    ;

dataType_interval
    : INTERVAL intervalUnits
    ;

intervalUnits
    : years size? (TO months)?
    | (/*@after 1.20*/ QUARTER | /*@after 1.20*/ QUARTERS | months | /*@after 1.20*/ WEEK | /*@after 1.20*/ WEEKS) size?
    | days size? (TO (hours | minutes | seconds size?))?
    | hours size? (TO (minutes | seconds size?))?
    | minutes size? (TO seconds size?)?
    | seconds precisionAndScale?
    ;

singleUnit
    : (years | /*@after 1.20*/ QUARTER | /*@after 1.20*/ QUARTERS | months | /*@after 1.20*/ WEEK | /*@after 1.20*/ WEEKS
        | days | hours | minutes) size?
    | seconds precisionAndScale?
    ;

years
    : YEAR
    | YEARS
    ;

months
    : MONTH
    | MONTHS
    ;

days
    : DAY
    | DAYS
    ;

hours
    : HOUR
    | HOURS
    ;

minutes
    : MINUTE
    | MINUTES
    ;

seconds
    : SECOND
    | SECONDS
    ;
