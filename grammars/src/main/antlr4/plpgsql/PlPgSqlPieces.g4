// The pieces of SQL in a block. Each is any tokens up to the first of some words that stands outside brackets.
parser grammar PlPgSqlPieces;

brackets
    : '(' inside* ')'
    | '[' inside* ']'
    ;

inside
    : brackets
    | ~('(' | ')' | '[' | ']' | ';')
    ;

expression
    : inside+
    ;

expression_returned
    : (brackets | ~('(' | ')' | '[' | ']' | ';' | NEXT | QUERY)) inside*
    ;

expression_condition
    : (brackets | ~('(' | ')' | '[' | ']' | ';' | THEN))+
    ;

expression_subject
    : (brackets | ~('(' | ')' | '[' | ']' | ';' | WHEN))+
    ;

expression_loop
    : (brackets | ~('(' | ')' | '[' | ']' | ';' | LOOP))+
    ;

expression_bound
    : (brackets | ~('(' | ')' | '[' | ']' | ';' | LOOP | BY))+
    ;

expression_item
    : (brackets | ~('(' | ')' | '[' | ']' | ';' | ',' | USING))+
    ;

expression_argument
    : (brackets | ~('(' | ')' | '[' | ']' | ';' | ',' | ':=' | '=>'))+
    ;

expression_text
    : (brackets | ~('(' | ')' | '[' | ']' | ';' | USING | INTO | LOOP))+
    ;

expression_value
    : (brackets | ~('(' | ')' | '[' | ']' | ';' | ',' | USING | INTO | LOOP))+
    ;

expression_count
    : (brackets | ~('(' | ')' | '[' | ']' | ';' | FROM | IN | INTO))+
    ;

expression_rows
    : (brackets | ~('(' | ')' | '[' | ']' | ';' | FROM | IN | INTO | NEXT | PRIOR | FIRST | LAST | ALL | ABSOLUTE | RELATIVE
        | FORWARD | BACKWARD)) (brackets | ~('(' | ')' | '[' | ']' | ';' | FROM | IN | INTO))*
    ;

query
    : (brackets | ~('(' | ')' | '[' | ']' | ';' | EXECUTE)) inside*
    ;

// A query, a cursor with its arguments, or the start of a range.
query_loop
    : (brackets | ~('(' | ')' | '[' | ']' | ';' | LOOP | '..' | EXECUTE | REVERSE))
        (brackets | ~('(' | ')' | '[' | ']' | ';' | LOOP | '..'))*
    ;

dataType
    : ~('(' | ')' | '[' | ']' | ';' | ',' | '%' | ':=' | '=' | DEFAULT | NOT | COLLATE | CONSTANT | ALIAS | CURSOR)
        (brackets | ~('(' | ')' | '[' | ']' | ';' | ',' | '%' | ':=' | '=' | DEFAULT | NOT | COLLATE))*
    ;

// INTO may stand anywhere in a statement, inside brackets too. The lexicon tells the one after INSERT or MERGE apart.
statement
    : (Word | TABLE | PERFORM) (~(';' | INTO | ':=' | '=' | '[' | '.') ~(';' | INTO)*)?
        (intoClause (~(';' | INTO | ',' | '.') ~(';' | INTO)*)?)?
    | IMPORT Word inside*
    | CREATE (ruleActions | BEGIN ATOMIC atomicPart* END | ~('(' | ')' | ';' | BEGIN))+
    ;

ruleActions
    : '(' (ruleActions | ~('(' | ')'))* ')'
    ;

atomicPart
    : CASE atomicPart* END
    | INTO_table
    | ~(CASE | END | INTO_table)
    ;
