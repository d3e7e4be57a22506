// Catalogs, databases, functions, models and connections.
parser grammar FlinkCatalogs;

catalogStatement
    : creation CATALOG /*@since 1.20*/ ifNotExists? catalogNameCreate /*@since 1.20*/ commentClause? withProperties?  # createCatalog
    | /*@since 1.20*/ ALTER CATALOG catalogName (propertyChange | commentClause (/*@until 1.20*/ StringLiteral+)?)  # alterCatalog
    | DROP TEMPORARY? CATALOG ifExists? catalogName_dotted  # dropCatalog
    ;

databaseStatement
    : creation DATABASE ifNotExists? databaseNameCreate commentClause? withProperties? # createDatabase
    | ALTER DATABASE databaseName SET properties                                    # alterDatabase
    | DROP TEMPORARY? DATABASE ifExists? databaseName (RESTRICT | CASCADE)?         # dropDatabase
    ;

functionStatement
    : (creation FUNCTION ifNotExists? functionNameCreate | systemCreation FUNCTION ifNotExists? functionNameCreate_system)
      implementation (USING resource (',' resource)*)? /*@after 1.20*/ withProperties?  # createFunction
    | ALTER temporaryScope? FUNCTION ifExists? functionName_plain implementation        # alterFunction
    | DROP TEMPORARY? SYSTEM? FUNCTION ifExists? functionName_plain                     # dropFunction
    ;

systemCreation
    : CREATE orReplace? TEMPORARY SYSTEM
    ;

temporaryScope
    : TEMPORARY SYSTEM?
    ;

implementation
    : AS StringLiteral (LANGUAGE (JAVA | SCALA | PYTHON | SQL))?
    ;

resource
    : (JAR | /*@after 1.20*/ ARTIFACT) StringLiteral
    ;

modelStatement
    : creation MODEL ifNotExists? modelName (INPUT tableElements)? (OUTPUT tableElements)?
      commentClause? withProperties? (AS query)?                                                                # createModel
    | ALTER MODEL ifExists? modelName (RENAME TO modelName | /*@after 1.20*/ propertyChange | /*@until 1.20*/ SET properties)  # alterModel
    | DROP TEMPORARY? MODEL ifExists? modelName                                                                 # dropModel
    ;

connectionStatement
    : (creation | systemCreation) CONNECTION ifNotExists? connectionName commentClause? withProperties # createConnection
    | ALTER CONNECTION ifExists? connectionName (RENAME TO connectionName | propertyChange) # alterConnection
    | DROP temporaryScope? CONNECTION ifExists? connectionName                      # dropConnection
    ;
