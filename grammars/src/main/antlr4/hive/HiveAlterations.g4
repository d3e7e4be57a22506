// ALTER TABLE. The actions of Iceberg tables are in HiveIceberg.
parser grammar HiveAlterations;

alterTable
    : ALTER TABLE tableName (tableAction | partitionSpec? tableOrPartitionAction)
    ;

tableAction
    : renameTo
    | SET tableProperties
    | unsetProperties
    | /*@since 3.0*/ SET OWNER principal
    | ADD CONSTRAINT constraintName tableConstraint
    | dropConstraint
    | addPartitions
    | dropPartitions
    | (TOUCH | ARCHIVE | UNARCHIVE) partitionSpec*
    | EXCHANGE partitionSpec WITH TABLE tableName
    | PARTITION COLUMN '(' alterColumn ')'
    | tableOption_skew
    | NOT (SKEWED | STORED AS DIRECTORIES)
    | /*@since 4.0*/ CONVERT TO identifier tableProperties?
    | /*@since 4.0*/ icebergAction
    ;

tableOrPartitionAction
    : columnAction dropBehavior?
    | RENAME TO partitionSpec
    | SET (tableOption_newFormat | tableOption_location | serde | SERDEPROPERTIES properties)
    | /*@since 4.0*/ UNSET SERDEPROPERTIES properties
    | SET SKEWED LOCATION '(' skewedLocation (',' skewedLocation)* ')'
    | tableOption_buckets
    | bucketCount
    | NOT (CLUSTERED | SORTED)
    | UPDATE STATISTICS (SET properties | FOR COLUMN? columnName SET properties (COMMENT StringLiteral)?)
    | CONCATENATE
    | COMPACT StringLiteral compactionOptions
    ;

columnAction
    : ADD COLUMNS plainColumns                                    # addColumn
    | REPLACE COLUMNS plainColumns                                # replaceColumns
    | CHANGE COLUMN? columnName columnDefinition columnPosition?  # changeColumn
    | /*@since 4.1*/ DROP COLUMN ifExists? columnName             # dropColumn
    | /*@since 3.0*/ UPDATE COLUMNS                               # syncColumns
    ;

alterColumn
    : columnName dataType commentClause?
    ;

dropBehavior
    : CASCADE
    | RESTRICT
    ;

unsetProperties
    : UNSET TBLPROPERTIES ifExists? properties
    ;

dropConstraint
    : DROP CONSTRAINT constraintName
    ;

addPartitions
    : ADD ifNotExists? (partitionSpec location?)+
    ;

dropPartitions
    : DROP ifExists? PARTITION partitionFilter (',' PARTITION partitionFilter)* PURGE? forReplication?
    ;

partitionFilter
    : '(' partitionCondition (',' partitionCondition)* ')'
    ;

partitionCondition
    : partitionField ('=' | '<>' | '<' | '<=' | '>' | '>=' | /*@since 4.0*/ LIKE) constant
    ;

tableOption_newFormat
    : FILEFORMAT (formatClasses SERDE StringLiteral driverClasses? | identifier)
    ;

skewedLocation
    : (constant | constantRow) '=' StringLiteral
    ;

compactionOptions
    : (/*@since 4.0*/ CLUSTERED bucketCount)? (AND WAIT)? /*@since 4.0*/ compactionPool?
        (WITH OVERWRITE TBLPROPERTIES properties)?
        /*@since 4.0*/ whereClause? /*@since 4.0*/ orderByClause?
    ;

compactionPool
    : POOL StringLiteral
    ;
