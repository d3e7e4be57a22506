// Operators and operands, from the loosest binding to the tightest.
parser grammar PostgreSqlExpressions;

expression
    : condition
    ;

condition
    : NOT condition                 # notExpression
    | condition AND condition       # andExpression
    | condition OR condition        # orExpression
    | truthLevel                    # testedValue
    ;

// The next three levels do not associate: a = b = c is an error. But a test that ends in a keyword or a bracket is
// complete, and any operator may go on from it: a IS NULL = b, a IN (1, 2)::int. Each operator can follow a calculation
// at one place only; with a second, prediction would read through the whole right operand.
truthLevel
    : comparisonLevel (predicate_truth_tail (resumedStep | predicate_list_tail | comparison_quantified_tail)*
        (predicate_range_tail | comparison_tail)?)* predicate_distinct_tail?
    ;

comparisonLevel
    : rangeLevel
        ( comparison_tail
        | comparison_quantified_tail (resumedStep | predicate_list_tail | comparison_quantified_tail)*
            (predicate_range_tail | comparison_tail)?
        )?
    ;

rangeLevel
    : calculation (predicate_list_tail resumedStep*)* predicate_range_tail?
    ;

predicate_truth_tail
    : IS NOT? (NULL | TRUE | FALSE | UNKNOWN | DOCUMENT | normalForm? NORMALIZED | /*@since 16: IS JSON*/ jsonTest
        | /*@before 14: IS OF*/ OF '(' dataTypes ')')
    | ISNULL
    | NOTNULL
    ;

normalForm
    : NFC | NFD | NFKC | NFKD
    ;

predicate_distinct_tail
    : IS NOT? DISTINCT FROM (comparisonLevel | notExpression_operand)
    ;

comparison_tail
    : comparator (rangeLevel | notExpression_operand)
    ;

comparison_quantified_tail
    : comparator quantifiedOperand
    ;

predicate_range_tail
    : NOT? BETWEEN (SYMMETRIC | ASYMMETRIC)? predicate_narrow AND rightOperand
    | NOT? (LIKE | ILIKE | SIMILAR TO) rightOperand (ESCAPE rightOperand)?
    ;

predicate_list_tail
    : NOT? (IN (subquery | '(' expressions ')') | (LIKE | ILIKE) quantifiedOperand)
    ;

rightOperand
    : calculation
    | notExpression_operand
    ;

// NOT may open any right operand, and takes all that binds tighter than itself: a = NOT b = c.
notExpression_operand
    : NOT (truthLevel | notExpression_operand)
    ;

quantifiedOperand
    : (ANY | SOME | ALL) (subquery | '(' expression ')')
    ;

resumedStep
    : '::' dataType                         # castExpression_resumed_tail
    | (collation | /*@since 17*/ AT LOCAL)  # postfixedValue_tail
    | (arithmeticOperator | otherOperator) (resumedOperand | quantifiedOperand)
                                            # binaryExpression_resumed_tail
    | AT TIME ZONE resumedOperand           # binaryExpression_resumed_tail
    ;

resumedOperand
    : resumedOperand '::' dataType                                      # castExpression_resumed
    | ('+' | '-' | otherOperator) resumedOperand                        # unaryExpression_resumed
    | operand                                                           # plainResumedOperand
    ;

calculation
    : calculation '::' dataType                                                         # castExpression_suffix
    | ('+' | '-') calculation                                                           # unaryExpression_sign
    | calculation collation                                                             # collatedValue
    | calculation AT TIME ZONE calculation                                              # binaryExpression_zone
    | calculation AT (/*@since 17: AT LOCAL*/ LOCAL | TIME ZONE notExpression_operand)  # localTime
    | calculation '^' calculation                                                       # binaryExpression_power
    | calculation '^' unusualOperand                                                    # binaryExpression_power
    | calculation ('*' | '/' | '%') calculation                                         # binaryExpression_product
    | calculation ('*' | '/' | '%') unusualOperand                                      # binaryExpression_product
    | calculation ('+' | '-') calculation                                               # binaryExpression_sum
    | calculation ('+' | '-') unusualOperand                                            # binaryExpression_sum
    | otherOperator calculation                                                         # unaryExpression_other
    | calculation otherOperator calculation                                             # binaryExpression_other
    | calculation otherOperator unusualOperand                                          # binaryExpression_other
    | ('+' | '-' | otherOperator) notExpression_operand                                 # unaryExpression_negated
    | /*@before 14: postfix operators*/ calculation otherOperator                       # unaryExpression_postfix
    | defaultMarker                                                                     # defaultOperand
    | operand                                                                           # plainOperand
    ;

