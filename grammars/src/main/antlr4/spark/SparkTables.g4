// CREATE TABLE, with its columns, constraints and options.
parser grammar SparkTables;

createTable
    : CREATE TABLE ifNotExists? tableNameCreate (likeClause copyTrait* | cloning | tableBody)
    | CREATE (temporary | EXTERNAL) TABLE ifNotExists? tableNameCreate tableBody
    | (CREATE OR)? REPLACE TABLE tableNameCreate (cloning | tableBody)
    ;

temporary
    : TEMPORARY
    | TEMP
    ;

tableBody
    : tableLayout (AS? query)?
    ;

tableLayout
    : ('(' tableMember (',' tableMember)* ')')? tableOption_format? tableTrait*
    ;

copyTrait
    : tableOption_format
    | tableOption_storage
    | tableProperties
    ;

tableTrait
    : partitionedBy
    | commentClause
    | tableOption
    | tableOption_storage
    | tableProperties
    | /*@since 3.5*/ OPTIONS '(' property_computed (',' property_computed)* ')'
    | /*@before 3.5*/ OPTIONS properties
    ;

tableOption
    : /*@since 4.0*/ clustering
    | CLUSTERED BY columnList (SORTED BY '(' columnName ASC? (',' columnName ASC?)* ')')? INTO wholeNumber BUCKETS
    | /*@since 4.0*/ defaultCollation
    ;

tableOption_format
    : dataFormat
    ;

tableOption_storage
    : rowLayout
    | fileLayout
    | location
    ;

dataFormat
    : USING dottedName
    ;

clustering
    : CLUSTER BY columnList_nested
    ;

defaultCollation
    : DEFAULT COLLATION identifier
    ;

location
    : LOCATION text
    ;

fileLayout
    : STORED AS (INPUTFORMAT text OUTPUTFORMAT text | identifier)
    ;

rowLayout
    : ROW FORMAT serde
    | ROW FORMAT DELIMITED
      (FIELDS terminator (ESCAPED BY text)?)?
      (COLLECTION ITEMS terminator)?
      (MAP KEYS terminator)?
      (LINES terminator)?
      (NULL DEFINED AS text)?
    ;

serde
    : SERDE text (WITH SERDEPROPERTIES properties)?
    ;

terminator
    : TERMINATED BY text
    ;

commentClause
    : COMMENT text
    ;

partitionedBy
    : PARTITIONED BY '(' partitioner (',' partitioner)* ')'
    ;

partitioner
    : columnDefinition_plain
    | derivedKey
    ;

derivedKey
    : columnName_nested
    | expression_transform
    ;

expression_transform
    : functionCall_transform
    ;

functionCall_transform
    : functionName_transform '(' expression_transformed (',' expression_transformed)* ')'
    ;

functionName_transform
    : identifier
    ;

expression_transformed
    : fixedValue
    | columnReference
    ;

tableProperties
    : TBLPROPERTIES properties
    ;

property
    : (propertyKey '='? | /*@after 3.5*/ propertyKey_joined '=') propertyValue
    ;

property_computed
    : (propertyKey '='? | /*@after 3.5*/ propertyKey_joined '=') propertyValue_computed
    ;

propertyKey
    : dottedName
    | StringLiteral
    | /*@after 3.5*/ parameter
    ;

// Without an equals sign, the second string is the value.
propertyKey_joined
    : StringLiteral StringLiteral+
    ;

propertyValue
    : text
    | IntegerLiteral
    | DecimalLiteral
    | TRUE
    | FALSE
    ;

propertyValue_computed
    : expression
    ;

propertyKeys
    : '(' propertyKey (',' propertyKey)* ')'
    ;

tableMember
    : columnDefinition
    | /*@since 4.1*/ tableRule
    | /*@with NOTEBOOK*/ expectation
    ;

columnDefinition
    : columnNameCreate dataType columnTrait*
    ;

columnDefinition_plain
    : columnNameCreate dataType notNullConstraint? commentClause?
    ;

columnTrait
    : notNullConstraint
    | /*@since 3.4*/ defaultValue
    | commentClause
    | /*@since 3.4*/ generatedColumn
    | /*@since 4.0*/ autoIncrement
    | /*@since 4.1*/ checkConstraint
    | /*@since 4.1*/ primaryKey_column
    | /*@since 4.1*/ uniqueKey_column
    | /*@since 4.1*/ foreignKey_column
    ;

defaultValue
    : DEFAULT expression
    ;

generatedColumn
    : GENERATED ALWAYS AS '(' expression ')'
    ;

autoIncrement
    : GENERATED (ALWAYS | BY DEFAULT) AS IDENTITY ('(' ((START WITH | INCREMENT BY) '-'? wholeNumber)* ')')?
    ;

tableRule
    : checkConstraint
    | primaryKey
    | uniqueKey
    | foreignKey
    ;

checkConstraint
    : ruleLabel? CHECK '(' expression ')' ruleTrust*
    ;

primaryKey
    : ruleLabel? PRIMARY KEY columnList ruleTrust*
    ;

primaryKey_column
    : ruleLabel? PRIMARY KEY ruleTrust*
    ;

uniqueKey
    : ruleLabel? UNIQUE columnList ruleTrust*
    ;

uniqueKey_column
    : ruleLabel? UNIQUE ruleTrust*
    ;

foreignKey
    : ruleLabel? FOREIGN KEY columnList referencesClause ruleTrust*
    ;

foreignKey_column
    : ruleLabel? referencesClause ruleTrust*
    ;

referencesClause
    : REFERENCES tableName columnList?
    ;

ruleLabel
    : CONSTRAINT constraintName
    ;

ruleTrust
    : NOT? ENFORCED
    | RELY
    | NORELY
    ;
