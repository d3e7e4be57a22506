// Tables, views and branches.
parser grammar TrinoTables;

tableStatement
    : CREATE (/*@since 431*/ orReplace TABLE | TABLE ifNotExists?) tableNameCreate tableContents  # createTable
    | ALTER TABLE (ifExists? tableName tableChange | tableName storageChange)                     # alterTable
    | DROP TABLE ifExists? tableName                                                              # dropTable
    | ANALYZE tableName withProperties?                                                           # analyzeTable
    ;

tableContents
    : '(' tableMember (',' tableMember)* ')' commentClause? withProperties?
    | columnAliases? commentClause? withProperties? AS tableQuery (WITH NO? DATA)?
    ;

// Elsewhere a bracketed query cannot start with WITH.
tableQuery
    : queryWithFunctions
    | '(' (/*@since 431*/ inlineFunctions query | query_with) ')'
    ;

tableMember
    : columnDefinition
    | likeClause
    ;

columnDefinition
    : columnNameCreate_dotted dataType /*@after 406*/ defaultValue? notNullConstraint? commentClause? withProperties?
    ;

defaultValue
    : DEFAULT (literal | literal_negative)
    ;

commentClause
    : COMMENT literal_string
    ;

likeClause
    : LIKE tableName ((INCLUDING | EXCLUDING) PROPERTIES)?
    ;

withProperties
    : WITH '(' property (',' property)* ')'
    ;

propertyKey
    : identifier
    ;

propertyValue
    : defaultMarker
    | expression
    ;

tableChange
    : RENAME TO tableNameCreate                                                # renameTo
    | ADD COLUMN ifNotExists? columnDefinition /*@after 406*/ columnPosition?  # addColumn
    | DROP COLUMN ifExists? columnName_dotted                                  # dropColumn
    | RENAME COLUMN ifExists? (/*@after 406: a nested column*/ columnName_dotted | /*@until 406*/ columnName) TO
        columnNameCreate                                                       # renameColumn
    | ALTER COLUMN (/*@after 406: a nested column*/ columnName_dotted | /*@until 406*/ columnName) columnChange  # alterColumn
    | /*@after 406*/ ALTER COLUMN columnName nullConstraint                    # alterColumn_nullable
    ;

columnPosition
    : FIRST
    | LAST
    | AFTER columnName
    ;

columnChange
    : SET DATA TYPE dataType
    | /*@after 406*/ SET defaultValue
    | /*@after 406*/ dropDefault
    ;

nullConstraint
    : DROP NOT NULL
    ;

// What a table and a materialized view both allow, though not after IF EXISTS.
storageChange
    : SET PROPERTIES property (',' property)*
    | SET ownerClause
    | EXECUTE procedureName_simple argumentList? whereClause?
    ;

viewStatement
    : CREATE orReplace? VIEW /*@after 406*/ ifNotExists? viewNameCreate
        commentClause? securityClause? /*@after 406*/ withProperties? AS queryWithFunctions                  # createView
    | CREATE orReplace? MATERIALIZED VIEW ifNotExists? viewNameCreate
        gracePeriod? /*@after 406*/ staleHandling? commentClause? withProperties? AS queryWithFunctions      # createView_materialized
    | ALTER VIEW viewName (renameTo_view | /*@after 406*/ REFRESH | SET ownerClause)                         # alterView
    | ALTER MATERIALIZED VIEW (ifExists? viewName renameTo_view
        | viewName (/*@after 406*/ storageChange | /*@until 406*/ SET PROPERTIES property (',' property)*))  # alterView_materialized
    | REFRESH MATERIALIZED VIEW viewName                                                                     # refreshView
    | DROP MATERIALIZED? VIEW ifExists? viewName                                                             # dropView
    ;

securityClause
    : SECURITY (DEFINER | INVOKER)
    ;

gracePeriod
    : GRACE PERIOD literal_interval
    ;

staleHandling
    : WHEN STALE (INLINE | FAIL)
    ;

branchStatement
    : CREATE (orReplace BRANCH | BRANCH ifNotExists?) branchName withProperties?
        IN TABLE tableName (FROM branchName)?                               # createBranch
    | ALTER BRANCH branchName IN TABLE tableName FAST FORWARD TO branchName # alterBranch
    | DROP BRANCH ifExists? branchName IN TABLE tableName                   # dropBranch
    ;

commentStatement
    : COMMENT ON (TABLE tableName | (/*@after 406*/ MATERIALIZED)? VIEW viewName | COLUMN columnName_dotted) IS
        (literal_string | NULL)
    ;
