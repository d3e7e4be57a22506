// Views, databases, functions and indexes, and DROP and COMMENT for every kind of object.
parser grammar SparkDefinitions;

createView
    : CREATE orReplace? VIEW ifNotExists? viewNameCreate columnAliases_commented? viewNote*
        (queryBody | /*@after 3.5*/ metricBody)
    | CREATE orReplace? GLOBAL? temporary VIEW ifNotExists? viewNameCreate columnAliases_commented? viewNote* queryBody
    | CREATE orReplace? GLOBAL? temporary VIEW viewNameCreate
      ('(' columnDefinition_plain (',' columnDefinition_plain)* ')')? dataFormat (OPTIONS properties)?
    | /*@since 4.1*/ CREATE MATERIALIZED VIEW ifNotExists? viewNameCreate tableLayout AS query
    ;

columnAliases_commented
    : '(' columnAlias (COMMENT text)? (',' columnAlias (COMMENT text)?)* ')'
    ;

viewNote
    : commentClause
    | tableProperties
    ;

queryBody
    : (/*@since 4.0*/ (schemaPolicy | defaultCollation) viewNote*)* AS query
    ;

metricBody
    : ((WITH METRICS | LANGUAGE identifier) viewNote*)+ AS DollarString
    ;

schemaPolicy
    : WITH SCHEMA (BINDING | COMPENSATION | TYPE? EVOLUTION)
    ;

alterView
    : ALTER VIEW viewName (renameTo_view | SET tableProperties | unsetProperties | /*@since 4.0*/ schemaPolicy | AS? query)
    ;

renameTo_view
    : RENAME TO viewNameCreate_spelled
    ;

databaseWord
    : DATABASE
    | SCHEMA
    | NAMESPACE
    ;

createDatabase
    : CREATE databaseWord ifNotExists? databaseNameCreate
      (commentClause | location | /*@after 3.5*/ defaultCollation | WITH (DBPROPERTIES | PROPERTIES) properties)*
    ;

alterDatabase
    : ALTER databaseWord databaseName (
        SET (location | (DBPROPERTIES | PROPERTIES) properties)
        | /*@since 4.0*/ UNSET (DBPROPERTIES | PROPERTIES) propertyKeys
        | /*@after 3.5*/ defaultCollation
      )
    ;

createFunction
    : CREATE orReplace? temporary? FUNCTION ifNotExists? functionNameCreate
        (classBody | /*@since 4.0: a function written in SQL*/ sqlBody)
    ;

classBody
    : AS text (USING (JAR | FILE | ARCHIVE) text (',' (JAR | FILE | ARCHIVE) text)*)?
    ;

sqlBody
    : '(' (functionInput (',' functionInput)*)? ')' (RETURNS functionResult)? functionTrait* RETURN (query | expression)
    ;

functionInput
    : variableName_input dataType (notNullConstraint | defaultValue | commentClause)*
    ;

variableName_input
    : identifier
    ;

functionResult
    : dataType
    | TABLE ('(' typedOutput (',' typedOutput)* ')')?
    ;

functionTrait
    : LANGUAGE SQL
    | NOT? DETERMINISTIC
    | CONTAINS SQL
    | READS SQL DATA
    | CALLED ON NULL INPUT
    | SQL SECURITY DEFINER
    | commentClause
    | defaultCollation
    ;

createIndex
    : CREATE INDEX ifNotExists? indexName ON TABLE? tableName (USING identifier)?
      '(' keyPart (',' keyPart)* ')' (OPTIONS properties)?
    ;

keyPart
    : columnName_nested (OPTIONS properties)?
    ;

dropStatement
    : DROP TABLE ifExists? tableName PURGE?                              # dropTable
    | DROP VIEW ifExists? viewName                                       # dropView
    | DROP databaseWord ifExists? databaseName (RESTRICT | CASCADE)?     # dropDatabase
    | DROP INDEX ifExists? indexName ON TABLE? tableName                 # dropIndex
    | DROP temporary? FUNCTION ifExists? functionName                    # dropFunction
    | /*@since 4.0*/ DROP temporary variableWord ifExists? variableName  # dropVariable
    ;

commentStatement
    : COMMENT ON (databaseWord databaseName | TABLE tableName | /*@after 3.5*/ COLUMN columnName_nested) remark
    | /*@after 3.5*/ COMMENT ON TABLE tableName COLUMN '(' columnName_nested remark (',' columnName_nested remark)* ')'
    ;

remark
    : IS (text | NULL)
    ;
