// What Iceberg's extensions add to ALTER TABLE. Its procedures are ordinary CALL statements.
parser grammar SparkIceberg;

icebergChange
    : ADD PARTITION FIELD derivedKey (AS identifier)?
    | DROP PARTITION FIELD derivedKey
    | REPLACE PARTITION FIELD derivedKey WITH derivedKey (AS identifier)?
    | (SET | DROP) IDENTIFIER FIELDS columnName_nested (',' columnName_nested)*
    | WRITE (DISTRIBUTED BY PARTITION writeSorting? | writeSorting (DISTRIBUTED BY PARTITION)?)
    | (CREATE BRANCH ifNotExists? | (CREATE OR)? REPLACE BRANCH) snapshotPointer (WITH SNAPSHOT RETENTION keptSnapshots)?
    | (CREATE TAG ifNotExists? | (CREATE OR)? REPLACE TAG) snapshotPointer
    | DROP (BRANCH | TAG) ifExists? identifier
    ;

// Before Spark had CALL, Iceberg read the calls of its own procedures.
procedureName_iceberg
    : (identifier '.')? identifier_system '.' identifier
    ;

identifier_system
    : SYSTEM
    ;

icebergInput
    : (identifier '=>')? expression
    ;

writeSorting
    : LOCALLY? ORDERED BY (writeKeys | '(' writeKeys ')')
    | UNORDERED
    ;

writeKeys
    : writeKey (',' writeKey)*
    ;

writeKey
    : derivedKey (ASC | DESC)? (NULLS (FIRST | LAST))?
    ;

snapshotPointer
    : identifier (AS OF VERSION '-'? number)? (RETAIN keptTime)?
    ;

keptSnapshots
    : number SNAPSHOTS keptTime?
    | keptTime
    ;

keptTime
    : number (DAYS | HOURS | MINUTES)
    ;
