// Spark reserves no word outright: every class here is a name somewhere.
parser grammar SparkKeywords;

// Never a table's alias.
reservedWord
    : ANTI | MINUS | SEMI
    | /*@without STANDARD_KEYWORDS*/ (CROSS | EXCEPT | FULL | INNER | INTERSECT | JOIN | LATERAL | LEFT | NATURAL | ON
        | RIGHT | UNION | USING)
    ;

// A table's alias only where the clause that it opens does not fit: FROM t WHERE (a).
clauseWord
    : LIMIT
    | /*@since 3.4*/ OFFSET
    | /*@after 3.5*/ (ASOF | DO | QUALIFY)
    | /*@without STANDARD_KEYWORDS*/ (HAVING | WHERE)
    ;

// Before a bracket it computes a name, even after a dot.
namingWord
    : /*@since 3.5*/ IDENTIFIER
    ;

// Not the name of an ordinary call, because a bracket after it opens a form of its own.
formWord
    : FIRST | LAST | OVERLAY | STRUCT | SUBSTR | SUBSTRING | TRIM | TRY_CAST | VALUES
    | /*@since 3.4*/ ANY_VALUE
    | /*@without STANDARD_KEYWORDS*/ (CASE | CAST | FROM | NOT | SELECT | WHEN)
    ;

// Never a name, if ANSI mode enforces the standard's reserved words.
standardWord
    : /*@with STANDARD_KEYWORDS*/ (ALL | AND | ANY | AS | AUTHORIZATION | BOTH | CASE | CAST | CHECK | COLLATE | COLUMN
        | CONSTRAINT | CREATE | CROSS | CURRENT_DATE | CURRENT_TIME | CURRENT_TIMESTAMP | CURRENT_USER | DISTINCT | ELSE
        | END | ESCAPE | EXCEPT | FALSE | FETCH | FILTER | FOR | FOREIGN | FROM | FULL | GRANT | GROUP | HAVING | IN
        | INNER | INTERSECT | INTO | IS | JOIN | LATERAL | LEADING | LEFT | NATURAL | NOT | NULL | ON | ONLY | OR | ORDER
        | OUTER | OVERLAPS | PRIMARY | REFERENCES | RIGHT | SELECT | SESSION_USER | SOME | TABLE | THEN | TIME | TO
        | TRAILING | UNION | UNIQUE | UNKNOWN | USER | USING | WHEN | WHERE | WITH)
    ;
