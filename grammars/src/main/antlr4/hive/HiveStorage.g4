// How and where rows are stored: SerDes, file formats, storage handlers and properties.
parser grammar HiveStorage;

storage
    : tableOption_rowFormat? tableOption_fileFormat? tableOption_location? tableProperties?
    ;

tableOption_rowFormat
    : rowFormat
    ;

tableOption_fileFormat
    : fileFormat
    ;

tableOption_location
    : location
    ;

rowFormat
    : ROW FORMAT (serde | DELIMITED delimiters)
    ;

serde
    : SERDE StringLiteral serdeProperties?
    ;

serdeProperties
    : WITH SERDEPROPERTIES properties
    ;

delimiters
    : (FIELDS terminator (ESCAPED BY StringLiteral)?)? (COLLECTION ITEMS terminator)?
        (MAP KEYS terminator)? (LINES terminator)? (NULL DEFINED AS StringLiteral)?
    ;

terminator
    : TERMINATED BY StringLiteral
    ;

fileFormat
    : STORED AS (formatClasses driverClasses? | identifier)
    | STORED BY (StringLiteral | /*@since 4.0*/ identifier) serdeProperties? (/*@since 4.0*/ STORED AS identifier)?
    ;

formatClasses
    : INPUTFORMAT StringLiteral OUTPUTFORMAT StringLiteral
    ;

driverClasses
    : INPUTDRIVER StringLiteral OUTPUTDRIVER StringLiteral
    ;

location
    : LOCATION StringLiteral
    ;

tableProperties
    : TBLPROPERTIES properties
    ;

// Either all keys have a value or none has.
properties
    : valuedProperties
    | '(' property_bare (',' property_bare)* ')'
    ;

valuedProperties
    : '(' property (',' property)* ')'
    ;

property_bare
    : propertyKey
    ;

propertyKey
    : StringLiteral
    ;

propertyValue
    : StringLiteral
    ;
