@echo off
rem Runs Grazer from an unpacked archive, or from a checkout, which it builds on first use.
setlocal
set "HOME_DIR=%~dp0.."
set "JAR=%HOME_DIR%\grazer.jar"
if exist "%JAR%" goto run
set "JAR=%HOME_DIR%\target\launcher\grazer.jar"
if exist "%JAR%" goto run
call mvn --batch-mode --quiet -Dlauncher -f "%HOME_DIR%\pom.xml" package 1>&2 || exit /b 1

:run
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -Xss16m %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