unusualOperand
    : quantifiedOperand
    | notExpression_operand
    ;

// Where a keyword follows that could also be an operator, as in DEFAULT 0 NOT NULL and BETWEEN a AND b, the engine
// takes few operators that are spelled as words.
expression_narrow
    : predicate_narrow
    ;

predicate_narrow
    : comparison_narrow (IS NOT? DOCUMENT)* (IS NOT? DISTINCT FROM comparison_narrow)?
    ;

comparison_narrow
    : narrowCalculation (comparator narrowCalculation)?
    ;

narrowCalculation
    : narrowCalculation '::' dataType                                   # castExpression_narrow
    | ('+' | '-') narrowCalculation                                     # unaryExpression_narrowSign
    | narrowCalculation '^' narrowCalculation                           # binaryExpression_narrowPower
    | narrowCalculation ('*' | '/' | '%') narrowCalculation             # binaryExpression_narrowProduct
    | narrowCalculation ('+' | '-') narrowCalculation                   # binaryExpression_narrowSum
    | otherOperator narrowCalculation                                   # unaryExpression_narrowOther
    | narrowCalculation otherOperator narrowCalculation                 # binaryExpression_narrowOther
    | operand                                                           # narrowOperand
    ;

comparator
    : '=' | '<>' | '!=' | '<' | '<=' | '>' | '>='
    ;

arithmeticOperator
    : '+' | '-' | '*' | '/' | '%' | '^'
    ;

otherOperator
    : OperatorSymbol
    | OPERATOR '(' operatorName ')'
    ;

operatorName
    : (identifier '.')* (OperatorSymbol | arithmeticOperator | comparator)
    ;

// An operator that is named and not applied, as in ORDER BY a USING >.
operatorMention
    : otherOperator
    | arithmeticOperator
    | comparator
    ;

operand
    : literal
    | columnReference
    | allColumns_qualified
    | (selection | rowConstructor) predicate_overlaps_tail?
    | functionCall
    | functionCall_keyword
    | /*@since 16*/ functionCall_jsonAggregate
    | functionCall_grouping
    | castExpression
    | caseExpression
    | arrayConstructor
    | existsTest
    ;

// What a subscript or a field may follow. A call needs brackets first: (f(x))[1].
selection
    : selection subscript                       # elementAccess
    | selection '.' fieldName_selected          # fieldAccess
    | selection allFields                       # expandedFields
    | columnReference subscript                 # columnElement
    | parameter                                 # selectedParameter
    | subquery                                  # selectedQuery
    | bracketedExpression                       # selectedBrackets
    ;

subscript
    : '[' (expression (':' expression?)? | ':' expression?) ']'
    ;

allFields
    : '.' '*'
    ;

parameter
    : PositionalParameter
    ;

castExpression
    : (CAST | TREAT) '(' expression AS dataType ')'
    ;

arrayConstructor
    : ARRAY (subquery | arrayElements)
    ;

arrayElements
    : '[' (expressions | arrayElements (',' arrayElements)*)? ']'
    ;

rowConstructor
    : ROW '(' expressions? ')'
    ;

predicate_overlaps_tail
    : OVERLAPS (rowConstructor | '(' expression ',' expressions ')')
    ;

existsTest
    : EXISTS subquery
    ;

literal
    : unsignedNumber
    | StringLiteral
    | NationalStringLiteral
    | BitStringLiteral
    | TRUE
    | FALSE
    | NULL
    | INTERVAL (StringLiteral intervalFields? | typeSize StringLiteral)
    | (dataType_keyword | dataType_named) StringLiteral
    ;

literal_string
    : StringLiteral
    ;

unsignedNumber
    : IntegerLiteral | DecimalLiteral | FloatLiteral
    ;

signedNumber
    : ('+' | '-')? unsignedNumber
    ;

signedInteger
    : ('+' | '-')? IntegerLiteral
    ;
