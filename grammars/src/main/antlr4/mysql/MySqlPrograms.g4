// Stored programs: procedures, functions, triggers and events, and the statements of their bodies.
parser grammar MySqlPrograms;

programDefinition
    : CREATE definer? PROCEDURE /*@since 8.0*/ ifNotExists? procedureNameCreate
        '(' (procedureParameter (',' procedureParameter)*)? ')' routineBody                                 # createProcedure
    | CREATE definer? FUNCTION /*@since 8.0*/ ifNotExists? functionNameCreate
        '(' (routineParameter (',' routineParameter)*)? ')' RETURNS dataType collation? routineBody         # createFunction
    | CREATE AGGREGATE? FUNCTION /*@since 8.0*/ ifNotExists? functionNameCreate_bare
        RETURNS (STRING | INTEGER | INT | REAL | DECIMAL | DEC) SONAME StringLiteral                        # createFunction_loadable
    | ALTER (PROCEDURE procedureName | FUNCTION functionName) routineTrait*                                 # alterRoutine
    | DROP (PROCEDURE ifExists? procedureName | FUNCTION ifExists? functionName)                            # dropRoutine
    | CREATE definer? TRIGGER /*@since 8.0*/ ifNotExists? dottedName (BEFORE | AFTER) (INSERT | UPDATE | DELETE) ON
        tableName
        FOR EACH ROW ((FOLLOWS | PRECEDES) nameOrString)? statement_stored                                  # createTrigger
    | CREATE definer? EVENT ifNotExists? dottedName schedule afterLastRun? eventTraits DO statement_stored  # createEvent
    | ALTER definer? EVENT dottedName eventChanges                                                          # alterEvent
    | DROP (TRIGGER | EVENT) ifExists? dottedName                                                           # dropTriggerOrEvent
    ;

procedureParameter
    : (IN | OUT | INOUT)? routineParameter
    ;

routineParameter
    : variableName dataType collation?
    ;

routineBody
    : (routineTrait | NOT? DETERMINISTIC)* (statement_stored | /*@since 8.4 -default: a body in a string*/ AS StringLiteral)
    ;

routineTrait
    : commentClause
    | (LANGUAGE | CONTAINS | NO) SQL
    | (READS | MODIFIES) SQL DATA
    | sqlSecurity
    | /*@since 8.4 -default*/ LANGUAGE Word
    ;

schedule
    : ON SCHEDULE (AT expression | EVERY expression intervalUnit (STARTS expression)? (ENDS expression)?)
    ;

afterLastRun
    : ON COMPLETION NOT? PRESERVE
    ;

eventTraits
    : eventState? commentClause?
    ;

eventState
    : ENABLE
    | DISABLE (ON (replicaWord | /*@since 8.4 -default*/ SLAVE))?
    ;

// Each part is optional, but one must be there.
eventChanges
    : (schedule afterLastRun? | afterLastRun) (RENAME TO dottedName)? eventTraits (DO statement_stored)?
    | (RENAME TO dottedName eventTraits | eventState commentClause? | commentClause) (DO statement_stored)?
    | DO statement_stored
    ;

// Bodies

statement_stored
    : serverStatement
    | identifier_label ':' (block | loop) identifier_label?
    | block
    | loop
    | IF expression THEN statements (ELSEIF expression THEN statements)* (ELSE statements)? END IF
    | CASE expression? (WHEN expression THEN statements)+ (ELSE statements)? END CASE
    | (LEAVE | ITERATE) identifier_label
    | RETURN expression
    | (OPEN | CLOSE) identifier
    | FETCH (NEXT? FROM)? identifier INTO variableName (',' variableName)*
    ;

statements
    : (statement_stored ';')+
    ;

block
    : BEGIN (statement_declaration ';')* statements? END
    ;

loop
    : LOOP statements END LOOP
    | WHILE expression DO statements END WHILE
    | REPEAT statements UNTIL expression END REPEAT
    ;

statement_declaration
    : DECLARE variableName (',' variableName)* dataType collation? (DEFAULT expression)?
    | DECLARE identifier CONDITION FOR (quantity | sqlState)
    | DECLARE identifier CURSOR FOR query
    | DECLARE (CONTINUE | EXIT) HANDLER FOR handledCondition (',' handledCondition)* statement_stored
    ;

handledCondition
    : quantity
    | sqlState
    | identifier
    | SQLWARNING
    | SQLEXCEPTION
    | NOT FOUND
    ;

sqlState
    : SQLSTATE VALUE? StringLiteral
    ;

// Conditions, which a plain script may raise and read too

diagnosticsStatement
    : SIGNAL (sqlState | identifier) signalDetails?
    | RESIGNAL (sqlState | identifier)? signalDetails?
    | GET (CURRENT | STACKED)? DIAGNOSTICS
        (statementFact (',' statementFact)* | CONDITION simpleValue conditionFact (',' conditionFact)*)
    ;

signalDetails
    : SET conditionField '=' simpleValue (',' conditionField '=' simpleValue)*
    ;

statementFact
    : (variableName | variableName_user) '=' (NUMBER | ROW_COUNT)
    ;

conditionFact
    : (variableName | variableName_user) '=' (conditionField | RETURNED_SQLSTATE)
    ;

conditionField
    : MESSAGE_TEXT | MYSQL_ERRNO | CLASS_ORIGIN | SUBCLASS_ORIGIN | CONSTRAINT_CATALOG | CONSTRAINT_SCHEMA | CONSTRAINT_NAME
    | CATALOG_NAME | SCHEMA_NAME | TABLE_NAME | COLUMN_NAME | CURSOR_NAME
    ;

simpleValue
    : literal
    | parameter
    | columnPath
    ;
