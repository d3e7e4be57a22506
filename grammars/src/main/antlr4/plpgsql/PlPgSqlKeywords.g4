// The keywords that cannot name a variable.
parser grammar PlPgSqlKeywords;

reservedWord
    : ALL | BEGIN | BY | CASE | DECLARE | ELSE | END | FOR | FOREACH | FROM | IF | IN | INTO | LOOP | NOT | NULL | OR
    | THEN | TO | USING | WHEN | WHILE
    ;
