// Workload management: resource plans, and their pools, triggers and mappings.
parser grammar HiveWorkload;

workloadStatement
    : (enable | disable) WORKLOAD MANAGEMENT
    | planStatement
    | poolStatement
    | triggerStatement
    | mappingStatement
    ;

planStatement
    : CREATE RESOURCE PLAN /*@since 4.0*/ ifNotExists? identifier (LIKE identifier | WITH planSettings)?
    | ALTER RESOURCE PLAN identifier planAction
    | REPLACE (ACTIVE RESOURCE PLAN | RESOURCE PLAN identifier) WITH identifier
    | DROP RESOURCE PLAN /*@since 4.0*/ ifExists? identifier
    ;

planAction
    : VALIDATE
    | RENAME TO identifier
    | SET planSettings
    | UNSET planSettingName (',' planSettingName)*
    | enable activation?
    | activation enable?
    | disable
    ;

activation
    : ACTIVATE (WITH REPLACE)?
    ;

planSettings
    : planSetting (',' planSetting)*
    ;

planSetting
    : QUERY_PARALLELISM '=' number
    | DEFAULT POOL '=' dottedName
    ;

planSettingName
    : QUERY_PARALLELISM
    | DEFAULT POOL
    ;

poolStatement
    : CREATE POOL poolInPlan WITH poolSettings
    | ALTER POOL poolInPlan (SET poolSettings | UNSET SCHEDULING_POLICY | (ADD | DROP) TRIGGER identifier)
    | DROP POOL poolInPlan
    ;

poolInPlan
    : identifier '.' dottedName
    ;

poolSettings
    : poolSetting (',' poolSetting)*
    ;

poolSetting
    : (ALLOC_FRACTION | QUERY_PARALLELISM) '=' number
    | SCHEDULING_POLICY '=' StringLiteral
    | PATH '=' dottedName
    ;

triggerStatement
    : CREATE TRIGGER triggerInPlan triggerRule
    | ALTER TRIGGER triggerInPlan (triggerRule | (ADD TO | DROP FROM) (POOL dottedName | UNMANAGED))
    | DROP TRIGGER triggerInPlan
    ;

triggerInPlan
    : identifier '.' identifier
    ;

triggerRule
    : WHEN identifier '>' (number | StringLiteral) DO (KILL | MOVE TO dottedName)
    ;

mappingStatement
    : (CREATE | ALTER) mappingInPlan (TO dottedName | UNMANAGED) (WITH ORDER number)?
    | DROP mappingInPlan
    ;

mappingInPlan
    : (USER | GROUP | APPLICATION) MAPPING StringLiteral IN identifier
    ;
