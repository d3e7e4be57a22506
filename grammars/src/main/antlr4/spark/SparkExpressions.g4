// Operators, from the loosest to the tightest, and what they join.
parser grammar SparkExpressions;

expression
    : condition
    ;

condition
    : (NOT | '!') condition      # notExpression
    | condition AND condition    # andExpression
    | condition OR condition     # orExpression
    | lambdaHead '->' condition  # lambda
    | EXISTS subquery            # predicate_exists
    | predicate                  # singlePredicate
    ;

lambdaHead
    : lambdaParameter
    | '(' lambdaParameter (',' lambdaParameter)+ ')'
    ;

// Tests do not chain: a IS NULL IS NULL is an error.
predicate
    : calculation test?
    ;

test
    : IS NOT? (NULL | TRUE | FALSE | UNKNOWN | DISTINCT FROM calculation)
    | NOT? (IN (subquery | '(' expressions ')') | BETWEEN calculation AND calculation | patternMatch)
    ;

patternMatch
    : (LIKE | ILIKE) ((ANY | SOME | ALL) '(' expressions ')' | calculation (ESCAPE text)?)
    | (RLIKE | REGEXP) calculation
    ;

calculation
    : ('+' | '-' | '~') calculation                                                   # unaryExpression
    | calculation ('*' | '/' | '%' | DIV) calculation                                 # binaryExpression_product
    | calculation ('+' | '-' | '||') calculation                                      # binaryExpression_sum
    | /*@since 4.0: a shift operator*/ calculation ('<<' | '>>' | '>>>') calculation  # binaryExpression_shift
    | calculation '&' calculation                                                     # binaryExpression_and
    | calculation '^' calculation                                                     # binaryExpression_xor
    | calculation '|' calculation                                                     # binaryExpression_or
    | calculation comparator calculation                                              # comparison
    | operand                                                                         # singleOperand
    ;

comparator
    : '=' | '<=>' | '<>' | '!=' | '<' | '<=' | '>' | '>=' | '!<' | '!>'
    ;

// CASE can also be a column, and WHEN can follow one. Prediction sees at once that the two readings meet again, because
// the form is written in place and the lexicon marks a WHEN that cannot belong to a CASE statement.
operand
    : operand '.' fieldName                                                                                     # fieldAccess
    | operand '[' ('*' | calculation) ']'                                                                       # elementAccess
    | /*@after 3.5: a path after a colon*/ operand ':' (identifier | '[' (StringLiteral | IntegerLiteral) ']')  # pathAccess
    | /*@since 4.0: a cast with ::*/ operand '::' dataType                                                      # castExpression_suffix
    | /*@since 4.0*/ operand collation                                                                          # collated
    | CASE expression? ((WHEN | WHEN_first) expression THEN expression)+
      (ELSE expression)? END                                                                                    # caseExpression_inline
    | atom                                                                                                      # singleAtom
    ;

// Any keyword can be a column, so the column comes last.
atom
    : literal
    | literal_interval
    | parameter (/*@after 3.5*/ StringLiteral parameter?)*
    | castExpression
    | functionCall_keyword
    | functionCall
    | functionCall_niladic
    | subquery
    | bracketedExpression
    | allColumns
    | columnReference
    ;

// Without AS, Spark's parser takes CAST for the name of a function.
castExpression
    : (CAST | TRY_CAST) '(' expression (AS dataType | (',' expression)*) ')'
    ;

// Only a row of two or more can name its fields.
bracketedExpression
    : '(' storedValue (fieldAlias? (',' storedValue fieldAlias?)+)? ')'
    ;

fieldAlias
    : AS? (fieldName | '(' fieldName (',' fieldName)* ')')
    ;

storedValue
    : defaultMarker
    | expression
    ;

collation
    : COLLATE dottedName
    ;
