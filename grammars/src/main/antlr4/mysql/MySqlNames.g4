// Names, and the strings and numbers that statements take where no expression may stand.
parser grammar MySqlNames;

identifier
    : Word
    | QuotedName
    | plainKeyword
    | idleKeyword
    | callableKeyword
    | settingKeyword
    | privilegeKeyword
    | statementKeyword
    | privilegedStatementKeyword
    ;

// A keyword names a function only after a database: active(1) is an error, and db.active(1) is a call.
identifier_function
    : Word
    | QuotedName
    | callableKeyword
    ;

identifier_label
    : Word
    | QuotedName
    | plainKeyword
    | idleKeyword
    | callableKeyword
    | settingKeyword
    | privilegeKeyword
    ;

identifier_role
    : Word
    | QuotedName
    | plainKeyword
    | idleKeyword
    | callableKeyword
    | settingKeyword
    | statementKeyword
    ;

identifier_setting
    : Word
    | QuotedName
    | plainKeyword
    | idleKeyword
    | callableKeyword
    | privilegeKeyword
    | statementKeyword
    | privilegedStatementKeyword
    ;

identifier_string
    : StringLiteral
    ;

identifier_userVariable
    : UserVariable
    ;

dottedName
    : identifier ('.' identifier)?
    | /*@before 8.0: a name that starts with a dot*/ '.' identifier
    ;

columnPath
    : identifier ('.' identifier ('.' identifier)?)?
    | /*@before 8.0: a name that starts with a dot*/ '.' identifier '.' identifier
    ;

databaseName
    : identifier
    ;

databaseNameCreate
    : identifier
    ;

tableName_bare
    : identifier
    ;

functionName_bare
    : identifier_function
    ;

functionName_qualified
    : identifier '.' identifier
    ;

functionNameCreate_bare
    : identifier
    ;

columnReference
    : columnPath
    ;

columnName_qualified
    : columnPath
    ;

columnName_ofTable
    : identifier '.' identifier ('.' identifier)?
    ;

indexName_ofTable
    : identifier '.' identifier
    ;

columnNameCreate_qualified
    : identifier '.' identifier ('.' identifier)?
    ;

columnAlias_string
    : identifier_string
    ;

variableName_user
    : identifier_userVariable
    ;

variableName_string
    : identifier_string
    ;

variableName_setting
    : (identifier_setting | DEFAULT) '.' identifier
    | identifier_setting
    ;

receivingVariable
    : variableName
    | variableName_user
    | variableName_string
    ;

indexOrPrimary
    : indexName
    | PRIMARY
    ;

names
    : identifier (',' identifier)*
    ;

nameOrString
    : identifier
    | StringLiteral
    ;

// The scanner reads @host as it reads @variable.
account
    : nameOrString UserVariable?
    | CURRENT_USER ('(' ')')?
    ;

accounts
    : account (',' account)*
    ;

role
    : (identifier_role | StringLiteral) UserVariable?
    ;

roles
    : role (',' role)*
    ;

strings
    : StringLiteral (',' StringLiteral)*
    ;

byteString
    : StringLiteral
    | HexLiteral
    | BitLiteral
    ;

wholeNumber
    : IntegerLiteral
    | HexLiteral
    ;

// Most options take a fraction too, and drop it.
quantity
    : number
    | HexLiteral
    ;

databaseWord
    : DATABASE
    | SCHEMA
    ;

tableWord
    : TABLE
    | TABLES
    ;

indexWord
    : INDEX
    | KEY
    ;

columnsWord
    : COLUMNS
    | FIELDS
    ;

becomes
    : '='
    | ':='
    ;
