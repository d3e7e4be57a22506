// Operators, operands and literals.
parser grammar TrinoExpressions;

expression
    : condition
    ;

// Where a comparison, NOT, AND or OR would need brackets.
expression_value
    : value
    ;

expression_closed
    : closedValue
    ;

// Tests do not chain: a = b = c is an error.
condition
    : value (comparison_tail | predicate_tail)?     # testedValue
    | NOT condition                                 # notExpression
    | condition AND condition                       # andExpression
    | condition OR condition                        # orExpression
    ;

comparison_tail
    : ('=' | '<>' | '!=' | '<' | '<=' | '>' | '>=') ((ALL | ANY | SOME) subquery | value)
    ;

predicate_tail
    : IS NOT? (NULL | /*@after 406*/ TRUE | /*@after 406*/ FALSE | /*@after 406*/ UNKNOWN | DISTINCT FROM value)
    | NOT? IN (subquery | '(' expressions ')')
    | NOT? BETWEEN (/*@after 406*/ SYMMETRIC | /*@after 406*/ ASYMMETRIC)? closedValue AND value
    | NOT? LIKE value (ESCAPE value)?
    | /*@after 406*/ MATCH UNIQUE? (SIMPLE | PARTIAL | FULL)? subquery
    | /*@after 406*/ OVERLAPS value
    ;

value
    : (lambda | selectable | columnReference)   # operand
    | value atZone                              # zoneConversion
    | ('+' | '-') value                         # unaryExpression
    | value ('*' | '/' | '%') value             # binaryExpression_product
    | value ('+' | '-') value                   # binaryExpression_sum
    | value '||' value                          # binaryExpression_text
    ;

// A value with no lambda in it, for the two places where AND or IN follows: BETWEEN a AND b, and POSITION(a IN b).
// A lambda ends in an expression, so prediction would otherwise read past every AND and through every IN list.
closedValue
    : (selectable | columnReference)                # closedOperand
    | closedValue atZone                            # closedZoneConversion
    | ('+' | '-') closedValue                       # unaryExpression_closed
    | closedValue ('*' | '/' | '%') closedValue     # binaryExpression_closedProduct
    | closedValue ('+' | '-') closedValue           # binaryExpression_closedSum
    | closedValue '||' closedValue                  # binaryExpression_closedText
    ;

atZone
    : AT (/*@after 406*/ LOCAL | TIME ZONE (literal_string | literal_interval))
    ;

// A bare name is not selectable: a.b is one columnReference, and a.b() calls the function a.b.
selectable
    : atom                                                                                  # wholeAtom
    | columnReference selector                                                              # selection_ofColumn
    | /*@after 406: a method call*/ columnReference '.' functionName_reserved argumentList  # functionCall_onColumn
    | selectable selector                                                                   # selection
    | /*@after 406: a method call*/ selectable '.' functionName_method argumentList         # functionCall_method
    | selectable '.' fieldName                                                              # fieldAccess
    ;

// The star and the quoted member apply to JSON: j.items[*].'unit price'.
selector
    : '[' (/*@after 406*/ '*' | expression_value) ']'
    | /*@after 406*/ '.' string
    ;

atom
    : literal
    | parameter
    | subquery
    | bracketedExpression
    | bracketedExpression_row
    | (ARRAY | /*@after 406: an array without ARRAY*/) '[' expressions? ']'
    | (EXISTS | /*@after 406*/ UNIQUE) subquery
    | caseExpression
    | castExpression
    | functionCall_keyword
    | functionCall_json
    | functionCall
    | measureOverWindow
    ;

lambda
    : (lambdaParameter | '(' (lambdaParameter (',' lambdaParameter)*)? ')') '->' expression
    ;

// Until a field has a name, this may as well be the call of a function named row.
bracketedExpression_row
    : ROW '(' expression (',' expression)*
        (/*@after 406: a name for a row's field*/ AS? fieldName (',' rowField)* ')'
        | /*@after 406*/ ',' argumentName expression laterArguments | callEnd)
    ;

rowField
    : expression (AS? fieldName)?
    ;

caseExpression
    : CASE (searchedBranch+ | expression operandBranch+) (ELSE expression)? END
    ;

searchedBranch
    : WHEN expression THEN expression
    ;

operandBranch
    : WHEN (/*@after 406*/ operandTest | expression) THEN expression
    ;

// Its left side is the operand of the CASE: WHEN BETWEEN 1 AND 5.
operandTest
    : comparison_tail
    | predicate_tail
    ;

castExpression
    : CAST '(' expression AS dataType ')'
    | TRY_CAST '(' expression (AS dataType ')' | laterArguments)
    ;

measureOverWindow
    : identifier overClause
    ;

literal
    : number
    | string
    | BinaryLiteral
    | TRUE
    | FALSE
    | NULL
    | intervalValue
    | (typeName | DOUBLE PRECISION) string
    ;

literal_string
    : string
    ;

literal_interval
    : intervalValue
    ;

literal_negative
    : '-' number
    ;

intervalValue
    : INTERVAL ('+' | '-')? string intervalFields
    ;

string
    : StringLiteral
    | UnicodeStringLiteral (UESCAPE StringLiteral)?
    ;
