// Functions, procedures, triggers and rules.
parser grammar PostgreSqlRoutines;

createFunction
    : CREATE orReplace? FUNCTION functionNameCreate declaredParameters (RETURNS resultType)? routineOption*
        /*@since 14: a routine's body in SQL*/ routineBody?
    ;

createProcedure
    : CREATE orReplace? PROCEDURE procedureNameCreate declaredParameters routineOption*
        /*@since 14: a routine's body in SQL*/ routineBody?
    ;

declaredParameters
    : '(' (declaredParameter (',' declaredParameter)*)? ')'
    ;

declaredParameter
    : routineParameter ((DEFAULT | '=') expression)?
    ;

routineParameter
    : parameterMode? signatureType
    | (parameterMode variableName | variableName parameterMode?) signatureType
    ;

routineParameters
    : routineParameter (',' routineParameter)*
    ;

parameterMode
    : IN OUT?
    | OUT
    | INOUT
    | VARIADIC
    ;

resultType
    : signatureType
    | TABLE '(' variableName signatureType (',' variableName signatureType)* ')'
    ;

routineOption
    : AS StringLiteral (',' StringLiteral)?
    | LANGUAGE wordOrString
    | TRANSFORM FOR TYPE dataType (',' FOR TYPE dataType)*
    | WINDOW
    | routineTrait
    ;

routineTrait
    : IMMUTABLE | STABLE | VOLATILE | STRICT
    | (CALLED | RETURNS NULL) ON NULL INPUT
    | NOT? LEAKPROOF
    | EXTERNAL? SECURITY (INVOKER | DEFINER)
    | PARALLEL identifier
    | (COST | ROWS) signedNumber
    | SUPPORT functionName_support
    | SET setting
    | resetSetting
    ;

routineBody
    : returnValue
    | BEGIN ATOMIC (statement_inBody? ';')* END
    ;

statement_inBody
    : serverCommand
    | returnValue
    ;

returnValue
    : RETURN expression
    ;

functionSignature
    : functionName '(' routineParameters? ')'
    | functionName_alone
    ;

procedureSignature
    : procedureName '(' routineParameters? ')'
    | procedureName_alone
    ;

aggregateSignature
    : functionName aggregateParameters
    ;

aggregateParameters
    : '(' ('*' | routineParameters (ORDER BY routineParameters)? | ORDER BY routineParameters) ')'
    ;

alterRoutine
    : ALTER (FUNCTION | ROUTINE) functionSignature (RENAME TO functionNameCreate_renamed | routineChange)
    | ALTER PROCEDURE procedureSignature (RENAME TO procedureNameCreate_renamed | routineChange)
    | ALTER AGGREGATE aggregateSignature (RENAME TO functionNameCreate_renamed | schemaChange | ownerChange)
    ;

routineChange
    : routineTrait+ RESTRICT?
    | schemaChange
    | ownerChange
    | extensionDependence
    ;

callStatement
    : CALL procedureName callArguments
    ;

anonymousBlock
    : DO (StringLiteral | LANGUAGE wordOrString)+
    ;

createTrigger
    : CREATE /*@since 14*/ orReplace? TRIGGER identifier (BEFORE | AFTER | INSTEAD OF) triggerEvents ON tableName
        (REFERENCING transitionTable+)? (FOR EACH? (ROW | STATEMENT))? triggerAction
    | CREATE /*@since 14*/ orReplace? CONSTRAINT TRIGGER identifier AFTER triggerEvents ON tableName (FROM tableName)?
        constraintTrait* FOR EACH ROW triggerAction
    ;

triggerEvents
    : triggerEvent (OR triggerEvent)*
    ;

triggerEvent
    : INSERT
    | UPDATE (OF columnNames)?
    | DELETE
    | TRUNCATE
    ;

transitionTable
    : (OLD | NEW) (TABLE | ROW) AS? tableAlias
    ;

// The engine lets the first argument be left out before a comma.
triggerAction
    : (WHEN '(' expression ')')? EXECUTE (FUNCTION | PROCEDURE) functionName
        '(' triggerArgument? (',' triggerArgument)* ')'
    ;

triggerArgument
    : unsignedNumber
    | StringLiteral
    | identifier_any
    ;

createEventTrigger
    : CREATE EVENT TRIGGER identifier ON identifier_any (WHEN eventFilter (AND eventFilter)*)?
        EXECUTE (FUNCTION | PROCEDURE) functionName '(' ')'
    ;

eventFilter
    : identifier IN '(' StringLiteral (',' StringLiteral)* ')'
    ;

alterTrigger
    : ALTER TRIGGER identifier ON tableName (nameChange | extensionDependence)
    | ALTER EVENT TRIGGER identifier (ENABLE (REPLICA | ALWAYS)? | DISABLE | nameChange | ownerChange)
    ;

createRule
    : CREATE orReplace? RULE identifier AS ON (SELECT | INSERT | UPDATE | DELETE) TO tableName whereClause?
        DO (ALSO | INSTEAD)? (NOTHING | statement_inRule | '(' statement_inRule? (';' statement_inRule?)* ')')
    ;

statement_inRule
    : query_bare
    | withStatement_inRule
    | insertStatement
    | updateStatement
    | deleteStatement
    | notifyChannel
    ;

withStatement_inRule
    : withClause (query_bare | insertStatement | updateStatement | deleteStatement)
    ;

alterRule
    : ALTER RULE identifier ON tableName nameChange
    ;
