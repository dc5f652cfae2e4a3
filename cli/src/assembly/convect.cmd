@echo off
rem Runs Convect from a release archive. JAVA_HOME selects the JDK, and JAVA_OPTS adds options for it.
setlocal
set "CONVECT_JAVA=java.exe"
if defined JAVA_HOME set "CONVECT_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if exist "%CONVECT_JAVA%" goto run
if not defined JAVA_HOME where /q java.exe && goto run
echo convect: Java was not found; install JDK 17 or later, or set JAVA_HOME 1>&2
exit /b 2

:run
rem Convect writes UTF-8, so the console takes that code page for the run. Without the redirections,
rem chcp would swallow standard input.
set "CONVECT_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul 2^>nul') do set "CONVECT_PAGE=%%p"
if defined CONVECT_PAGE chcp 65001 <nul >nul
"%CONVECT_JAVA%" -Xlog:disable -XX:-UsePerfData %JAVA_OPTS% -jar "%~dp0convect.jar" %*
set "CONVECT_EXIT=%ERRORLEVEL%"
if defined CONVECT_PAGE chcp %CONVECT_PAGE% <nul >nul
exit /b %CONVECT_EXIT%
