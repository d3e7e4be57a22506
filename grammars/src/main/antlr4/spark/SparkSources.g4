// What FROM reads: tables, streams, functions and joins, and the clauses that reshape them.
parser grammar SparkSources;

tableReference
    : tableSource tableSuffix*
    ;

tableSuffix
    : joinClause
    | /*@since 3.4*/ reshaping
    | /*@before 3.4*/ pivotClause
    ;

tableSource
    : LATERAL? (valuesClause | rowOrigin)
    ;

rowOrigin
    : /*@since 4.1*/ STREAM streamOrigin aliasing
    | '(' bracketedSource ')' sampling? /*@since 4.1*/ watermark? aliasing
    | /*@after 3.5*/ tableFunction_json aliasing
    | (/*@after 3.5*/ tableFunction_unnest | tableFunction) /*@since 4.1*/ watermark? aliasing
    | /*@after 3.5*/ tableName changeRange readOptions? aliasing
    | tableName (/*@after 3.5*/ snapshotSuffix | timeTravel)? /*@since 4.0*/ readOptions? sampling?
        /*@since 4.1*/ watermark? aliasing
    ;

// VALUES opens both a query and a join, and is read once for the two, because its list can be long.
bracketedSource
    : valuesClause (tableSource_tail tableReference_tail | setOperation_tight_tail? setOperation_tail? query_tail)
    | query_notValues
    | tableReference_notValues
    ;

tableSource_tail
    :
    ;

tableReference_tail
    : tableSuffix+
    ;

query_notValues
    : (withClause rowProducer | selectOrTable | simpleSelect_fromFirst | bracketedQuery)
      setOperation_tight_tail? setOperation_tail? queryEnd
    ;

tableReference_notValues
    : tableSource_notValues tableSuffix*
    ;

tableSource_notValues
    : LATERAL? rowOrigin
    | LATERAL valuesClause
    ;

// The empty alternative comes before a clause's first word, so that the clause wins where both fit.
aliasing
    : AS? tableAlias_free columnAliases?
    | AS tableAlias_clause columnAliases?
    |
    | tableAlias_clause columnAliases?
    ;

// After PIVOT and its kin any word is an alias, but a clause or a join wins where both fit.
resultAliasing
    : AS tableAlias
    | tableAlias_free
    |
    | tableAlias
    ;

readOptions
    : WITH properties
    ;

snapshotSuffix
    : ('@' | '@v') IntegerLiteral
    ;

timeTravel
    : FOR? byVersion AS OF versionMark
    | FOR? byTime AS OF calculation
    ;

byVersion
    : VERSION
    | SYSTEM_VERSION
    ;

byTime
    : TIMESTAMP
    | SYSTEM_TIME
    ;

versionMark
    : IntegerLiteral
    | text
    ;

changeRange
    : CHANGES FROM versionBound (TO versionBound)?
    | CHANGES FROM timeBound (TO timeBound)?
    ;

versionBound
    : byVersion versionMark (INCLUSIVE | EXCLUSIVE)?
    ;

timeBound
    : byTime calculation (INCLUSIVE | EXCLUSIVE)?
    ;

streamOrigin
    : (
        '(' tableName ')' readOptions?
        | '(' tableFunction ')'
        | tableFunction
        | tableName (CHANGES (FROM (versionBound | timeBound))?)? readOptions?
      )
      (IDENTIFIED BY identifier)? watermark?
    ;

watermark
    : WATERMARK expression (AS? columnAlias)? DELAY OF literal_interval
    ;

sampling
    : TABLESAMPLE (/*@after 3.5*/ SYSTEM | /*@after 3.5*/ BERNOULLI)? '(' sampleSize ')' (REPEATABLE '(' wholeNumber ')')?
    ;

sampleSize
    : (wholeNumber | DecimalLiteral) PERCENT
    | BUCKET wholeNumber OUT OF wholeNumber
    | expression ROWS
    ;

tableFunction
    : functionName_called '(' tableFunctionInputs? ')'
    | functionName_form '(' ')'
    ;

tableFunction_unnest
    : UNNEST '(' expressions ')' (WITH ORDINALITY)?
    ;

tableFunction_json
    : JSON_TABLE '(' calculation ',' text COLUMNS '(' jsonColumn (',' jsonColumn)* ')' ((NULL | ERROR) ON ERROR)? ')'
    ;

jsonColumn
    : columnAlias (FOR ORDINALITY | dataType EXISTS? (PATH text)?)
    ;

tableFunctionInputs
    : tableFunctionInput (',' tableFunctionInput)*
    ;

tableFunctionInput
    : (/*@since 3.5: a named argument*/ identifier '=>')? (/*@since 3.5*/ tableArgument | expression | functionCall_values)
    ;

tableArgument
    : TABLE ('(' (tableName | query) ')' | tableName) (/*@since 4.0*/ inputDivision ((ORDER | SORT) BY inputOrder)?)?
    ;

inputDivision
    : WITH SINGLE PARTITION
    | (PARTITION | DISTRIBUTE) BY expression
    ;

inputOrder
    : '(' sortItem (',' sortItem)* ')'
    | sortItem
    ;

joinClause
    : joinKind? JOIN tableSource (joinCondition | /*@after 3.5*/ nearestMatch)?
    | NATURAL joinKind? JOIN tableSource
    | /*@after 3.5*/ (INNER | LEFT OUTER?)? ASOF JOIN tableSource MATCH_CONDITION '(' expression ')' joinCondition?
    ;

joinKind
    : (LEFT | RIGHT | FULL) OUTER?
    | LEFT? (SEMI | ANTI)
    | INNER
    | CROSS
    ;

nearestMatch
    : (APPROX | EXACT) NEAREST wholeNumber? BY (DISTANCE | SIMILARITY) expression
    ;

lateralView
    : LATERAL VIEW OUTER? functionCall_generator tableAlias (AS generatedNames | | generatedNames)
    ;

functionCall_generator
    : functionName_spelled '(' expressions? ')'
    ;

generatedNames
    : columnAlias (',' columnAlias)*
    ;

reshaping
    : pivotClause
    | /*@since 3.4*/ unpivotClause
    | /*@after 3.5*/ binning
    ;

pivotClause
    : PIVOT '(' selectItems FOR (columnList | columnName) IN '(' pivotValue (',' pivotValue)* ')' ')'
        (/*@after 3.5: an alias for PIVOT*/ resultAliasing | /*@until 3.5*/)
    ;

unpivotClause
    : UNPIVOT ((INCLUDE | EXCLUDE) NULLS)? '(' (
        columnAlias FOR columnAlias IN '(' pivotValue_column (',' pivotValue_column)* ')'
        | columnAliases FOR columnAlias IN '(' pivotValue_columns (',' pivotValue_columns)* ')'
      ) ')' resultAliasing
    ;

pivotValue_column
    : columnName_nested (AS? columnAlias)?
    ;

pivotValue_columns
    : '(' columnName_nested (',' columnName_nested)* ')' (AS? columnAlias)?
    ;

binning
    : BIN BY '('
      RANGE columnName_nested TO columnName_nested BIN WIDTH expression (ALIGN TO expression)?
      DISTRIBUTE UNIFORM columnList_nested
      (BIN_START AS columnAlias)? (BIN_END AS columnAlias)? (BIN_DISTRIBUTE_RATIO AS columnAlias)?
      ')' resultAliasing
    ;
