// The SQL/JSON functions and JSON_TABLE.
parser grammar TrinoJson;

functionCall_json
    : JSON_EXISTS '(' jsonSearch ((TRUE | FALSE | UNKNOWN | ERROR) ON ERROR)? ')'
    | JSON_VALUE '(' jsonSearch (RETURNING dataType)? scalarFallbacks? ')'
    | JSON_QUERY '(' jsonSearch jsonResult? jsonWrapping? jsonQuoting? fragmentFallbacks? ')'
    | /*@after 406*/ JSON_SERIALIZE '(' jsonInput jsonResult? ((NULL | ERROR) ON ERROR)? ')'
    | JSON_ARRAY '(' (jsonInput (',' jsonInput)* jsonNulls?)? jsonResult? ')'
    | JSON_OBJECT '(' (jsonPair (',' jsonPair)* jsonNulls? ((WITH | WITHOUT) UNIQUE KEYS?)?)? jsonResult? ')'
    ;

jsonSearch
    : jsonInput ',' namedJsonPath (PASSING jsonInput AS identifier (',' jsonInput AS identifier)*)?
    ;

namedJsonPath
    : literal_string (/*@after 406*/ AS identifier)?
    ;

jsonInput
    : expression jsonFormat?
    ;

jsonResult
    : RETURNING dataType jsonFormat?
    ;

jsonFormat
    : FORMAT JSON (ENCODING (UTF8 | UTF16 | UTF32))?
    ;

jsonPair
    : KEY expression VALUE jsonInput
    | expression (VALUE | ':') jsonInput
    ;

jsonWrapping
    : (WITH (CONDITIONAL | UNCONDITIONAL)? | WITHOUT) ARRAY? WRAPPER
    ;

jsonQuoting
    : (KEEP | OMIT) QUOTES (ON SCALAR STRING)?
    ;

scalarFallbacks
    : scalarFallback ON (EMPTY (scalarFallback ON ERROR)? | ERROR)
    ;

scalarFallback
    : NULL
    | ERROR
    | DEFAULT expression
    ;

fragmentFallbacks
    : fragmentFallback ON (EMPTY (fragmentFallback ON ERROR)? | ERROR)
    ;

fragmentFallback
    : NULL
    | ERROR
    | EMPTY (ARRAY | OBJECT)
    ;

jsonTableCall
    : JSON_TABLE '(' jsonSearch jsonColumns jsonPlan? ((ERROR | EMPTY) ON ERROR)? ')'
    ;

jsonColumns
    : COLUMNS '(' jsonColumn (',' jsonColumn)* ')'
    ;

jsonColumn
    : NESTED PATH? namedJsonPath jsonColumns
    | columnAlias (FOR ORDINALITY | dataType jsonExtraction?)
    ;

jsonExtraction
    : jsonFormat (PATH literal_string)? jsonWrapping? jsonQuoting? fragmentFallbacks?
    | PATH literal_string scalarFallbacks?
    | scalarFallbacks
    ;

jsonPlan
    : PLAN '(' pathJoin ')'
    | PLAN DEFAULT '(' ((INNER | OUTER) (',' (UNION | CROSS))? | (UNION | CROSS) (',' (INNER | OUTER))?) ')'
    ;

// UNION and CROSS do not mix without brackets.
pathJoin
    : identifier ((INNER | OUTER) pathOperand | siblingPaths)?
    | '(' pathJoin ')' siblingPaths
    ;

siblingPaths
    : (UNION pathOperand)+
    | (CROSS pathOperand)+
    ;

pathOperand
    : identifier
    | '(' pathJoin ')'
    ;
