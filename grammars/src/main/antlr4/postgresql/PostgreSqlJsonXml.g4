// The functions, tests and tables of SQL/JSON and SQL/XML.
parser grammar PostgreSqlJsonXml;

jsonTest
    : JSON (VALUE | SCALAR | ARRAY | OBJECT)? keyUniqueness?
    ;

jsonFunction
    : /*@since 17*/ JSON '(' jsonInput keyUniqueness? ')'
    | /*@since 17*/ JSON_SCALAR '(' expression ')'
    | /*@since 17*/ JSON_SERIALIZE '(' jsonInput jsonResultType? ')'
    | /*@since 16*/ JSON_OBJECT '(' (jsonMembers jsonResultType? | arguments | jsonResultType)? ')'
    | /*@since 16*/ JSON_ARRAY '(' (jsonInput (',' jsonInput)* nullHandling? | query jsonEncoding?)? jsonResultType? ')'
    | /*@since 17*/ JSON_EXISTS '(' jsonSearch jsonVariables? (jsonFallback ON ERROR)? ')'
    | /*@since 17*/ JSON_VALUE '(' jsonSearch jsonVariables? jsonResultType? jsonFallbacks? ')'
    | /*@since 17*/ JSON_QUERY '(' jsonSearch jsonVariables? jsonResultType? arrayWrapping? quoteHandling? jsonFallbacks?
        ')'
    ;

functionCall_jsonAggregate
    : jsonAggregate aggregateFilter? overClause?
    ;

functionCall_plainJsonAggregate
    : jsonAggregate
    ;

jsonAggregate
    : JSON_OBJECTAGG '(' jsonMember nullHandling? keyUniqueness? jsonResultType? ')'
    | JSON_ARRAYAGG '(' jsonInput orderByClause? nullHandling? jsonResultType? ')'
    ;

jsonInput
    : expression jsonEncoding?
    ;

jsonEncoding
    : FORMAT JSON (ENCODING identifier)?
    ;

jsonMembers
    : jsonMember (',' jsonMember)* nullHandling? keyUniqueness?
    ;

jsonMember
    : (expression ':' | expression_operand VALUE) jsonInput
    ;

expression_operand
    : operand
    ;

jsonResultType
    : RETURNING dataType jsonEncoding?
    ;

nullHandling
    : (NULL | ABSENT) ON NULL
    ;

keyUniqueness
    : (WITH | WITHOUT) UNIQUE KEYS?
    ;

jsonSearch
    : jsonInput ',' expression
    ;

jsonVariables
    : PASSING jsonInput AS identifier_any (',' jsonInput AS identifier_any)*
    ;

arrayWrapping
    : (WITH (CONDITIONAL | UNCONDITIONAL)? | WITHOUT) ARRAY? WRAPPER
    ;

quoteHandling
    : (KEEP | OMIT) QUOTES (ON SCALAR STRING)?
    ;

jsonFallbacks
    : jsonFallback ON (EMPTY (jsonFallback ON ERROR)? | ERROR)
    ;

jsonFallback
    : ERROR | NULL | TRUE | FALSE | UNKNOWN
    | EMPTY (ARRAY | OBJECT)?
    | DEFAULT expression
    ;

tableFunction_json
    : JSON_TABLE '(' jsonSearch (AS identifier)? jsonVariables? jsonColumns (jsonFallback ON ERROR)? ')'
    ;

jsonColumns
    : COLUMNS '(' jsonColumn (',' jsonColumn)* ')'
    ;

jsonColumn
    : NESTED PATH? StringLiteral (AS identifier)? jsonColumns
    | columnAlias FOR ORDINALITY
    | columnAlias dataType jsonColumnSource
    ;

jsonColumnSource
    : EXISTS (PATH StringLiteral)? (jsonFallback ON ERROR)?
    | jsonEncoding? (PATH StringLiteral)? arrayWrapping? quoteHandling? jsonFallbacks?
    ;

xmlFunction
    : XMLCONCAT '(' expressions ')'
    | XMLELEMENT '(' NAME identifier_any (',' XMLATTRIBUTES xmlNamedValues)? (',' expressions)? ')'
    | XMLEXISTS '(' xmlSearch ')'
    | XMLFOREST xmlNamedValues
    | XMLPARSE '(' (DOCUMENT | CONTENT) expression ((PRESERVE | STRIP) WHITESPACE)? ')'
    | XMLPI '(' NAME identifier_any (',' expression)? ')'
    | XMLROOT '(' expression ',' VERSION (NO VALUE | expression) (',' STANDALONE (YES | NO VALUE?))? ')'
    | XMLSERIALIZE '(' (DOCUMENT | CONTENT) expression AS dataType_scalar (/*@since 16*/ NO? INDENT)? ')'
    ;

xmlNamedValues
    : '(' expression (AS identifier_any)? (',' expression (AS identifier_any)?)* ')'
    ;

xmlSearch
    : expression_operand PASSING (BY (REF | VALUE))? expression_operand (BY (REF | VALUE))?
    ;

tableFunction_xml
    : XMLTABLE '(' (XMLNAMESPACES '(' xmlNamespace (',' xmlNamespace)* ')' ',')? xmlSearch
        COLUMNS xmlColumn (',' xmlColumn)* ')'
    ;

xmlNamespace
    : expression_narrow AS identifier_any
    | DEFAULT expression_narrow
    ;

xmlColumn
    : columnAlias (FOR ORDINALITY | dataType ((PATH | DEFAULT) expression_narrow | NOT? NULL)*)
    ;
