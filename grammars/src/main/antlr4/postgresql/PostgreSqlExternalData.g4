// Foreign data and logical replication.
parser grammar PostgreSqlExternalData;

createExternalObject
    : CREATE FOREIGN DATA WRAPPER identifier wrapperFunction* wrapperOptions?                   # createWrapper
    | CREATE SERVER ifNotExists? identifier (TYPE StringLiteral)? serverVersion?
        FOREIGN DATA WRAPPER identifier wrapperOptions?                                         # createServer
    | CREATE USER MAPPING ifNotExists? mappedUser wrapperOptions?                               # createUserMapping
    | CREATE PUBLICATION identifier (FOR (ALL TABLES | publishedObjects))? (WITH attributeList)?
                                                                                                # createPublication
    | CREATE SUBSCRIPTION identifier CONNECTION StringLiteral PUBLICATION identifiers (WITH attributeList)?
                                                                                                # createSubscription
    ;

alterExternalObject
    : ALTER FOREIGN DATA WRAPPER identifier
        (wrapperFunction+ wrapperOptionChanges? | wrapperOptionChanges | nameChange | ownerChange)
                                                                                                # alterWrapper
    | ALTER SERVER identifier (serverVersion wrapperOptionChanges? | wrapperOptionChanges | nameChange | ownerChange)
                                                                                                # alterServer
    | ALTER USER MAPPING mappedUser wrapperOptionChanges                                        # alterUserMapping
    | ALTER PUBLICATION identifier ((ADD | SET | DROP) publishedObjects | SET attributeList | nameChange | ownerChange)
                                                                                                # alterPublication
    | ALTER SUBSCRIPTION identifier (subscriptionChange | nameChange | ownerChange)             # alterSubscription
    ;

importForeignSchema
    : IMPORT FOREIGN SCHEMA identifier ((LIMIT TO | EXCEPT) '(' tableScope (',' tableScope)* ')')?
        FROM SERVER identifier INTO databaseName wrapperOptions?
    ;

wrapperFunction
    : HANDLER functionName_support
    | NO HANDLER
    | validator
    ;

serverVersion
    : VERSION (StringLiteral | NULL)
    ;

mappedUser
    : FOR (roleName | USER) SERVER identifier
    ;

wrapperOptions
    : OPTIONS '(' property_wrapper (',' property_wrapper)* ')'
    ;

wrapperOptionChanges
    : OPTIONS '(' wrapperOptionChange (',' wrapperOptionChange)* ')'
    ;

wrapperOptionChange
    : (ADD | SET)? property_wrapper
    | unsetProperties_wrapper
    ;

unsetProperties_wrapper
    : DROP propertyKey_word
    ;

property_wrapper
    : propertyKey_word propertyValue_string
    ;

propertyValue_string
    : StringLiteral
    ;

// A name with no keyword before it is of the same kind as the one before.
publishedObjects
    : (publishedTables | /*@since 15*/ publishedSchemas)
        (/*@since 15: a second TABLE or TABLES IN SCHEMA*/ ',' (publishedTables | publishedSchemas))*
    ;

publishedTables
    : TABLE publishedTable (',' publishedTable)*
    ;

publishedTable
    : tableScope /*@since 15: a column list in a publication*/ columnList?
        (/*@since 15: a row filter in a publication*/ WHERE '(' expression ')')?
    ;

publishedSchemas
    : TABLES IN SCHEMA (databaseName | CURRENT_SCHEMA) (',' (databaseName | CURRENT_SCHEMA))*
    ;

subscriptionChange
    : CONNECTION StringLiteral
    | ((SET | /*@since 14*/ ADD | /*@since 14*/ DROP) PUBLICATION identifiers | REFRESH PUBLICATION) (WITH attributeList)?
    | (SET | /*@since 15*/ SKIP_) attributeList
    | ENABLE
    | DISABLE
    ;
