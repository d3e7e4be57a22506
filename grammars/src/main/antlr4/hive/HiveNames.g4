// Names, and how many parts each role may have.
parser grammar HiveNames;

// CollectionPart is $elem$, $key$ or $value$, with which DESCRIBE steps into an array or a map.
identifier
    : Word
    | QuotedName
    | ordinaryWord
    | plainKeyword
    | CollectionPart
    ;

// In a few places, such as a macro's name, Hive takes no keyword at all.
identifier_strict
    : Word
    | QuotedName
    | ordinaryWord
    ;

// The third part names a metadata table, a branch or a tag of an Iceberg table.
tablePath
    : identifier ('.' identifier (/*@since 4.0: a name of three parts*/ '.' identifier)?)?
    ;

objectPath
    : identifier ('.' identifier)?
    ;

databaseName
    : identifier
    ;

databaseNameCreate
    : identifier
    ;

tableName
    : tablePath
    ;

tableName_short
    : objectPath
    ;

tableNameCreate
    : tablePath
    ;

tableQualifier
    : tablePath
    ;

viewName
    : tablePath
    ;

viewName_short
    : objectPath
    ;

viewNameCreate
    : tablePath
    ;

functionName
    : objectPath
    ;

functionNameCreate
    : objectPath
    ;

principal
    : (USER | GROUP | ROLE) identifier
    ;
