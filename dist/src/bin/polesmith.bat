@echo off
rem Runs Polesmith from an unpacked archive.
setlocal
set "POLESMITH_JAVA=java"
if defined JAVA_HOME set "POLESMITH_JAVA=%JAVA_HOME:"=%\bin\java.exe"
"%POLESMITH_JAVA%" -version >nul 2>&1
if errorlevel 1 goto missing
"%POLESMITH_JAVA%" -XX:+UseSerialGC -jar "%~dp0lib\polesmith.jar" %*
exit /b %errorlevel%

:missing
>&2 echo polesmith: error: Java was not found
>&2 echo   help: install Java 17 or later, or correct JAVA_HOME
exit /b 2
