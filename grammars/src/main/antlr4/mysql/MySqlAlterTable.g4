// ALTER TABLE.
parser grammar MySqlAlterTable;

// Work on partitions or on the tablespace cannot be combined with other changes.
alterTable
    : ALTER TABLE tableName
        ( (alterStep (',' alterStep)*)? (partitionedBy | REMOVE PARTITIONING)?
        | (alterManner ',')* (partitionMaintenance | (DISCARD | IMPORT) TABLESPACE | /*@since 8.0*/ SECONDARY_LOAD
        | /*@since 8.0*/ SECONDARY_UNLOAD)
        )
    ;

alterStep
    : tableChange
    | ADD tableKey
    | tableSetting+
    | alterManner
    ;

alterManner
    : algorithmChoice
    | lockChoice
    | validation
    ;

validation
    : (WITH | WITHOUT) VALIDATION
    ;

tableChange
    : ADD COLUMN? (columnDefinition columnPosition? | tableMembers)                                     # addColumn
    | CHANGE COLUMN? (columnName | /*@before 8.0: a qualified column*/ columnName_ofTable) columnDefinition_changed
        columnPosition?                                                                                 # changeColumn
    | MODIFY COLUMN? columnDefinition_changed columnPosition?                                           # changeColumn_modify
    | ALTER COLUMN? (columnName | /*@before 8.0: a qualified column*/ columnName_ofTable) (defaultValue_set | dropDefault
        | /*@since 8.0*/ columnOption_set)                                                              # alterColumn
    | DROP COLUMN? (columnName | /*@before 8.0: a qualified column*/ columnName_ofTable) dropBehavior?  # dropColumn
    | /*@since 8.0*/ RENAME COLUMN columnName TO columnNameCreate                                       # renameColumn
    | DROP (PRIMARY KEY | indexWord (indexName | /*@before 8.0*/ indexName_ofTable))                                                          # dropConstraint_index
    | DROP (FOREIGN KEY | /*@since 8.0*/ CHECK | /*@since 8.0*/ CONSTRAINT) constraintName              # dropConstraint
    | RENAME indexWord (indexName | /*@before 8.0*/ indexName_ofTable)
        TO (indexName | /*@before 8.0*/ indexName_ofTable)                                                           # renameConstraint
    | /*@since 8.0*/ ALTER INDEX indexName visibility                                                   # setIndexVisibility
    | /*@since 8.0*/ ALTER (CHECK | CONSTRAINT) constraintName NOT? ENFORCED                            # setEnforcement
    | RENAME (TO | AS | '=')? tableNameCreate                                                           # renameTo
    | CONVERT TO charsetWords (charsetName | DEFAULT) collation?                                        # convertText
    | ORDER BY columnName_qualified (ASC | DESC)? (',' columnName_qualified (ASC | DESC)?)*             # reorderRows
    | ((ENABLE | DISABLE) KEYS | FORCE | /*@before 8.0*/ UPGRADE PARTITIONING)                          # rebuild
    ;

columnDefinition_changed
    : (columnNameCreate | /*@before 8.0: a qualified column*/ columnNameCreate_qualified) columnTraits
    ;

defaultValue_set
    : SET DEFAULT (signedLiteral | /*@since 8.0: an expression as a default*/ '(' expression ')')
    ;

columnOption_set
    : SET visibility
    ;
