// Names. IDENTIFIER('text') can be any part of a name, and IDENTIFIER(expression) the whole name of an object.
parser grammar SparkNames;

identifier
    : freeWord
    | formWord
    | WHEN_first
    | namingWord
    | clauseWord
    | reservedWord
    ;

freeWord
    : /*@after 3.5: IDENTIFIER in this place*/ dynamicName_constant
    | Word
    | QuotedName
    | plainKeyword
    ;

dynamicName
    : /*@since 3.5*/ IDENTIFIER '(' expression ')'
    ;

dynamicName_constant
    : IDENTIFIER '(' text ')'
    ;

objectName
    : dynamicName
    | dottedName
    ;

databaseName
    : objectName
    ;

databaseName_spelled
    : dottedName
    ;

databaseNameCreate
    : objectName
    ;

tableName
    : objectName
    ;

tableNameCreate
    : objectName
    ;

tableNameCreate_spelled
    : dottedName
    ;

viewName
    : objectName
    ;

viewNameCreate
    : objectName
    ;

viewNameCreate_spelled
    : dottedName
    ;

functionName
    : objectName
    ;

functionName_called
    : dynamicName
    | identifier_callable
    | (identifier '.')+ (identifier_callable | identifier_form)
    ;

functionName_spelled
    : dottedName
    ;

identifier_callable
    : freeWord
    | clauseWord
    | reservedWord
    | /*@with STANDARD_KEYWORDS*/ (CURRENT_DATE | CURRENT_TIMESTAMP | CURRENT_USER | FILTER | LEFT | RIGHT | USER)
    ;

functionName_form
    : identifier_form
    ;

identifier_form
    : formWord
    ;

functionNameCreate
    : objectName
    ;

procedureName
    : objectName
    ;

columnReference
    : dynamicName
    | dottedName
    ;

// A column with its table before it, or with fields after it.
columnName_nested
    : dottedName
    ;

variableName
    : objectName
    ;

variableName_spelled
    : dottedName
    ;

tableAlias_free
    : identifier_free
    ;

identifier_free
    : freeWord
    | formWord
    | WHEN_first
    | namingWord
    ;

tableAlias_clause
    : identifier_clause
    ;

identifier_clause
    : clauseWord
    ;
