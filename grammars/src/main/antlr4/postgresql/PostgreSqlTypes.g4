// Data types, and the statements that define them.
parser grammar PostgreSqlTypes;

dataType
    : SETOF? scalarType
    | SETOF? dataType_scalar (('[' IntegerLiteral? ']')+ | ARRAY ('[' IntegerLiteral ']')?)
    ;

dataType_scalar
    : scalarType
    ;

dataTypes
    : dataType (',' dataType)*
    ;

scalarType
    : keywordType
    | INTERVAL (typeSize | intervalFields)?
    | typeName typeModifiers?
    ;

keywordType
    : SMALLINT | INT | INTEGER | BIGINT | REAL | DOUBLE PRECISION | BOOLEAN | /*@since 17*/ JSON
    | (NUMERIC | DECIMAL | DEC | BIT VARYING?) typeModifiers?
    | (FLOAT | VARCHAR | (NATIONAL? (CHARACTER | CHAR) | NCHAR) VARYING?) typeSize?
    | (TIMESTAMP | TIME) typeSize? ((WITH | WITHOUT) TIME ZONE)?
    ;

dataType_keyword
    : keywordType
    ;

dataType_named
    : typeName_literal
    ;

// The type before a string, which is spelled as a function's name is.
typeName_literal
    : routineName
    ;

typeSize
    : '(' IntegerLiteral ')'
    ;

typeModifiers
    : '(' expressions ')'
    ;

intervalFields
    : YEAR (TO MONTH)?
    | MONTH
    | DAY (TO (HOUR | MINUTE | secondsField))?
    | HOUR (TO (MINUTE | secondsField))?
    | MINUTE (TO secondsField)?
    | secondsField
    ;

secondsField
    : SECOND typeSize?
    ;

// Where a routine names a type, it may borrow a column's.
signatureType
    : dataType
    | dataType_borrowed
    ;

dataType_borrowed
    : SETOF? identifier_routine ('.' identifier_any)+ '%' TYPE
    ;

collation
    : COLLATE dottedName
    ;

createType
    : CREATE TYPE typeName_object (AS typeShape | attributeList)?
    | CREATE DOMAIN typeName_object AS? dataType columnTrait*
    ;

typeShape
    : '(' (fieldDefinition (',' fieldDefinition)*)? ')'
    | ENUM '(' (literal_string (',' literal_string)*)? ')'
    | RANGE attributeList
    ;

fieldDefinition
    : fieldName dataType collation?
    ;

alterType
    : ALTER TYPE typeName_object (typeChange | typeIdentityChange)
    | ALTER DOMAIN typeName_object (domainChange | typeIdentityChange)
    ;

typeIdentityChange
    : RENAME TO typeName_renamed
    | schemaChange
    | ownerChange
    ;

typeChange
    : ADD VALUE ifNotExists? literal_string ((BEFORE | AFTER) literal_string)?
    | RENAME VALUE literal_string TO literal_string
    | RENAME ATTRIBUTE fieldName TO fieldName dependents?
    | SET attributeList
    | fieldChange dependents? (',' fieldChange dependents?)*
    ;

fieldChange
    : ADD ATTRIBUTE fieldDefinition
    | DROP ATTRIBUTE ifExists? fieldName
    | ALTER ATTRIBUTE fieldName (SET DATA)? TYPE dataType collation?
    ;

domainChange
    : defaultValue_set
    | dropDefault
    | notNullConstraint_set
    | nullConstraint_drop
    | ADD (CONSTRAINT constraintName)? (checkConstraint | /*@since 17*/ notNullConstraint_domain) constraintTrait*
    | dropConstraint
    | renameConstraint
    | VALIDATE CONSTRAINT constraintName
    ;

notNullConstraint_domain
    : NOT NULL
    ;
