@echo off
rem Runs the command from any folder, after building its jar if that is missing. JAVA_OPTS are passed to Java.
setlocal DisableDelayedExpansion
set "SQLSENSE_JAR=%~dp0cli\target\sqlsense.jar"
set "SQLSENSE_JAVA=java"
if defined JAVA_HOME set "SQLSENSE_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%SQLSENSE_JAR%" goto run

where /q mvn
if errorlevel 1 goto no_maven
>&2 echo sqlsense: building "%SQLSENSE_JAR%"
call mvn -B -q -f "%~dp0pom.xml" -Dquick -Dmaven.test.skip -pl cli -am package 1>&2 <nul
if errorlevel 1 exit /b 2

:run
"%SQLSENSE_JAVA%" %JAVA_OPTS% -jar "%SQLSENSE_JAR%" %*
exit /b %errorlevel%

:no_maven
>&2 echo sqlsense: Maven is needed to build "%SQLSENSE_JAR%"
exit /b 2
