// Extensions, and what they are mostly made of: aggregates, operators, casts, languages, collations and text search.
parser grammar PostgreSqlExtensions;

createExtensionObject
    : CREATE EXTENSION ifNotExists? identifier WITH? (SCHEMA databaseName | VERSION wordOrString | CASCADE)*
                                                                                        # createExtension
    | CREATE orReplace? AGGREGATE functionNameCreate (aggregateParameters attributeList | baseTypeAttributes)
                                                                                        # createFunction_aggregate
    | CREATE OPERATOR operatorName attributeList                                        # createOperator
    | CREATE OPERATOR CLASS dottedName DEFAULT? FOR TYPE dataType USING identifier (FAMILY dottedName)?
        AS familyMember (',' familyMember)*                                             # createOperatorClass
    | CREATE OPERATOR FAMILY dottedName USING identifier                                # createOperatorFamily
    | CREATE ACCESS METHOD identifier TYPE (INDEX | TABLE) HANDLER functionName_support # createAccessMethod
    | CREATE CAST castTypes (WITH FUNCTION functionSignature | WITHOUT FUNCTION | WITH INOUT)
        (AS (ASSIGNMENT | IMPLICIT))?                                                   # createCast
    | CREATE orReplace? TRANSFORM transformKey '(' transformFunctions ')'               # createTransform
    | CREATE orReplace? TRUSTED? PROCEDURAL? LANGUAGE identifier
        (HANDLER functionName_support (INLINE functionName_support)? validator?)?       # createLanguage
    | CREATE COLLATION ifNotExists? dottedName (attributeList | FROM dottedName)        # createCollation
    | CREATE DEFAULT? CONVERSION dottedName FOR StringLiteral TO StringLiteral FROM functionName_support
                                                                                        # createConversion
    | CREATE textSearchKind dottedName attributeList                                    # createTextSearch
    ;

alterExtensionObject
    : ALTER EXTENSION identifier
        (UPDATE (TO wordOrString)* | schemaChange | (ADD | DROP) (namedObject | typeBoundObject))
                                                                                        # alterExtension
    | ALTER OPERATOR operatorSignature (SET attributeList | schemaChange | ownerChange)
                                                                                        # alterOperator
    | ALTER OPERATOR CLASS dottedName USING identifier identityChange                   # alterOperatorClass
    | ALTER OPERATOR FAMILY dottedName USING identifier (familyChange | identityChange) # alterOperatorFamily
    | ALTER PROCEDURAL? LANGUAGE identifier (nameChange | ownerChange)                  # alterLanguage
    | ALTER COLLATION dottedName (REFRESH VERSION | identityChange)                     # alterCollation
    | ALTER CONVERSION dottedName identityChange                                        # alterConversion
    | ALTER TEXT SEARCH
        ( CONFIGURATION dottedName (mappingChange | identityChange)
        | DICTIONARY dottedName (attributeList | identityChange)
        | (PARSER | TEMPLATE) dottedName (nameChange | schemaChange)
        )                                                                               # alterTextSearch
    ;

extensionDependence
    : NO? DEPENDS ON EXTENSION identifier
    ;

// The old form of CREATE AGGREGATE, which gives the argument's type as BASETYPE.
baseTypeAttributes
    : '(' identifier_noKeyword '=' propertyValue (',' identifier_noKeyword '=' propertyValue)* ')'
    ;

operatorSignature
    : operatorName operandTypes
    ;

operandTypes
    : '(' (NONE ',' dataType | dataType ',' (NONE | dataType)) ')'
    ;

familyMember
    : OPERATOR IntegerLiteral operatorName operandTypes? (FOR (SEARCH | ORDER BY dottedName))? (/*@before 18*/ RECHECK)?
    | FUNCTION IntegerLiteral ('(' dataTypes ')')? functionSignature
    | STORAGE dataType
    ;

familyChange
    : ADD familyMember (',' familyMember)*
    | DROP familySlot (',' familySlot)*
    ;

familySlot
    : (OPERATOR | FUNCTION) IntegerLiteral '(' dataTypes ')'
    ;

castTypes
    : '(' dataType AS dataType ')'
    ;

transformKey
    : FOR dataType LANGUAGE identifier
    ;

transformFunctions
    : FROM transformFunction (',' TO transformFunction)?
    | TO transformFunction (',' FROM transformFunction)?
    ;

transformFunction
    : SQL WITH FUNCTION functionSignature
    ;

validator
    : VALIDATOR functionName_support
    | NO VALIDATOR
    ;

textSearchKind
    : TEXT SEARCH (CONFIGURATION | DICTIONARY | PARSER | TEMPLATE)
    ;

mappingChange
    : ADD MAPPING FOR identifiers WITH dottedNames
    | ALTER MAPPING (FOR identifiers (WITH dottedNames | dictionarySwap) | dictionarySwap)
    | DROP MAPPING ifExists? FOR identifiers
    ;

dictionarySwap
    : REPLACE dottedName WITH dottedName
    ;
