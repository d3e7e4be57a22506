// Types, character sets and collations.
parser grammar MySqlTypes;

dataType
    : numericType numericFlag*
    | characterType textEncoding?
    | nationalType BINARY?
    | (BIT | BINARY | BLOB) size?
    | VARBINARY size
    | LONG VARBINARY
    | (TIME | TIMESTAMP | DATETIME) ('(' IntegerLiteral ')')?
    | BOOL | BOOLEAN | SERIAL | DATE | TINYBLOB | MEDIUMBLOB | LONGBLOB | JSON
    | spatialType
    ;

numericType
    : (TINYINT | SMALLINT | MEDIUMINT | MIDDLEINT | INT | INTEGER | BIGINT | INT1 | INT2 | INT3 | INT4 | INT8) size?
    | (DECIMAL | DEC | NUMERIC | FIXED | FLOAT | FLOAT4) (size | sizeAndScale)?
    | (REAL | (DOUBLE | FLOAT8) PRECISION?) sizeAndScale?
    | (YEAR | SQL_TSI_YEAR) size?
    ;

numericFlag
    : SIGNED
    | UNSIGNED
    | ZEROFILL
    ;

characterType
    : (charWord | TEXT) size?
    | varcharWords size
    | TINYTEXT | MEDIUMTEXT | LONGTEXT
    | LONG varcharWords?
    | (ENUM | SET) '(' literal_member (',' literal_member)* ')'
    ;

literal_member
    : byteString
    ;

nationalType
    : (NCHAR | NATIONAL charWord) size?
    | (NVARCHAR | NATIONAL varcharWords | NCHAR (VARCHAR | VARCHARACTER | VARYING)) size
    ;

spatialType
    : GEOMETRY | POINT | LINESTRING | POLYGON | MULTIPOINT | MULTILINESTRING | MULTIPOLYGON | GEOMETRYCOLLECTION
        | /*@since 8.0*/ GEOMCOLLECTION
    ;

dataType_cast
    : charWord size? textEncoding?
    | (BINARY | NCHAR | /*@since 8.0*/ NATIONAL charWord) size?
    | (SIGNED | UNSIGNED) (INT | INTEGER | INT4)?
    | (DECIMAL | DEC) (size | sizeAndScale)?
    | /*@since 8.0*/ (FLOAT | FLOAT4) size?
    | /*@since 8.0*/ (DOUBLE | FLOAT8) PRECISION?
    | (TIME | DATETIME) ('(' IntegerLiteral ')')?
    | /*@since 8.0*/ REAL | DATE | /*@since 8.0*/ YEAR | JSON
    | /*@since 8.0*/ POINT | /*@since 8.0*/ LINESTRING | /*@since 8.0*/ POLYGON | /*@since 8.0*/ MULTIPOINT
        | /*@since 8.0*/ MULTILINESTRING | /*@since 8.0*/ MULTIPOLYGON | /*@since 8.0*/ GEOMETRYCOLLECTION
        | /*@since 8.0*/ GEOMCOLLECTION
    ;

// CONVERT(a USING utf8mb4) casts to the text of a character set.
dataType_charset
    : charsetName
    ;

size
    : '(' (IntegerLiteral | DecimalLiteral) ')'
    ;

sizeAndScale
    : '(' IntegerLiteral ',' IntegerLiteral ')'
    ;

charWord
    : CHAR
    | CHARACTER
    ;

varcharWords
    : VARCHAR
    | VARCHARACTER
    | charWord VARYING
    ;

textEncoding
    : (ASCII | UNICODE | characterSet) BINARY?
    | BINARY (ASCII | UNICODE | characterSet)?
    | BYTE
    ;

charsetWords
    : charWord SET
    | CHARSET
    ;

characterSet
    : charsetWords charsetName
    ;

charsetName
    : nameOrString
    | BINARY
    ;

collation
    : COLLATE charsetName
    ;

defaultEncoding
    : DEFAULT? (charsetWords | COLLATE) becomes? (charsetName | /*@before 8.0*/ DEFAULT)
    ;
