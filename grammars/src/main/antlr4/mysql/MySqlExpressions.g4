// Operators, from the loosest to the tightest, and constants.
parser grammar MySqlExpressions;

expression
    : logic
    ;

// Where a keyword that is also an operator follows, as IN does in POSITION(a IN b).
expression_arithmetic
    : arithmetic
    ;

logic
    : NOT logic                                             # notExpression
    | logic (AND | '&&') logic                              # andExpression
    | logic XOR logic                                       # binaryExpression_xor
    | logic (OR | /*@without PIPES_AS_CONCAT*/ '||') logic  # orExpression
    | variableName_user ':=' logic                          # variableAssignment
    | predicate_truth                                       # plainLogic
    ;

// The tests of this rule and of `predicate` do not chain: a IS TRUE IS TRUE is an error.
predicate_truth
    : comparing (IS NOT? (TRUE | FALSE | UNKNOWN))?
    ;

comparing
    : comparing (comparator ((ALL | ANY | SOME) subquery | predicate) | '<=>' predicate) # comparison
    | comparing IS NOT? NULL                                                             # predicate_null
    | predicate                                                                          # plainComparing
    ;

comparator
    : '='
    | '<>'
    | '!='
    | '<'
    | '<='
    | '>'
    | '>='
    ;

predicate
    : arithmetic valueTest?
    ;

valueTest
    : NOT? IN (subquery | '(' expressions ')')
    | NOT? BETWEEN arithmetic AND predicate
    | NOT? LIKE operand (ESCAPE operand)?
    | (NOT? (REGEXP | RLIKE) | SOUNDS LIKE) arithmetic
    | /*@since 8.0*/ MEMBER OF? '(' operand ')'
    ;

arithmetic
    : arithmetic ('<<' | '>>') arithmetic # binaryExpression_shift
    | arithmetic '&' arithmetic           # binaryExpression_bitAnd
    | arithmetic '|' arithmetic           # binaryExpression_bitOr
    | sum                                 # plainArithmetic
    ;

// An interval is no value of its own: it can only be added to a date, or taken from one.
sum
    : interval '+' sum                     # binaryExpression_intervalFirst
    | sum ('+' | '-') (interval | product) # binaryExpression_sum
    | product                              # plainSum
    ;

product
    : product '^' product                           # binaryExpression_bitXor
    | product ('*' | '/' | '%' | DIV | MOD) product # binaryExpression_product
    | operand                                       # plainProduct
    ;

operand
    : operand collation                               # collated
    | ('-' | '+' | '~' | '!' | BINARY) operand        # unaryExpression
    | /*@with PIPES_AS_CONCAT*/ operand '||' operand  # binaryExpression_concatenation
    | atom                                            # plainOperand
    ;

atom
    : literal
    | columnReference
    | binaryExpression_json
    | functionCall
    | castExpression
    | caseExpression
    | subquery
    | bracketedExpression
    | bracketedExpression_row
    | EXISTS subquery
    | assignedOperand
    | parameter
    | parameter_marker
    | '{' identifier expression '}'
    ;

// As in 0 * @n := 1. With a whole expression on the right, every AND would have to be told from that of a BETWEEN by reading on.
assignedOperand
    : variableName_user ':=' arithmetic
    ;

binaryExpression_json
    : columnReference ('->' | '->>') literal_path
    ;

bracketedExpression_row
    : ROW '(' expression ',' expressions ')'
    ;

parameter
    : UserVariable
    | '@@' ((GLOBAL | SESSION | LOCAL) '.' nameOrString | identifier_setting) ('.' identifier)?
    ;

parameter_marker
    : '?'
    ;

interval
    : INTERVAL expression intervalUnit
    ;

intervalUnit
    : timeUnit
    | SECOND_MICROSECOND
    | MINUTE_MICROSECOND
    | MINUTE_SECOND
    | HOUR_MICROSECOND
    | HOUR_SECOND
    | HOUR_MINUTE
    | DAY_MICROSECOND
    | DAY_SECOND
    | DAY_MINUTE
    | DAY_HOUR
    | YEAR_MONTH
    ;

timeUnit
    : MICROSECOND | SECOND | MINUTE | HOUR | DAY | WEEK | MONTH | QUARTER | YEAR
    | SQL_TSI_SECOND | SQL_TSI_MINUTE | SQL_TSI_HOUR | SQL_TSI_DAY | SQL_TSI_WEEK | SQL_TSI_MONTH | SQL_TSI_QUARTER
    | SQL_TSI_YEAR
    ;

// Constants

literal
    : text
    | number
    | CharsetPrefix? (HexLiteral | BitLiteral)
    | (DATE | TIME | TIMESTAMP) StringLiteral
    | TRUE
    | FALSE
    | NULL
    | /*@before 8.0*/ NullEscape
    ;

literal_text
    : text
    ;

literal_path
    : StringLiteral
    ;

signedLiteral
    : literal
    | literal_signed
    ;

// Strings that follow one another are one string.
text
    : (CharsetPrefix? StringLiteral | NationalString) StringLiteral*
    ;
