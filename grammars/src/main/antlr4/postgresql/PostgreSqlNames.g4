// Names. Which keywords can be one depends on what it names and where it stands.
parser grammar PostgreSqlNames;

identifier
    : Word | QuotedName | plainKeyword
    | suffixKeyword | windowKeyword | operatorKeyword | assignmentKeyword | columnKeyword
    ;

identifier_routine
    : Word | QuotedName | plainKeyword
    | suffixKeyword | windowKeyword | operatorKeyword | assignmentKeyword | routineKeyword
    ;

identifier_unreserved
    : Word | QuotedName | plainKeyword
    | suffixKeyword | windowKeyword | operatorKeyword | assignmentKeyword | columnKeyword | routineKeyword
    ;

identifier_any
    : Word | QuotedName | plainKeyword
    | suffixKeyword | windowKeyword | operatorKeyword | assignmentKeyword | columnKeyword | routineKeyword
    | reservedWord
    ;

identifier_bareAlias
    : Word | QuotedName | /*@since 14: a keyword as an alias without AS*/ plainKeyword
    | /*@since 14: a keyword as an alias without AS*/ windowKeyword
        | /*@since 14: a keyword as an alias without AS*/ operatorKeyword
        | /*@since 14: a keyword as an alias without AS*/ assignmentKeyword
        | /*@since 14: a keyword as an alias without AS*/ aliasKeyword
    | /*@before 14*/ (BYPASSRLS | CREATEDB | CREATEROLE | FORMAT | HASH | LIST | LOGIN | MODULUS | NOBYPASSRLS | NOCREATEDB
        | NOCREATEROLE | NOINHERIT | NOLOGIN | NOREPLICATION | NOSUPERUSER | PATH | PERMISSIVE | REMAINDER | REPLICATION
        | RESTRICTIVE | SUPERUSER)
    ;

identifier_baseWindow
    : Word | QuotedName | plainKeyword
    | suffixKeyword | operatorKeyword | assignmentKeyword | columnKeyword
    ;

identifier_called
    : Word | QuotedName | plainKeyword
    | suffixKeyword | windowKeyword | assignmentKeyword | routineKeyword
    ;

identifier_targetAlias
    : Word | QuotedName | plainKeyword
    | suffixKeyword | windowKeyword | operatorKeyword | columnKeyword
    ;

identifier_reserved
    : reservedWord
    ;

identifier_noKeyword
    : Word | QuotedName
    ;

identifiers
    : identifier (',' identifier)*
    ;

dottedName
    : identifier ('.' identifier_any)*
    ;

dottedNames
    : dottedName (',' dottedName)*
    ;

routineName
    : identifier_routine
    | identifier ('.' identifier_any)+
    ;

functionName
    : routineName
    ;

functionName_called
    : identifier_called
    | identifier ('.' identifier_any)+
    ;

functionNameCreate
    : routineName
    ;

procedureName
    : routineName
    ;

procedureNameCreate
    : routineName
    ;

// With no arguments after it, a routine's name may be a word such as COALESCE.
functionName_alone
    : identifier_unreserved
    | identifier ('.' identifier_any)+
    ;

procedureName_alone
    : identifier_unreserved
    | identifier ('.' identifier_any)+
    ;

// A function that serves another object, such as a handler.
functionName_support
    : dottedName
    ;

functionNameCreate_renamed
    : identifier
    ;

procedureNameCreate_renamed
    : identifier
    ;

typeName
    : identifier_routine ('.' identifier_any)*
    ;

// A type as the object of CREATE or ALTER.
typeName_object
    : dottedName
    ;

typeName_renamed
    : identifier
    ;

databaseName
    : identifier
    ;

databaseNames
    : databaseName (',' databaseName)*
    ;

databaseNameCreate
    : identifier
    ;

tableNameCreate_renamed
    : identifier
    ;

tableAlias_target
    : identifier_targetAlias
    ;

viewNameCreate_renamed
    : identifier
    ;

indexName_qualified
    : dottedName
    ;

constraintName_qualified
    : dottedName
    ;

qualifiedColumn
    : tableName_ofColumn '.' columnName_qualified
    | columnName
    ;

tableName_ofColumn
    : identifier ('.' identifier_any)*
    ;

columnName_qualified
    : identifier_any
    ;

columnAlias_any
    : identifier_any
    ;

columnAlias_bare
    : identifier_bareAlias
    ;

fieldName_selected
    : identifier_any
    ;

windowName_base
    : identifier_baseWindow
    ;

variableName
    : identifier_routine
    ;

roleName
    : identifier_unreserved
    | /*@since 14*/ CURRENT_ROLE
    | CURRENT_USER
    | SESSION_USER
    ;

roleNames
    : roleName (',' roleName)*
    ;

wordOrString
    : identifier_unreserved
    | StringLiteral
    ;
