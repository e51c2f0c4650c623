@echo off
rem Starts IIC with the Java of JAVA_HOME, or else of PATH. JVM options come from JAVA_OPTS and IIC_JAVA_OPTS.
setlocal

set "IIC_JAVA=java"
if defined JAVA_HOME set "IIC_JAVA=%JAVA_HOME%\bin\java.exe"
"%IIC_JAVA%" -XshowSettings:properties -version 2>&1 | findstr /r ^
    /c:"java\.specification\.version = 1[7-9]" /c:"java\.specification\.version = [2-9][0-9]" >nul
if not errorlevel 1 goto run
echo iic: Java 17 or newer is needed, but it is missing, older or does not start. 1>&2
echo Put java on PATH, or set JAVA_HOME. 1>&2
exit /b 4

:run
rem The JVM reads JAVA_TOOL_OPTIONS before its command line, so our default would override the user's choice.
set "IIC_HEAP=-XX:MaxRAMPercentage=50"
set JAVA_TOOL_OPTIONS 2>nul | findstr "MaxRAMPercentage MaxRAMFraction" >nul && set "IIC_HEAP="
set JDK_JAVA_OPTIONS 2>nul | findstr "MaxRAMPercentage MaxRAMFraction" >nul && set "IIC_HEAP="

"%IIC_JAVA%" %IIC_HEAP% -XX:-UsePerfData ^
    -XX:+DisplayVMOutputToStderr -Xlog:disable -Xlog:all=warning:stderr ^
    %JAVA_OPTS% %IIC_JAVA_OPTS% -Diic.launcher= -jar "%~dp0..\lib\iic.jar" %*

rem Told of a launcher, IIC adds 64 to its status. Any other status comes from the JVM itself, or from Ctrl-C.
set /a "IIC_STATUS=%ERRORLEVEL% - 64"
if %IIC_STATUS% geq 0 if %IIC_STATUS% leq 4 exit /b %IIC_STATUS%
if %IIC_STATUS% equ 66 exit /b 130
echo iic: Java did not start, or ended early. See JAVA_OPTS, IIC_JAVA_OPTS and JAVA_TOOL_OPTIONS. 1>&2
exit /b 4
