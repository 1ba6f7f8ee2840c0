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
rem The script "grazer" beside this one explains the options.
set "OPTIONS=-Xss16m -XX:-UsePerfData -Xlog:disable -XX:+DisplayVMOutputToStderr"
set "OPTIONS=%OPTIONS% -XX:Tier4InvocationThreshold=75000 -XX:Tier4MinInvocationThreshold=9000"
set "OPTIONS=%OPTIONS% -XX:Tier4CompileThreshold=225000 -XX:Tier4BackEdgeThreshold=600000"
set "OPTIONS=%OPTIONS% -XX:Tier3InvokeNotifyFreqLog=14 -XX:Tier3BackedgeNotifyFreqLog=16"
set "OPTIONS=%OPTIONS% -XX:FreqInlineSize=50 -XX:InlineSmallCode=500"
set "OPTIONS=%OPTIONS% -XX:Tier0ProfilingStartPercentage=33 -XX:+UnlockDiagnosticVMOptions"
set "OPTIONS=%OPTIONS% -XX:-C1ProfileBranches -XX:-C1ProfileCalls -XX:-C1ProfileVirtualCalls"
set "OPTIONS=%OPTIONS% -XX:-C1ProfileInlinedCalls -XX:-C1ProfileCheckcasts"
set "NURSERY=-Xmn96m"
if "%~1"=="scan" set "NURSERY=-Xmn48m"
rem "set J" lists JAVA_OPTS, JAVA_TOOL_OPTIONS and JDK_JAVA_OPTIONS.
set J | findstr /r /i /c:"-Xmx[0-9][0-9]m" /c:"-Xmx1[0-9][0-9]m" >nul && set "NURSERY="
set J | findstr /r /c:"-XX:+Use[A-Za-z0-9]*GC\>" >nul || set "OPTIONS=%OPTIONS% -XX:+UseSerialGC %NURSERY%"
"%JAVA%" %OPTIONS% %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
