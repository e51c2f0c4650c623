@echo off
rem Starts IIC with the Java of JAVA_HOME, or else of PATH. JVM options come from JAVA_OPTS and IIC_JAVA_OPTS.
setlocal

set "IIC_JAVA=java"
if defined JAVA_HOME set "IIC_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%IIC_JAVA%" goto run
if not defined JAVA_HOME where java >nul 2>nul && goto run
echo iic: Java 17 or newer is needed. Put java on PATH, or set JAVA_HOME. 1>&2
exit /b 4

:run
"%IIC_JAVA%" -XX:MaxRAMPercentage=50 -XX:-UsePerfData ^
    -XX:+DisplayVMOutputToStderr -Xlog:disable -Xlog:all=warning:stderr ^
    %JAVA_OPTS% %IIC_JAVA_OPTS% -jar "%~dp0..\lib\iic.jar" %*
exit /b %ERRORLEVEL%
