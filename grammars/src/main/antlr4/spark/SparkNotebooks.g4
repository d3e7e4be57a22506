// What Databricks adds, and its notebooks commonly hold. Only a notebook has these.
parser grammar SparkNotebooks;

notebookStatement
    : USE CATALOG (catalogName | StringLiteral)                                                        # useStatement_catalog
    | CREATE CATALOG ifNotExists? catalogNameCreate (MANAGED location)? commentClause?                 # createCatalog
    | DROP CATALOG ifExists? catalogName (RESTRICT | CASCADE)?                                         # dropCatalog
    | CREATE EXTERNAL? VOLUME ifNotExists? dottedName location? commentClause?                         # createVolume
    | DROP VOLUME ifExists? dottedName                                                                 # dropVolume
    | SHOW VOLUMES ((FROM | IN) databaseName)? (LIKE? StringLiteral)?                                  # showStatement_volumes
    | SHOW (GRANT | GRANTS) identifier? ON securable                                                   # showStatement_grants
    | (GRANT privileges ON securable TO | REVOKE privileges ON securable FROM) identifier              # accessChange
    | FSCK REPAIR TABLE tableName (DRY RUN)?                                                           # fileRepair
    | COPY INTO targetTable columnList? FROM copySource FILEFORMAT '=' identifier copyOption*          # loadStatement_copy
    | CREATE (OR REFRESH)? temporary? STREAMING? LIVE TABLE tableNameCreate tableBody                  # createTable_live
    | CREATE OR REFRESH STREAMING TABLE tableNameCreate tableBody                                      # createTable_refreshed
    | CREATE OR REFRESH MATERIALIZED VIEW viewNameCreate tableLayout AS query                          # createView_refreshed
    | CREATE temporary? STREAMING? LIVE VIEW viewNameCreate tableLayout AS query                       # createView_live
    | APPLY CHANGES INTO targetTable changeCapture                                                     # changeFlow
    | clientCommand_notebook                                                                           # notebookCommand
    ;

// A cell in another language is one command.
clientCommand_notebook
    : CREATE WIDGET TEXT identifier DEFAULT StringLiteral
    | CREATE WIDGET (DROPDOWN | COMBOBOX | MULTISELECT) identifier DEFAULT StringLiteral CHOICES query
    | REMOVE WIDGET identifier
    | MagicCommand RawText?
    ;

expectation
    : CONSTRAINT identifier EXPECT '(' expression ')' (ON VIOLATION (DROP ROW | FAIL UPDATE))?
    ;

privileges
    : privilege (',' privilege)*
    ;

// Such as SELECT, USE SCHEMA and CREATE MATERIALIZED VIEW.
privilege
    : identifier (identifier identifier?)?
    ;

securable
    : CATALOG catalogName?
    | (SCHEMA | DATABASE) databaseName
    | (FUNCTION | VOLUME | SHARE | CONNECTION | EXTERNAL LOCATION | STORAGE CREDENTIAL) dottedName
    | MATERIALIZED? VIEW viewName
    | ANY (FILE | FUNCTION)
    | METASTORE
    | TABLE? tableName
    ;

copySource
    : StringLiteral
    | '(' selectClause FROM StringLiteral ')'
    ;

copyOption
    : VALIDATE (ALL | IntegerLiteral ROWS)?
    | FILES '=' '(' StringLiteral (',' StringLiteral)* ')'
    | PATTERN '=' StringLiteral
    | (FORMAT_OPTIONS | COPY_OPTIONS) properties
    ;
