// CREATE TABLE and DROP TABLE: columns, constraints and layout.
parser grammar HiveTables;

tableStatement
    : CREATE TEMPORARY? /*@since 4.0*/ TRANSACTIONAL? EXTERNAL? TABLE ifNotExists? tableNameCreate
        (tableModel /*@since 4.0*/ partitionedBy? storage | definedTable)  # createTable
    | /*@since 4.0*/ CREATE MANAGED TABLE ifNotExists? tableNameCreate
        (tableModel storage | definedTable)                                # createTable_managed
    | DROP TABLE ifExists? tableName PURGE? forReplication?                # dropTable
    ;

tableModel
    : /*@since 4.0*/ LIKE FILE identifier StringLiteral
    | likeClause
    ;

definedTable
    : ('(' tableElement (',' tableElement)* ')')? commentClause? partitionedBy?
        tableOption_buckets? /*@since 4.0*/ tableOption_writeOrder? tableOption_skew? storage (AS query)?
    ;

tableElement
    : columnDefinition
    | (CONSTRAINT constraintName)? tableConstraint
    ;

columnDefinition
    : columnNameCreate dataType /*@since 3.0: a constraint on a column*/ columnConstraint? commentClause?
    ;

columnDefinition_plain
    : columnNameCreate dataType commentClause?
    ;

plainColumns
    : '(' columnDefinition_plain (',' columnDefinition_plain)* ')'
    ;

// Constraints

columnConstraint
    : (CONSTRAINT constraintName)? (
        notNullConstraint
        | defaultValue
        | primaryKey_column
        | uniqueKey_column
        | foreignKey_column
        | checkConstraint | /*@since 3.0 before 4.0: CHECK without brackets*/ checkConstraint_bare
    ) enforcement?
    ;

checkConstraint_bare
    : CHECK expression
    ;

defaultValue
    : DEFAULT expression_default
    ;

expression_default
    : constant
    | functionCall
    | castExpression
    ;

primaryKey_column
    : PRIMARY KEY
    ;

uniqueKey_column
    : UNIQUE
    ;

foreignKey_column
    : referencesClause_column
    ;

referencesClause_column
    : REFERENCES tableName columnList_single
    ;

columnList_single
    : '(' columnName ')'
    ;

tableConstraint
    : (primaryKey | /*@since 3.0*/ uniqueKey | foreignKey | /*@since 3.0*/ checkConstraint
        | /*@since 3.0 before 4.0: CHECK without brackets*/ checkConstraint_bare)
        (enforcement | /*@since 3.0: a key without DISABLE NOVALIDATE*/)
    ;

primaryKey
    : PRIMARY KEY columnList
    ;

uniqueKey
    : UNIQUE columnList
    ;

foreignKey
    : FOREIGN KEY columnList referencesClause
    ;

referencesClause
    : REFERENCES tableName columnList
    ;

enforcement
    : ((enable | disable) (VALIDATE | NOVALIDATE | /*@since 3.0*/) | /*@since 3.0*/ NOT? ENFORCED) (RELY | NORELY)?
    ;

enable
    : ENABLE
    | ENABLED
    ;

disable
    : DISABLE
    | DISABLED
    ;

// Partitions, buckets and skew

partitionedBy
    : PARTITIONED BY ('(' columnDefinition (',' columnDefinition)* ')'
        | /*@since 4.0: PARTITIONED BY without types*/ columnList | /*@since 4.0*/ partitionFields)
    ;

tableOption_buckets
    : CLUSTERED BY columnList (SORTED BY '(' orderedColumns ')')? bucketCount
    ;

bucketCount
    : INTO number BUCKETS
    ;

orderedColumns
    : orderedColumn (',' orderedColumn)*
    ;

orderedColumn
    : columnName (ASC | DESC)? (NULLS (FIRST | LAST))?
    ;

tableOption_skew
    : SKEWED BY columnList ON ('(' constantRow (',' constantRow)* ')' | constantRow) (STORED AS DIRECTORIES)?
    ;

constantRow
    : '(' constants ')'
    ;

constants
    : constant (',' constant)*
    ;
