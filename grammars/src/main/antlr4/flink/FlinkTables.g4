// Tables, materialized tables and views.
parser grammar FlinkTables;

tableStatement
    : createTable
    | /*@since 1.18*/ createTable_replace
    | alterTable
    | dropTable
    | analyzeTable
    ;

// The parser takes OR REPLACE and TEMPORARY before every kind of object.
creation
    : CREATE orReplace? TEMPORARY?
    ;

createTable
    : creation TABLE ifNotExists? tableNameCreate
      (tableElements? tableLayout (likeClause | AS query)? | /*@since 2.0: column names without types*/ columnAliases
        tableLayout AS query)
    ;

createTable_replace
    : REPLACE TEMPORARY? TABLE ifNotExists? tableNameCreate
        (tableElements | /*@since 2.0: column names without types*/ columnAliases)? tableLayout AS query
    ;

tableElements
    : '(' tableElement (',' tableElement)* ')'
    ;

tableElement
    : columnDefinition
    | tableRule
    ;

tableRule
    : primaryKey
    | uniqueKey
    | watermark
    ;

columnDefinition
    : columnNameCreate generatedColumn commentClause?
    | (/*@since 1.17: a nested column*/ columnNameCreate_nested | /*@before 1.17*/ columnNameCreate) declaredType
        nullability? (columnOption | primaryKey_column | uniqueKey_column)? commentClause?
    ;

generatedColumn
    : AS expression
    ;

columnOption
    : METADATA (FROM text)? VIRTUAL?
    ;

primaryKey
    : constraintLabel? PRIMARY KEY columnList enforcement?
    ;

primaryKey_column
    : constraintLabel? PRIMARY KEY enforcement?
    ;

uniqueKey
    : constraintLabel? UNIQUE columnList enforcement?
    ;

uniqueKey_column
    : constraintLabel? UNIQUE enforcement?
    ;

constraintLabel
    : CONSTRAINT constraintName
    ;

enforcement
    : NOT? ENFORCED
    ;

watermark
    : WATERMARK FOR columnName_nested AS expression
    ;

tableLayout
    : commentClause? /*@since 1.20*/ tableOption? partitionedBy? withProperties?
    ;

tableOption
    : DISTRIBUTED bucketing
    ;

bucketing
    : BY (HASH | RANGE)? columnList bucketCount?
    | bucketCount
    ;

bucketCount
    : INTO IntegerLiteral BUCKETS
    ;

partitionedBy
    : PARTITIONED BY '(' columnName (',' columnName)* ')'
    ;

withProperties
    : WITH properties
    ;

properties
    : '(' (property (',' property)*)? ')'
    ;

propertyKey
    : text
    ;

propertyValue
    : text
    ;

likeClause
    : LIKE tableName ('(' inheritance+ ')')?
    ;

inheritance
    : (INCLUDING | EXCLUDING | OVERWRITING)
      (ALL | CONSTRAINTS | /*@since 1.20*/ DISTRIBUTION | GENERATED | METADATA | OPTIONS | PARTITIONS | WATERMARKS)
    ;

alterTable
    : ALTER TABLE /*@since 1.17*/ ifExists? tableName (renameTo | /*@since 1.17*/ renameColumn | schemaChange
        | propertyChange | /*@since 1.18*/ partitionChange
        | /*@before 2.0: ALTER TABLE … COMPACT*/ partitionSpec? COMPACT)
    ;

renameColumn
    : RENAME columnName_nested TO columnNameCreate_nested
    ;

schemaChange
    : ADD (addition | '(' addition (',' addition)* ')')
    | MODIFY (modification | '(' modification (',' modification)* ')')
    | /*@since 1.20*/ (ADD | MODIFY) tableOption_distribution
    | /*@since 1.17*/ DROP (dropColumn | '(' dropColumn (',' dropColumn)* ')' | WATERMARK | DISTRIBUTION)
    | dropConstraint
    ;

addition
    : addColumn
    | tableRule
    ;

addColumn
    : columnDefinition columnPosition?
    ;

modification
    : changeColumn
    | tableRule
    ;

changeColumn
    : columnDefinition columnPosition?
    ;

columnPosition
    : FIRST
    | AFTER columnName_nested
    ;

tableOption_distribution
    : DISTRIBUTION bucketing
    ;

dropColumn
    : columnName_nested
    ;

dropConstraint
    : DROP (/*@since 1.17*/ PRIMARY KEY | CONSTRAINT constraintName)
    ;

propertyChange
    : SET properties
    | unsetProperties
    ;

unsetProperties
    : RESET '(' (propertyKey (',' propertyKey)*)? ')'
    ;

partitionChange
    : ADD ifNotExists? addedPartition+
    | DROP ifExists? partitionSpec (',' partitionSpec)*
    ;

addedPartition
    : partitionSpec withProperties?
    ;

dropTable
    : DROP TEMPORARY? TABLE ifExists? tableName
    ;

analyzeTable
    : ANALYZE TABLE tableName partitionSpec_analyzed? COMPUTE STATISTICS
      (FOR (ALL COLUMNS | COLUMNS columnName (',' columnName)*))?
    ;

partitionSpec_analyzed
    : PARTITION '(' partitionValue_analyzed (',' partitionValue_analyzed)* ')'
    ;

partitionValue_analyzed
    : columnName ('=' constant)?
    ;

// Materialized tables

materializedTableStatement
    : CREATE (/*@after 1.20*/ OR ALTER)? MATERIALIZED TABLE viewNameCreate (tableElements | /*@after 1.20*/ columnAliases)?
        tableLayout
      /*@after 1.20*/ startMode? freshness? refreshMode? AS query  # createView_materialized
    | ALTER MATERIALIZED TABLE viewName materializedTableChange    # alterView_materialized
    | DROP MATERIALIZED TABLE ifExists? viewName                   # dropView_materialized
    ;

materializedTableChange
    : SUSPEND
    | RESUME withProperties?
    | REFRESH partitionSpec?
    | SET (freshness | refreshMode)
    | /*@since 2.0*/ AS query
    | /*@after 1.20*/ schemaChange
    | propertyChange
    ;

startMode
    : START_MODE '=' startingPoint
    ;

startingPoint
    : FROM_BEGINNING
    | RESUME_OR_FROM_BEGINNING
    | (FROM_NOW | RESUME_OR_FROM_NOW) ('(' duration ')')?
    | (FROM_TIMESTAMP | RESUME_OR_FROM_TIMESTAMP) '(' timestampText ')'
    ;

freshness
    : FRESHNESS '=' duration
    ;

duration
    : literal_interval
    | '(' duration ')'
    ;

refreshMode
    : REFRESH_MODE '=' (CONTINUOUS | FULL)
    ;

// Views

viewStatement
    : creation VIEW ifNotExists? viewNameCreate columnAliases? commentClause? AS query # createView
    | ALTER VIEW viewName (renameTo_view | AS query)                                # alterView
    | DROP TEMPORARY? VIEW ifExists? viewName                                       # dropView
    ;
