// Expressions, from the loosest operator to the tightest. The lexicon reads "!" as NOT, "==" as "="
// and "!=" as "<>", for Hive takes each wherever it takes the other.
parser grammar HiveExpressions;

expression
    : condition
    ;

condition
    : predicate_is                  # plainCondition
    | NOT condition                 # notExpression
    | condition AND condition       # andExpression
    | condition OR condition        # orExpression
    ;

predicate_is
    : equality (IS NOT? (NULL | /*@since 3.0*/ TRUE | /*@since 3.0*/ FALSE | /*@since 4.0*/ UNKNOWN))?
    ;

equality
    : equalityOperand                                                # plainEquality
    | equality ('=' | '<>' | '<=>') equalityOperand                  # comparison
    | /*@since 3.0*/ equality IS NOT? DISTINCT FROM equalityOperand  # predicate_distinct
    ;

equalityOperand
    : relation
    | predicate_exists
    ;

predicate_exists
    : EXISTS subquery
    ;

// Unlike = and <>, these do not chain.
relation
    : bitwise (comparison_tail | predicate_tail)?
    ;

comparison_tail
    : ('<' | '<=' | '>' | '>=') bitwise
    | /*@since 4.0: a comparison with ANY, SOME or ALL*/ NOT? ('=' | '<>' | '<' | '<=' | '>' | '>=') (ANY | SOME | ALL)
        subquery
    ;

predicate_tail
    : NOT? membership
    ;

membership
    : IN (subquery | '(' expressions ')')
    | BETWEEN bitwise AND bitwise
    | /*@since 3.0*/ LIKE (ANY | ALL) '(' expressions ')'
    | (LIKE | RLIKE | REGEXP) bitwise
    ;

bitwise
    : arithmetic                # plainBitwise
    | bitwise '||' bitwise      # binaryExpression_concatenation
    | bitwise '&' bitwise       # binaryExpression_and
    | bitwise '|' bitwise       # binaryExpression_or
    ;

arithmetic
    : operand                                           # plainArithmetic
    | ('+' | '-' | '~') arithmetic                      # unaryExpression
    | arithmetic '^' arithmetic                         # binaryExpression_xor
    | arithmetic ('*' | '/' | '%' | DIV) arithmetic     # binaryExpression_product
    | arithmetic ('+' | '-') arithmetic                 # binaryExpression_sum
    ;

operand
    : primary                       # plainOperand
    | operand '[' expression ']'    # subscript
    | operand '.' fieldName         # fieldAccess
    ;

primary
    : constant
    | literal_interval
    | functionCall
    | functionCall_datePart
    | columnReference
    | castExpression
    | caseExpression
    | subquery
    | bracketedExpression
    ;

subquery
    : '(' query_bare ')'
    ;

castExpression
    : CAST '(' expression AS dataType (/*@since 4.0*/ FORMAT StringLiteral)? ')'
    ;

// Calls

functionCall
    : /*@since 4.0: TRIM with FROM*/ TRIM '(' (LEADING | TRAILING | BOTH)? argument? FROM argument ')'
    | (functionName | functionName_reserved) '(' callArguments? callEnd
    ;

functionName_reserved
    : ARRAY | BIGINT | BINARY | BOOLEAN | CURRENT_DATE | CURRENT_TIMESTAMP | DATE | DOUBLE | FLOAT
    | GROUPING | IF | INT | INTEGER | MAP | /*@since 4.0*/ REAL | SMALLINT | TIMESTAMP
    ;

callArguments
    : '*'
    | (allColumns_qualified | expression) (',' argument)*
    | (ALL | DISTINCT) arguments?
    ;

callEnd
    : ')' ((/*@since 4.0*/ nullTreatment)? overClause | /*@since 4.0*/ WITHIN GROUP '(' orderByClause ')')?
    | /*@since 4.0*/ nullTreatment ')' overClause
    ;

nullTreatment
    : (IGNORE | RESPECT) NULLS
    ;

arguments
    : argument (',' argument)*
    ;

argument
    : allColumns
    | expression
    ;

functionCall_datePart
    : EXTRACT '(' (datePart | DAYOFWEEK) FROM expression ')'
    | FLOOR '(' expression (TO datePart)? ')'
    ;

datePart
    : YEAR | YEARS | QUARTER | MONTH | MONTHS | WEEK | WEEKS | DAY | DAYS
    | HOUR | HOURS | MINUTE | MINUTES | SECOND | SECONDS
    ;

// Constants

constant
    : literal
    | functionCall_clock
    | /*@since 4.0*/ parameter
    ;

literal
    : (number | StringLiteral) intervalUnit
    | number
    | SuffixedNumber
    | StringLiteral+
    | CharsetName HexLiteral
    | (DATE | TIMESTAMP | /*@since 3.0*/ TIMESTAMPLOCALTZ) StringLiteral
    | TRUE
    | FALSE
    | NULL
    ;

literal_interval
    : INTERVAL (number | StringLiteral | '(' expression ')') intervalUnit
    | '(' (number | StringLiteral) ')' intervalUnit
    ;

intervalUnit
    : (YEAR | YEARS) (TO (MONTH | MONTHS))?
    | (DAY | DAYS) (TO (SECOND | SECONDS))?
    | MONTH | MONTHS | HOUR | HOURS | MINUTE | MINUTES | SECOND | SECONDS
    ;

functionCall_clock
    : CURRENT_DATE
    | CURRENT_TIMESTAMP
    ;

// Hive's parser takes a fraction wherever it takes a count.
number
    : IntegerLiteral
    | DecimalLiteral
    | FloatLiteral
    ;
