// ALTER of tables, views, indexes and sequences. The engine's parser takes the same actions for all four.
parser grammar PostgreSqlAlterTables;

alterTable
    : ALTER TABLE ifExists? tableScope
        (tableActions | renameTo | renameTo_schema | renameColumn | renameConstraint | partitionChange)
    | ALTER FOREIGN TABLE ifExists? tableScope (tableActions | renameTo | renameTo_schema | renameColumn)
    ;

alterView
    : ALTER MATERIALIZED? VIEW ifExists? viewName (tableActions | renameTo_view | renameTo_schema | renameColumn)
    | ALTER MATERIALIZED VIEW viewName extensionDependence
    ;

alterIndex
    : ALTER INDEX ifExists? indexName_qualified (tableActions | RENAME TO indexName)
    | ALTER INDEX indexName_qualified (ATTACH PARTITION indexName_qualified | extensionDependence)
    ;

alterSequence
    : ALTER SEQUENCE ifExists? dottedName (sequenceOption+ | tableActions | nameChange | schemaChange)
    ;

alterStatistics
    : ALTER STATISTICS ifExists? dottedName statisticsTarget
    | ALTER STATISTICS dottedName identityChange
    ;

moveToTablespace
    : ALTER (TABLE | INDEX | MATERIALIZED VIEW) ALL IN TABLESPACE identifier (OWNED BY roleNames)?
        SET TABLESPACE identifier NOWAIT?
    ;

renameTo
    : RENAME TO tableNameCreate_renamed
    ;

renameTo_view
    : RENAME TO viewNameCreate_renamed
    ;

renameTo_schema
    : SET SCHEMA databaseName
    ;

renameColumn
    : RENAME COLUMN? columnName TO columnNameCreate
    ;

renameConstraint
    : RENAME CONSTRAINT constraintName TO constraintName
    ;

partitionChange
    : ATTACH PARTITION tableName partitionBounds
    | DETACH PARTITION tableName (/*@since 14*/ CONCURRENTLY | /*@since 14*/ FINALIZE)?
    ;

tableActions
    : tableAction (',' tableAction)*
    ;

tableAction
    : addColumn
    | dropColumn
    | alterColumn
    | ALTER COLUMN? IntegerLiteral statisticsTarget
    | ADD tableConstraint
    | ALTER CONSTRAINT constraintName (/*@since 18*/ INHERIT | constraintTrait*)
    | VALIDATE CONSTRAINT constraintName
    | dropConstraint
    | (ENABLE | DISABLE) (TRIGGER (identifier | ALL | USER) | RULE identifier)
    | ENABLE (REPLICA | ALWAYS) (TRIGGER | RULE) identifier
    | (ENABLE | DISABLE | NO? FORCE) ROW LEVEL SECURITY
    | CLUSTER ON indexName
    | SET WITHOUT (CLUSTER | OIDS)
    | SET (tableOption_set | properties)
    | unsetProperties
    | NO? INHERIT tableName
    | OF typeName_object
    | NOT OF
    | REPLICA IDENTITY (DEFAULT | FULL | NOTHING | USING INDEX indexName)
    | ownerChange
    | wrapperOptionChanges
    ;

tableOption_set
    : /*@since 15*/ ACCESS METHOD (identifier | /*@since 17*/ DEFAULT)
    | TABLESPACE identifier
    | LOGGED
    | UNLOGGED
    ;

unsetProperties
    : RESET '(' propertyKey ('=' propertyValue)? (',' propertyKey ('=' propertyValue)?)* ')'
    ;

addColumn
    : ADD COLUMN? ifNotExists? columnDefinition
    ;

dropColumn
    : DROP COLUMN? ifExists? columnName dependents?
    ;

dropConstraint
    : DROP CONSTRAINT ifExists? constraintName dependents?
    ;

alterColumn
    : ALTER COLUMN? columnName columnChange
    ;

columnChange
    : (SET DATA)? TYPE dataType columnOption_collation? (USING expression)?
    | defaultValue_set
    | dropDefault
    | notNullConstraint_set
    | nullConstraint_drop
    | /*@since 17*/ generatedColumn_set
    | ADD autoIncrement
    | DROP (EXPRESSION | IDENTITY) ifExists?
    | (SET (GENERATED (ALWAYS | BY DEFAULT) | sequenceOption) | sequenceRestart)+
    | SET (columnOption_storage | /*@since 14*/ columnOption_compression)
    | columnOption_tuning
    ;

columnOption_tuning
    : statisticsTarget
    | (SET | RESET) properties
    | wrapperOptionChanges
    ;

notNullConstraint_set
    : SET NOT NULL
    ;

nullConstraint_drop
    : DROP NOT NULL
    ;

generatedColumn_set
    : SET EXPRESSION AS '(' expression ')'
    ;

statisticsTarget
    : SET STATISTICS (signedInteger | /*@since 17*/ DEFAULT)
    ;
