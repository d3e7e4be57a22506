// Tables, with their columns, keys and options, and indexes.
parser grammar MySqlTables;

tableDefinition
    : CREATE TEMPORARY? TABLE ifNotExists? tableNameCreate (likeClause | '(' likeClause ')' | tableLayout) # createTable
    | RENAME tableWord tableName TO tableNameCreate (',' tableName TO tableNameCreate)*                    # renameTable
    | DROP TEMPORARY? tableWord ifExists? tableNames dropBehavior?                                         # dropTable
    | CREATE UNIQUE? INDEX indexName indexMethod? ON tableName keyParts orderedIndexOption* onlineOptions? # createIndex
    | CREATE FULLTEXT INDEX indexName ON tableName keyParts fulltextOption* onlineOptions?                 # createIndex_fulltext
    | CREATE SPATIAL INDEX indexName ON tableName keyParts indexOption* onlineOptions?                     # createIndex_spatial
    | DROP INDEX indexName ON tableName onlineOptions?                                                     # dropIndex
    ;

tableLayout
    : tableMembers? (tableSetting (','? tableSetting)*)? partitionedBy? ((IGNORE | REPLACE)? AS? query)?
    ;

tableMembers
    : '(' (columnDefinition | tableKey) (',' (columnDefinition | tableKey))* ')'
    ;

dropBehavior
    : RESTRICT
    | CASCADE
    ;

onlineOptions
    : algorithmChoice lockChoice?
    | lockChoice algorithmChoice?
    ;

algorithmChoice
    : ALGORITHM becomes? (DEFAULT | /*@since 8.0*/ INSTANT | INPLACE | COPY)
    ;

lockChoice
    : LOCK becomes? (DEFAULT | NONE | SHARED | EXCLUSIVE)
    ;

// Columns

columnDefinition
    : (columnNameCreate | /*@before 8.0: a qualified column*/ columnNameCreate_qualified) columnTraits foreignKey_column?
    ;

columnTraits
    : dataType (columnOption_collation? generatedColumn)? columnTrait*
    ;

columnTrait
    : notNullConstraint
    | nullConstraint
    | defaultValue
    | autoIncrement
    | primaryKey_column
    | uniqueKey_column
    | checkConstraint
    | commentClause
    | columnOption_collation
    | columnOption
    ;

generatedColumn
    : (GENERATED ALWAYS)? AS '(' expression ')' (VIRTUAL | STORED)?
    ;

defaultValue
    : DEFAULT (signedLiteral | functionCall_now | /*@since 8.0: an expression as a default*/ '(' expression ')')
    ;

functionCall_now
    : presentMoment
    ;

autoIncrement
    : AUTO_INCREMENT
    | SERIAL DEFAULT VALUE
    ;

primaryKey_column
    : PRIMARY? KEY
    ;

uniqueKey_column
    : UNIQUE KEY?
    ;

foreignKey_column
    : referencesClause
    ;

columnOption_collation
    : collation
    ;

columnOption
    : ON UPDATE functionCall_now
    | COLUMN_FORMAT (FIXED | DYNAMIC | DEFAULT)
    | STORAGE (DISK | MEMORY | DEFAULT)
    | /*@since 8.0*/ SRID wholeNumber
    | /*@since 8.0*/ NOT SECONDARY
    | /*@since 8.0*/ visibility
    | /*@since 8.0*/ engineAttribute
    ;

visibility
    : VISIBLE
    | INVISIBLE
    ;

engineAttribute
    : (ENGINE_ATTRIBUTE | SECONDARY_ENGINE_ATTRIBUTE) becomes? StringLiteral
    ;

// Keys

tableKey
    : primaryKey
    | uniqueKey
    | foreignKey
    | checkConstraint
    | indexDefinition
    ;

constraintLabel
    : CONSTRAINT constraintName?
    ;

primaryKey
    : constraintLabel? PRIMARY KEY orderedIndex
    ;

uniqueKey
    : constraintLabel? UNIQUE indexWord? orderedIndex
    ;

foreignKey
    : constraintLabel? FOREIGN KEY indexName? '(' keyPart_column (',' keyPart_column)* ')' referencesClause
    ;

checkConstraint
    : constraintLabel? CHECK '(' expression ')' (/*@since 8.0*/ NOT? ENFORCED)?
    ;

indexDefinition
    : indexWord orderedIndex
    | FULLTEXT indexWord? indexName? keyParts fulltextOption*
    | SPATIAL indexWord? indexName? keyParts indexOption*
    ;

// TYPE needs a name before it, or it would be the name.
orderedIndex
    : (indexName indexMethod? | USING indexStructure)? keyParts orderedIndexOption*
    ;

keyParts
    : '(' (keyPart_column | /*@since 8.0: an index on an expression*/ keyPart)
        (',' (keyPart_column | /*@since 8.0: an index on an expression*/ keyPart))* ')'
    ;

keyPart_column
    : columnName ('(' IntegerLiteral ')')? (ASC | DESC)?
    ;

keyPart
    : '(' expression ')' (ASC | DESC)?
    ;

indexMethod
    : (USING | TYPE) indexStructure
    ;

indexStructure
    : BTREE
    | RTREE
    | HASH
    ;

indexOption
    : KEY_BLOCK_SIZE becomes? quantity
    | COMMENT StringLiteral
    | /*@since 8.0*/ visibility
    | /*@since 8.0*/ engineAttribute
    ;

orderedIndexOption
    : indexOption
    | indexMethod
    ;

fulltextOption
    : indexOption
    | WITH PARSER (Word | QuotedName)
    ;

referencesClause
    : REFERENCES tableName columnList? (MATCH (FULL | PARTIAL | SIMPLE))?
        (ON DELETE keyReaction (ON UPDATE keyReaction)? | ON UPDATE keyReaction (ON DELETE keyReaction)?)?
    ;

keyReaction
    : dropBehavior
    | SET (NULL | DEFAULT)
    | NO ACTION
    ;

// Options

tableSetting
    : tableOption
    | commentClause_table
    ;

commentClause_table
    : COMMENT becomes? StringLiteral
    ;

tableOption
    : ENGINE becomes? nameOrString
    | /*@since 8.0*/ SECONDARY_ENGINE becomes? (nameOrString | NULL)
    | defaultEncoding
    | ( AUTO_INCREMENT | AVG_ROW_LENGTH | CHECKSUM | TABLE_CHECKSUM | DELAY_KEY_WRITE | KEY_BLOCK_SIZE | MAX_ROWS | MIN_ROWS
      ) becomes? quantity
    | (PACK_KEYS | STATS_AUTO_RECALC | STATS_PERSISTENT | STATS_SAMPLE_PAGES) becomes? (quantity | DEFAULT)
    | (COMPRESSION | CONNECTION | ENCRYPTION | PASSWORD | (DATA | INDEX) DIRECTORY) becomes? StringLiteral
    | /*@since 8.0*/ AUTOEXTEND_SIZE becomes? byteSize
    | INSERT_METHOD becomes? (NO | FIRST | LAST)
    | ROW_FORMAT becomes? (DEFAULT | DYNAMIC | FIXED | COMPRESSED | REDUNDANT | COMPACT)
    | TABLESPACE becomes? identifier
    | STORAGE (DISK | MEMORY)
    | UNION becomes? '(' tableNames? ')'
    | /*@since 8.0*/ START TRANSACTION
    | /*@since 8.0*/ engineAttribute
    ;
