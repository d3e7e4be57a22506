// PL/pgSQL, the language of PostgreSQL's routines. As in the engine, this grammar only finds where each piece of SQL
// ends, and PostgreSQL's own grammar then parses the piece.
parser grammar PlPgSqlParser;

import PlPgSqlSteps, PlPgSqlPieces, PlPgSqlKeywords;

program
    : compilerOption* block ';'? EOF
    ;

compilerOption
    : '#' (OPTION DUMP | PRINT_STRICT_PARAMS identifier | VARIABLE_CONFLICT (ERROR | USE_VARIABLE | USE_COLUMN))
    ;

block
    : label? (DECLARE (DECLARE | declaration ';')*)? BEGIN step* (EXCEPTION handler+)? END identifier?
    ;

label
    : '<<' identifier '>>'
    ;

declaration
    : variableName ALIAS FOR variablePath                                                              # aliasDeclaration
    | variableName (NO? SCROLL)? CURSOR cursorParameters? (FOR | IS) query                             # cursorDeclaration
    | variableName CONSTANT? variableType (COLLATE variablePath)? (NOT NULL)? initialValue?            # variableDeclaration
    ;

cursorParameters
    : '(' variableName variableType (',' variableName variableType)* ')'
    ;

variableType
    : variablePath '%' (TYPE | ROWTYPE) (ARRAY? ('[' IntegerLiteral? ']')+ | ARRAY)?
    | dataType
    ;

initialValue
    : (DEFAULT | ':=' | '=') expression
    ;

handler
    : WHEN errorCondition (OR errorCondition)* THEN step*
    ;

errorCondition
    : SQLSTATE StringLiteral
    | Word
    | QuotedName
    ;

variableName
    : identifier
    ;

// A variable that a step uses or sets.
parameter
    : variablePath
    ;

parameters
    : parameter (',' parameter)*
    ;

variablePath
    : (identifier | PositionalParameter) ('.' (identifier | reservedWord))*
    ;

identifier
    : Word
    | QuotedName
    | plainKeyword
    ;
