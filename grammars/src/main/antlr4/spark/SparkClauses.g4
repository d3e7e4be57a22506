// Shared clauses that differ by release. It is imported just before Clauses, so that the generated parser's rules
// keep the numbers that programs have compiled in.
parser grammar SparkClauses;

withClause
    : WITH /*@since 4.1*/ RECURSIVE? commonTableExpression (',' commonTableExpression)*
    ;
