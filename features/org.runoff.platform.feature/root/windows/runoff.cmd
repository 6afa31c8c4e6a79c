@echo off
rem Starts Runoff. RUNOFF_HEAP sets the heap, as in 8g, and RUNOFF_OPTS adds options for Java.
setlocal
set "RUNOFF_HOME=%~dp0"

set "JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%RUNOFF_HOME%runtime\bin\java.exe" set "JAVA=%RUNOFF_HOME%runtime\bin\java.exe"
"%JAVA%" -fullversion 2>&1 | findstr /r /c:"version .2[1-9]" /c:"version .[3-9][0-9]" >nul
if errorlevel 1 (
    echo Runoff needs Java 21 or newer. Install it, or set JAVA_HOME to its folder. 1>&2
    exit /b 2
)

set "HEAP=-XX:MaxRAMPercentage=70"
if defined RUNOFF_HEAP set "HEAP=-Xmx%RUNOFF_HEAP%"

:start
rem An update may leave older versions beside the one in use.
for /f "usebackq tokens=1,2 delims=," %%a in ("%RUNOFF_HOME%configuration\org.eclipse.equinox.simpleconfigurator\bundles.info") do (
    if "%%a"=="org.runoff.launcher" set "RUNOFF_JAR=%%a_%%b.jar"
    if "%%a"=="org.eclipse.equinox.launcher" set "EQUINOX_JAR=%%a_%%b.jar"
)
"%JAVA%" %HEAP% --enable-native-access=ALL-UNNAMED %RUNOFF_OPTS% -cp "%RUNOFF_HOME%plugins\%RUNOFF_JAR%;%RUNOFF_HOME%plugins\%EQUINOX_JAR%" org.runoff.launcher.internal.Launcher %*
if %ERRORLEVEL%==23 goto start
if %ERRORLEVEL%==24 goto start
exit /b %ERRORLEVEL%
