// Tablespaces and log file groups.
parser grammar MySqlStorage;

storageDefinition
    : CREATE TABLESPACE identifier (ADD dataFile | /*@since 8.0: a tablespace without a file*/)
        (USE LOGFILE GROUP identifier)? (tablespaceOption (','? tablespaceOption)*)?
    | ALTER TABLESPACE identifier (/*@since 8.0*/ RENAME TO identifier | (ADD | DROP) dataFile tablespaceChanges?
        | tablespaceChanges
        | /*@before 8.0*/ CHANGE dataFile tablespaceChanges | /*@before 8.0*/ (READ_ONLY | READ_WRITE | NOT ACCESSIBLE))
    | /*@since 8.0*/ CREATE UNDO TABLESPACE identifier ADD dataFile engineChoice?
    | /*@since 8.0*/ ALTER UNDO TABLESPACE identifier SET (ACTIVE | INACTIVE) engineChoice?
    | /*@since 8.0*/ DROP UNDO TABLESPACE identifier engineChoice?
    | CREATE LOGFILE GROUP identifier ADD (UNDOFILE | /*@before 8.0*/ REDOFILE) StringLiteral
        (logGroupOption (','? logGroupOption)*)?
    | ALTER LOGFILE GROUP identifier ADD UNDOFILE StringLiteral (logGroupChange (','? logGroupChange)*)?
    | DROP (TABLESPACE | LOGFILE GROUP) identifier (storageOption (','? storageOption)*)?
    ;

dataFile
    : DATAFILE StringLiteral
    ;

engineChoice
    : STORAGE? ENGINE becomes? nameOrString
    ;

storageOption
    : engineChoice
    | WAIT
    | NO_WAIT
    ;

placementOption
    : NODEGROUP becomes? wholeNumber
    | COMMENT becomes? StringLiteral
    ;

tablespaceChanges
    : tablespaceChange (','? tablespaceChange)*
    ;

tablespaceChange
    : (INITIAL_SIZE | AUTOEXTEND_SIZE | MAX_SIZE) becomes? byteSize
    | /*@since 8.0*/ (ENCRYPTION | ENGINE_ATTRIBUTE) becomes? StringLiteral
    | storageOption
    ;

tablespaceOption
    : (EXTENT_SIZE | FILE_BLOCK_SIZE) becomes? byteSize
    | tablespaceChange
    | placementOption
    ;

logGroupChange
    : INITIAL_SIZE becomes? byteSize
    | storageOption
    ;

logGroupOption
    : (UNDO_BUFFER_SIZE | REDO_BUFFER_SIZE) becomes? byteSize
    | logGroupChange
    | placementOption
    ;

// A size with a unit, such as 16M, is scanned as a word.
byteSize
    : wholeNumber
    | Word
    | QuotedName
    ;
