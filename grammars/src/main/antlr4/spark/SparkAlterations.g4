// ALTER TABLE.
parser grammar SparkAlterations;

alterTable
    : ALTER TABLE tableName (columnChange | partitionChange | tableChange | icebergChange | deltaChange)
    ;

tableChange
    : renameTo
    | /*@since 4.1*/ ADD tableRule
    | /*@before 4.0*/ ADD checkConstraint_delta
    | dropConstraint
    | SET tableProperties
    | unsetProperties
    | tableOption_altered
    ;

renameTo
    : RENAME TO tableNameCreate_spelled
    ;

dropConstraint
    : DROP CONSTRAINT ifExists? constraintName (/*@since 4.1*/ RESTRICT | /*@since 4.1*/ CASCADE)?
    ;

unsetProperties
    : UNSET TBLPROPERTIES ifExists? propertyKeys
    ;

tableOption_altered
    : /*@since 4.0*/ clustering
    | /*@since 4.0*/ CLUSTER BY NONE
    | /*@since 4.0*/ defaultCollation
    | SET storageChange
    ;

storageChange
    : serde
    | SERDEPROPERTIES properties
    | location
    ;

partitionChange
    : ADD ifNotExists? (partitionSpec location?)+
    | DROP ifExists? partitionSpec (',' partitionSpec)* PURGE?
    | partitionSpec (RENAME TO partitionSpec | SET storageChange)
    | RECOVER PARTITIONS
    ;

columnChange
    : ADD (COLUMN | COLUMNS) ('(' addColumn (',' addColumn)* ')' | addColumn (',' addColumn)*)
    | DROP (COLUMN | COLUMNS) ifExists? ('(' dropColumn (',' dropColumn)* ')' | dropColumn (',' dropColumn)*)
    | (ALTER | CHANGE) COLUMN? alterColumn (/*@since 4.0: a list of changed columns*/ ',' alterColumn)*
    | changeColumn
    | renameColumn
    | replaceColumns
    ;

addColumn
    : columnDefinition_added
    ;

columnDefinition_added
    : columnNameCreate_nested dataType (notNullConstraint | /*@since 3.4*/ defaultValue | commentClause | columnPosition)*
    ;

dropColumn
    : columnName_nested
    ;

alterColumn
    : columnName_nested (
        TYPE dataType
        | commentClause
        | columnPosition
        | notNullConstraint_set
        | nullConstraint
        | /*@since 3.4*/ defaultValue_set
        | /*@since 3.4*/ dropDefault
      )
    ;

notNullConstraint_set
    : SET (NOT | '!') NULL
    ;

nullConstraint
    : DROP (NOT | '!') NULL
    ;

changeColumn
    : CHANGE COLUMN? columnName_nested columnDefinition_plain columnPosition?
    ;

renameColumn
    : RENAME COLUMN columnName_nested TO columnNameCreate
    ;

replaceColumns
    : REPLACE COLUMNS '(' columnDefinition_plain (',' columnDefinition_plain)* ')'
    ;
