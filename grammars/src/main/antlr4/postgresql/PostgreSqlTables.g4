// CREATE of tables, views, indexes, sequences and statistics.
parser grammar PostgreSqlTables;

createTable
    : CREATE persistence? TABLE ifNotExists? tableNameCreate (tableLayout | tableFromQuery)
    ;

// CREATE SCHEMA takes no table that is made from a query.
createTable_inSchema
    : CREATE persistence? TABLE ifNotExists? tableNameCreate tableLayout
    ;

createTable_foreign
    : CREATE FOREIGN TABLE ifNotExists? tableNameCreate tableColumns tableOption_server wrapperOptions?
    ;

tableLayout
    : (tableColumns | OF typeName_object refinements?) partitionedBy? tableStorage
    ;

tableFromQuery
    : columnAliases? tableStorage AS (query | executePrepared) withData?
    ;

tableColumns
    : '(' (tableElement (',' tableElement)*)? ')' likeClause_inherits?
    | likeClause_partition refinements? partitionBounds
    ;

persistence
    : (GLOBAL | LOCAL)? (TEMPORARY | TEMP)
    | UNLOGGED
    ;

tableElement
    : columnDefinition
    | tableConstraint
    | likeClause
    ;

likeClause
    : LIKE tableName ((INCLUDING | EXCLUDING) copiedTrait)*
    ;

copiedTrait
    : ALL | COMMENTS | /*@since 14*/ COMPRESSION | CONSTRAINTS | DEFAULTS | GENERATED | IDENTITY | INDEXES | STATISTICS
        | STORAGE
    ;

likeClause_inherits
    : INHERITS '(' tableNames ')'
    ;

likeClause_partition
    : PARTITION OF tableName
    ;

// What a table adds to the columns that it takes from a type or a parent.
refinements
    : '(' refinement (',' refinement)* ')'
    ;

refinement
    : alterColumn_inherited
    | tableConstraint
    ;

alterColumn_inherited
    : columnName (WITH OPTIONS)? columnTrait*
    ;

partitionBounds
    : DEFAULT
    | FOR VALUES IN '(' expressions ')'
    | FOR VALUES FROM '(' expressions ')' TO '(' expressions ')'
    | FOR VALUES WITH '(' (MODULUS IntegerLiteral ',' REMAINDER | REMAINDER IntegerLiteral ',' MODULUS)
        IntegerLiteral ')'
    ;

partitionedBy
    : PARTITION BY (RANGE | LIST | HASH | QuotedName) '(' partitionKey (',' partitionKey)* ')'
    ;

partitionKey
    : keyValue collation? dottedName?
    ;

tableStorage
    : tableOption_method? (WITH properties | WITHOUT OIDS)? tableOption_commit? tableOption_tablespace?
    ;

tableOption_method
    : USING identifier
    ;

tableOption_commit
    : ON COMMIT ((PRESERVE | DELETE) ROWS | DROP)
    ;

tableOption_tablespace
    : TABLESPACE identifier
    ;

tableOption_server
    : SERVER identifier
    ;

withData
    : WITH NO? DATA
    ;

createView
    : CREATE orReplace? persistence? (VIEW viewNameCreate columnAliases? | RECURSIVE VIEW viewNameCreate columnAliases)
        (WITH properties)? AS query (WITH (CASCADED | LOCAL)? CHECK OPTION)?
    ;

createView_materialized
    : CREATE UNLOGGED? MATERIALIZED VIEW ifNotExists? viewNameCreate columnAliases? tableOption_method?
        (WITH properties)? tableOption_tablespace? AS query withData?
    ;

createIndex
    : CREATE UNIQUE? INDEX CONCURRENTLY? (ifNotExists? indexName)? ON tableScope (USING identifier)? keyParts
        (INCLUDE '(' keyColumn (',' keyColumn)* ')')? /*@since 15*/ nullsDistinct? (WITH properties)?
        (TABLESPACE identifier)?
        whereClause?
    ;

keyParts
    : '(' keyPart (',' keyPart)* ')'
    ;

keyPart
    : keyColumn
    ;

keyColumn
    : keyValue collation? (dottedName properties?)? (ASC | DESC)? nullsPlace?
    ;

keyValue
    : columnName
    | expression_call
    | '(' expression ')'
    ;

createSequence
    : CREATE persistence? SEQUENCE ifNotExists? dottedName sequenceOption*
    ;

sequenceOption
    : AS dataType_scalar
    | (INCREMENT BY? | START WITH? | MINVALUE | MAXVALUE | CACHE) signedNumber
    | NO (MINVALUE | MAXVALUE | CYCLE)
    | CYCLE
    | /*@since 15*/ LOGGED
    | /*@since 15*/ UNLOGGED
    | OWNED BY (NONE | qualifiedColumn)
    | SEQUENCE NAME dottedName
    | sequenceRestart
    ;

sequenceRestart
    : RESTART (WITH? signedNumber)?
    ;

createStatistics
    : CREATE STATISTICS (ifNotExists? dottedName | /*@since 16: statistics without a name*/) ('(' identifiers ')')? ON
        (/*@since 14*/ keyValue (',' keyValue)* | /*@before 14*/ expressions) fromClause
    ;
