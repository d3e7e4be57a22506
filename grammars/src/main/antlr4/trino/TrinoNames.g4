// Names, where Trino allows other words or another number of parts than the common rules do.
parser grammar TrinoNames;

identifier
    : Word
    | QuotedName
    | plainKeyword
    | callKeyword
    ;

identifier_callable
    : Word
    | QuotedName
    | plainKeyword
    ;

identifier_reserved
    : reservedWord
    ;

// Not a dottedName: prediction would then expect after every column whatever may follow any other name.
columnReference
    : identifier ('.' identifier)*
    ;

functionName_called
    : (identifier '.')+ identifier
    | identifier_callable
    ;

functionName_method
    : identifier
    | identifier_reserved
    ;

functionName_reserved
    : identifier_reserved
    ;

procedureName_simple
    : identifier
    ;

typeName
    : identifier
    ;

typeName_qualified
    : dottedName
    ;

// A field of a row column, or a column after its table's name.
columnName_dotted
    : dottedName
    ;

columnNameCreate_dotted
    : /*@after 406: a nested column*/ dottedName
    | /*@until 406*/ identifier
    ;

tableQualifier_simple
    : identifier
    ;

databaseName_short
    : identifier ('.' identifier)?
    ;

databaseNameCreate_simple
    : identifier
    ;

branchName
    : identifier
    ;

roleName
    : identifier
    ;
