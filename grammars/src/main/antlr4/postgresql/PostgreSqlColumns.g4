// The columns and constraints of a table.
parser grammar PostgreSqlColumns;

columnDefinition
    : columnNameCreate dataType /*@since 16*/ columnOption_storage? /*@since 14*/ columnOption_compression?
        columnOption_wrapper? columnTrait*
    ;

columnOption_storage
    : STORAGE (identifier | /*@since 16*/ DEFAULT)
    ;

columnOption_compression
    : COMPRESSION (identifier | DEFAULT)
    ;

columnOption_wrapper
    : wrapperOptions
    ;

columnOption_collation
    : collation
    ;

columnTrait
    : (CONSTRAINT constraintName)? columnRule
    | constraintTiming
    | /*@since 18*/ NOT? ENFORCED
    | columnOption_collation
    ;

columnRule
    : notNullConstraint
    | nullConstraint
    | defaultValue
    | autoIncrement
    | generatedColumn
    | checkConstraint (NO INHERIT)?
    | primaryKey_column
    | uniqueKey_column
    | foreignKey_column
    ;

notNullConstraint
    : NOT NULL (/*@since 18*/ NO INHERIT)?
    ;

defaultValue
    : DEFAULT expression_narrow
    ;

autoIncrement
    : GENERATED (ALWAYS | BY DEFAULT) AS IDENTITY ('(' sequenceOption+ ')')?
    ;

generatedColumn
    : GENERATED ALWAYS AS '(' expression ')' (STORED | /*@since 18*/ VIRTUAL
        | /*@since 18: a generated column without STORED*/)
    ;

primaryKey_column
    : PRIMARY KEY keyStorage
    ;

uniqueKey_column
    : UNIQUE /*@since 15*/ nullsDistinct? keyStorage
    ;

foreignKey_column
    : referencesClause_column
    ;

referencesClause_column
    : REFERENCES tableName columnList? referenceRules
    ;

tableConstraint
    : (CONSTRAINT constraintName)?
        (checkConstraint | /*@since 18*/ notNullConstraint_table | primaryKey | uniqueKey | foreignKey
        | exclusionConstraint)
        constraintTrait*
    ;

constraintTrait
    : constraintTiming
    | /*@since 18*/ NOT? ENFORCED
    | NOT VALID
    | NO INHERIT
    ;

constraintTiming
    : NOT? DEFERRABLE
    | INITIALLY (DEFERRED | IMMEDIATE)
    ;

notNullConstraint_table
    : NOT NULL columnName
    ;

primaryKey
    : PRIMARY KEY (columnList_key coveredColumns? keyStorage | USING INDEX indexName)
    ;

uniqueKey
    : UNIQUE ((/*@since 15*/ nullsDistinct)? columnList_key coveredColumns? keyStorage | USING INDEX indexName)
    ;

columnList_key
    : '(' columnNames (/*@since 18*/ WITHOUT OVERLAPS)? ')'
    ;

// No columnList, as these columns are no part of the key.
coveredColumns
    : INCLUDE '(' columnNames ')'
    ;

nullsDistinct
    : NULLS NOT? DISTINCT
    ;

keyStorage
    : (WITH attributeList)? (USING INDEX TABLESPACE identifier)?
    ;

foreignKey
    : FOREIGN KEY columnList_period referencesClause
    ;

referencesClause
    : REFERENCES tableName columnList_period? referenceRules
    ;

columnList_period
    : '(' columnName (',' columnName)* (/*@since 18: PERIOD in a foreign key*/ ',' PERIOD columnName)? ')'
    ;

referenceRules
    : (MATCH (FULL | PARTIAL | SIMPLE))?
        ( ON DELETE referenceAction (ON UPDATE referenceAction)?
        | ON UPDATE referenceAction (ON DELETE referenceAction)?
        )?
    ;

referenceAction
    : NO ACTION
    | RESTRICT
    | CASCADE
    | SET (NULL | DEFAULT) (/*@since 15: a column list for SET NULL or SET DEFAULT*/ '(' columnNames ')')?
    ;

exclusionConstraint
    : EXCLUDE (USING identifier)? '(' exclusion (',' exclusion)* ')' coveredColumns? keyStorage
        (WHERE '(' expression ')')?
    ;

exclusion
    : keyPart WITH (operatorName | OPERATOR '(' operatorName ')')
    ;
