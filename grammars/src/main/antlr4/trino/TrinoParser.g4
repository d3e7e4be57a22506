// Trino 484.
parser grammar TrinoParser;

import TrinoQueries, TrinoSources, TrinoPatterns, TrinoExpressions, TrinoFunctions, TrinoJson, TrinoTypes, TrinoChanges,
    TrinoTables, TrinoCatalogs, TrinoRoutines, TrinoAccess, TrinoSession, TrinoNames, TrinoKeywords,
    Script, Names, Clauses, Expressions, Rows, Definitions;

statement
    : (/*@after 406*/ sessionOverrides)? queryWithFunctions
    | insertStatement
    | updateStatement
    | deleteStatement
    | mergeStatement
    | truncateStatement
    | tableStatement
    | viewStatement
    | /*@after 406*/ branchStatement
    | commentStatement
    | schemaStatement
    | /*@after 406*/ catalogStatement
    | /*@since 431*/ functionStatement
    | callStatement
    | roleStatement
    | privilegeStatement
    | /*@after 406*/ alterOwner
    | useStatement
    | settingStatement
    | transactionStatement
    | preparedStatement
    | showStatement
    | explainStatement
    ;
