@echo off
rem Starts Stackmark. JAVA_HOME chooses the JDK, and STACKMARK_OPTS gives it options.
setlocal
set "STACKMARK_JAVA=java"
if defined JAVA_HOME set "STACKMARK_JAVA=%JAVA_HOME%\bin\java"
if "%~1"=="tclsh" goto tclsh
"%STACKMARK_JAVA%" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 %STACKMARK_OPTS% -cp "%~dp0..\lib\*" dev.stackmark.workbench.Stackmark %*
exit /b %ERRORLEVEL%

:tclsh
set "STACKMARK_JAR=%~dp0..\tcl\lib\tcl.jar"
set "STACKMARK_ARGS="
:next
shift
if [%1]==[] goto run
set STACKMARK_ARGS=%STACKMARK_ARGS% %1
goto next
:run
"%STACKMARK_JAVA%" -XX:+UseSerialGC -Xss8m %TCLSH_JAVA_OPTS% -cp "%STACKMARK_JAR%" dev.stackmark.tcl.Shell %STACKMARK_ARGS%
exit /b %ERRORLEVEL%
