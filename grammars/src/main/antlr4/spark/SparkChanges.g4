// Statements that change data.
parser grammar SparkChanges;

dataChange
    : insertStatement
    | updateStatement
    | deleteStatement
    | mergeStatement
    ;

insertStatement
    : insertInto targetTable /*@since 4.0*/ readOptions?
      (partitionSpec columnMatching? insertSource | columnMatching? (insertSource | /*@since 3.4*/ byCondition))
    | /*@after 3.5*/ insertInto targetTable_renamed readOptions? columnMatching? byCondition
    | /*@after 3.5*/ insertInto targetTable_aliased readOptions? byKeys insertSource
    | overwriting insertSource
    ;

insertInto
    : INSERT /*@after 3.5*/ schemaEvolution? INTO TABLE?
    ;

overwriting
    : INSERT /*@after 3.5*/ schemaEvolution? OVERWRITE TABLE? targetTable /*@since 4.0*/ readOptions?
        (partitionSpec ifNotExists?)? columnMatching?
    | INSERT OVERWRITE LOCAL? DIRECTORY (text rowLayout? fileLayout? | text? dataFormat (OPTIONS properties)?)
    ;

insertSource
    : query_unbracketed
    | enclosedQuery (/*@after 3.5*/ sourceAlias | setOperation_tight_tail? setOperation_tail? query_tail)
    ;

enclosedQuery
    : '(' query ')'
    ;

sourceAlias
    : AS? (tableAlias_free | tableAlias_clause) columnAliases?
    ;

byKeys
    : (BY NAME)? REPLACE USING columnList
    ;

byCondition
    : replacedRows (query_unbracketed | enclosedOnce (/*@after 3.5*/ sourceAlias
        | setOperation_tight_tail? setOperation_tail? query_tail))
    ;

replacedRows
    : REPLACE (WHERE | /*@after 3.5*/ ON) expression_replacing
    ;

// A bracketed query follows this condition. If one could follow every expression, then EXISTS (SELECT …) and
// f((SELECT …)) would each be read to their end, to rule out a column called exists or f.
expression_replacing
    : replacingCondition
    ;

replacingCondition
    : (NOT | '!') replacingCondition             # notExpression_replacing
    | replacingCondition AND replacingCondition  # andExpression_replacing
    | replacingCondition OR replacingCondition   # orExpression_replacing
    | EXISTS subquery                            # predicate_replacing
    | predicate                                  # replacingPredicate
    ;

enclosedOnce
    : '(' query_unbracketed ')'
    ;

query_unbracketed
    : (withClause rowProducer | unbracketedProducer) setOperation_tight_tail? setOperation_tail? queryEnd
    ;

unbracketedProducer
    : selectOrTable
    | simpleSelect_fromFirst
    | valuesClause
    ;

multiInsert_tail
    : insertStatement_branch+
    ;

insertStatement_branch
    : insertInto targetTable /*@since 4.0*/ readOptions? (partitionSpec columnMatching?
        | columnMatching? /*@since 3.4*/ replacedRows? | /*@after 3.5*/ byKeys)
      query_branch
    | overwriting query_branch
    ;

query_branch
    : simpleSelect_branch resultShaping
    ;

simpleSelect_branch
    : selection
    ;

schemaEvolution
    : WITH SCHEMA EVOLUTION
    ;

columnMatching
    : /*@since 3.5*/ BY NAME
    | columnList
    ;

targetTable_renamed
    : tableName AS? tableAlias
    ;

targetTable_aliased
    : tableName plainAliasing
    ;

plainAliasing
    : AS? tableAlias_free
    | AS tableAlias_clause
    |
    | tableAlias_clause
    ;

partitionValue
    : columnName ('=' fixedValue)?
    ;

updateStatement
    : UPDATE targetTable_aliased /*@after 3.5*/ readOptions? SET assignments whereClause?
    ;

assignment
    : columnName_nested '=' storedValue
    ;

deleteStatement
    : DELETE FROM targetTable_aliased /*@after 3.5*/ readOptions? whereClause?
    ;

// The three kinds of WHEN come in this order, and at least one is there.
mergeStatement
    : MERGE /*@since 4.0*/ schemaEvolution? INTO targetTable_aliased /*@after 3.5*/ readOptions? USING tableSource_merged
        ON expression (
        mergeAction_matched+ mergeAction_new* mergeAction_gone*
        | mergeAction_new+ mergeAction_gone*
        | mergeAction_gone+
      )
    ;

tableSource_merged
    : (tableName /*@since 4.0*/ readOptions? | '(' query ')') plainAliasing
    ;

mergeAction_matched
    : WHEN MATCHED (AND expression)? THEN (UPDATE SET (allColumns_merged | assignments) | DELETE)
    ;

mergeAction_new
    : WHEN (NOT | '!') MATCHED (/*@since 3.4*/ BY TARGET)? (AND expression)?
      THEN INSERT (allColumns_merged | columnList_nested VALUES valuesRow_merged)
    ;

mergeAction_gone
    : /*@since 3.4: WHEN NOT MATCHED BY SOURCE*/ WHEN (NOT | '!') MATCHED BY SOURCE (AND expression)? THEN
        (UPDATE SET assignments | DELETE)
    ;

allColumns_merged
    : '*'
    ;

valuesRow_merged
    : '(' storedValue (',' storedValue)* ')'
    ;

truncateStatement
    : TRUNCATE TABLE targetTable partitionSpec?
    ;

loadStatement
    : LOAD DATA LOCAL? INPATH text OVERWRITE? INTO TABLE targetTable partitionSpec?
    ;
