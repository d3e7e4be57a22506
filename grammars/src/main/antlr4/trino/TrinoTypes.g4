// Data types. Most are plain names to the parser, as connectors may add their own.
parser grammar TrinoTypes;

dataType
    : ROW '(' fieldDefinition (',' fieldDefinition)* ')'
    | ARRAY '<' dataType '>'
    | MAP '<' dataType ',' dataType '>'
    | INTERVAL intervalFields
    | (TIME | TIMESTAMP) precision? (WITH | WITHOUT) TIME ZONE
    | DOUBLE PRECISION
    | typeName ('(' typeArgument (',' typeArgument)* ')')?
    | dataType ARRAY ('[' IntegerLiteral ']')?
    ;

fieldDefinition
    : dataType
    | fieldName dataType
    ;

typeArgument
    : IntegerLiteral
    | dataType
    ;

precision
    : '(' typeArgument ')'
    ;

intervalFields
    : YEAR /*@after 406*/ precision? (TO MONTH)?
    | MONTH /*@after 406*/ precision?
    | DAY /*@after 406*/ precision? (TO (HOUR | MINUTE | SECOND /*@after 406*/ precision?))?
    | HOUR /*@after 406*/ precision? (TO (MINUTE | SECOND /*@after 406*/ precision?))?
    | MINUTE /*@after 406*/ precision? (TO SECOND /*@after 406*/ precision?)?
    | SECOND (/*@after 406*/ '(' typeArgument (',' typeArgument)? ')')?
    ;
