// Operators, operands and constants. Function calls are in FlinkFunctions.
parser grammar FlinkExpressions;

expression
    : logic
    ;

logic
    : logic AND logic                                           # andExpression
    | logic OR logic                                            # orExpression
    | test                                                      # logicOperand
    ;

// NOT is here and not beside AND, because it may follow a comparator: a = NOT b.
test
    : test NOT? BETWEEN (SYMMETRIC | ASYMMETRIC)? test AND arithmetic   # predicate_between
    | test NOT? IN candidates furtherArithmetic?                        # predicate_in
    | test NOT? (LIKE | /*@after 1.16*/ ILIKE | /*@after 1.16*/ RLIKE | SIMILAR TO) NOT* arithmetic
        (ESCAPE operand furtherArithmetic?)?                            # predicate_like
    | test (periodRelation | collectionRelation) arithmetic             # predicate_relation
    | test comparator (ANY | SOME | ALL) candidates furtherArithmetic?  # comparison_quantified
    | test (comparator | IS NOT? DISTINCT FROM) test                    # comparison
    | test IS NOT? quality furtherArithmetic?                           # predicate_is
    | test FORMAT JSON (ENCODING (UTF8 | UTF16 | UTF32))?               # formattedJson
    | NOT test                                                          # notExpression
    | arithmetic                                                        # testOperand
    ;

comparator
    : '='
    | '<>'
    | '<'
    | '<='
    | '>'
    | '>='
    ;

candidates
    : subquery
    | '(' expressions ')'
    ;

periodRelation
    : CONTAINS
    | OVERLAPS
    | EQUALS
    | IMMEDIATELY? (PRECEDES | SUCCEEDS)
    ;

collectionRelation
    : (MEMBER | NOT? SUBMULTISET) OF
    ;

quality
    : NULL
    | TRUE
    | FALSE
    | UNKNOWN
    | EMPTY
    | LetterA SET
    | JSON (VALUE | OBJECT | ARRAY | SCALAR)?
    ;

// A finished test can be the left side of any operator: a IS NULL || b.
furtherArithmetic
    : ('*' | '/' | '%' | '||' | '+' | '-') arithmetic
    ;

// The parser takes a NOT before any operand, and leaves it to the type check to refuse a + NOT b.
arithmetic
    : ('+' | '-' | RUNNING | EXISTS | /*@after 1.16*/ UNIQUE) NOT* arithmetic  # unaryExpression
    | arithmetic ('*' | '/' | '%' | '||') NOT* arithmetic                      # binaryExpression_product
    | arithmetic ('+' | '-') NOT* arithmetic                                   # binaryExpression_sum
    | arithmetic MULTISET INTERSECT duplicates? arithmetic                     # binaryExpression_intersect
    | arithmetic MULTISET (UNION | EXCEPT) duplicates? arithmetic              # binaryExpression_union
    | operand                                                                  # arithmeticOperand
    ;

operand
    : columnReference
    | access
    ;

// The dots of a name belong to the name, so a field follows only what is more than a name.
access
    : access '.' fieldName callArguments?                       # fieldAccess
    | access subscript                                          # elementAccess
    | columnReference subscript                                 # columnElement
    | tableQualifier '.' '*'                                    # allColumns_operand
    | (subquery | bracketedExpression intervalUnits? | bracketedExpression_row | atom) # accessOperand
    ;

subscript
    : '[' (/*@after 1.20*/ OFFSET | /*@after 1.20*/ ORDINAL | /*@after 1.20*/ SAFE_OFFSET | /*@after 1.20*/ SAFE_ORDINAL)?
        expression ']'
    ;

// These are also the rows of VALUES, where DEFAULT may stand.
bracketedExpression
    : '(' rowFields ')'
    ;

bracketedExpression_row
    : ROW '(' (rowFields | query_argument) ')'
    ;

rowFields
    : (expression | defaultMarker) (',' (expression | defaultMarker))*
    ;

atom
    : literal
    | literal_interval
    | computedInterval
    | parameter
    | caseExpression
    | castExpression
    | collection
    | functionCall
    | functionCall_special
    | functionCall_json
    | functionCall_navigation
    | functionCall_niladic
    | functionCall_escaped
    | (NEXT | CURRENT) VALUE FOR sequenceName
    ;

caseExpression
    : CASE expression? (WHEN expressions THEN expression)+ (ELSE expression)? END
    ;

castExpression
    : (CAST | TRY_CAST | /*@after 1.20*/ SAFE_CAST) '(' expression AS (valueType | dataType_interval) ')'
    | /*@after 1.20*/ CONVERT '(' (dataType_builtIn | dataType_interval) ',' expression (',' (number | NULL))? ')'
    ;

collection
    : (ARRAY | MAP) '[' expressions? ']'
    | MULTISET '[' expressions ']'
    | ARRAY (candidates | '(' ')')
    | MULTISET subquery
    ;

// Constants

literal
    : number
    | text
    | TRUE
    | FALSE
    | UNKNOWN
    | NULL
    | (/*@after 1.20*/ DECIMAL | DATE | TIME | /*@after 1.20*/ DATETIME) StringLiteral
    | timestampText
    | DateTimeEscape StringLiteral '}'
    ;

timestampText
    : TIMESTAMP (/*@after 1.20*/ WITH LOCAL TIME ZONE)? StringLiteral
    ;

// Where no expression fits, the sign is part of the number.
constant
    : literal
    | literal_signed
    | literal_interval
    ;

signedNumber
    : ('+' | '-')? number
    ;

text
    : (StringLiteral | CharsetString | BinaryString) StringLiteral*
    | UnicodeString StringLiteral* (UESCAPE StringLiteral)?
    | EscapeString
    ;

literal_interval
    : INTERVAL ('+' | '-')? StringLiteral intervalUnits
    ;

computedInterval
    : INTERVAL ('+' | '-')? (number | columnReference | '(' expression ')') singleUnit
    ;
