// The statements of a block.
parser grammar PlPgSqlSteps;

step
    : (block | assignStep | branchStep | loopStep | jumpStep | reportStep | cursorStep | sqlStep) ';'
    ;

// The engine reads the value as a select list, which may be empty.
assignStep
    : (parameter | expression_element) (':=' | '=') expression?
    ;

expression_element
    : parameter ('[' inside+ ']' ('.' identifier)*)+
    ;

branchStep
    : IF expression_condition THEN step* ((ELSIF | ELSEIF) expression_condition THEN step*)* (ELSE step*)? END IF
    | CASE expression_subject? (WHEN expression_condition THEN step*)+ (ELSE step*)? END CASE
    ;

loopStep
    : label? loopHead? LOOP step* END LOOP identifier?
    ;

loopHead
    : WHILE expression_loop                                                            # whileHead
    | FOR parameters IN (dynamicSql_loop | REVERSE? query_loop rangeEnd?)              # forHead
    | FOREACH parameters (SLICE IntegerLiteral)? IN ARRAY expression_loop              # forEachHead
    ;

rangeEnd
    : '..' expression_bound (BY expression_loop)?
    ;

jumpStep
    : (EXIT | CONTINUE) identifier? (WHEN expression)?                                 # exitStep
    | RETURN (NEXT expression? | QUERY (dynamicSql | query) | expression_returned)?    # returnStep
    | NULL                                                                             # nullStep
    ;

reportStep
    : RAISE (severity? (complaint raiseOptions? | raiseOptions))?                      # raiseStep
    | ASSERT expression_item (',' expression)?                                         # assertStep
    | GET CURRENT? DIAGNOSTICS currentItem (',' currentItem)*                          # diagnosticsStep
    | GET STACKED DIAGNOSTICS stackedItem (',' stackedItem)*                           # diagnosticsStep
    ;

severity
    : DEBUG | LOG | INFO | NOTICE | WARNING | EXCEPTION
    ;

complaint
    : literal (',' expression_item)*
    | errorCondition
    ;

literal
    : StringLiteral
    ;

raiseOptions
    : USING raiseOption (',' raiseOption)*
    ;

raiseOption
    : (ERRCODE | MESSAGE | DETAIL | HINT | COLUMN | CONSTRAINT | DATATYPE | TABLE | SCHEMA) (':=' | '=') expression_item
    ;

currentItem
    : parameter (':=' | '=') (ROW_COUNT | PG_CONTEXT | PG_ROUTINE_OID)
    ;

stackedItem
    : parameter (':=' | '=') (
        RETURNED_SQLSTATE | MESSAGE_TEXT | COLUMN_NAME | CONSTRAINT_NAME | TABLE_NAME | SCHEMA_NAME | PG_DATATYPE_NAME
        | PG_CONTEXT | PG_EXCEPTION_DETAIL | PG_EXCEPTION_HINT | PG_EXCEPTION_CONTEXT
    )
    ;

cursorStep
    : OPEN parameter ((NO? SCROLL)? FOR (dynamicSql | query) | '(' cursorArgument (',' cursorArgument)* ')')?
    | FETCH direction? parameter INTO parameters
    | MOVE direction? parameter
    | CLOSE parameter
    ;

cursorArgument
    : (identifier (':=' | '=>'))? expression_argument
    ;

direction
    : (
        NEXT | PRIOR | FIRST | LAST | ALL | (FORWARD | BACKWARD) (ALL | expression_count)?
        | (ABSOLUTE | RELATIVE) expression_count | expression_rows
    )? (FROM | IN)
    ;

sqlStep
    : statement
    | dynamicSql_step
    | (COMMIT | ROLLBACK) (AND NO? CHAIN)?
    ;

dynamicSql
    : EXECUTE expression_text (USING expression_item (',' expression_item)*)?
    ;

dynamicSql_step
    : EXECUTE expression_text (intoClause boundValues? | boundValues intoClause?)?
    ;

dynamicSql_loop
    : EXECUTE expression_text boundValues?
    ;

boundValues
    : USING expression_value (',' expression_value)*
    ;

intoClause
    : INTO STRICT? parameters
    ;
