@echo off
rem Runs Polesmith from an unpacked archive.
setlocal
set "POLESMITH_JAVA=java"
if defined JAVA_HOME set "POLESMITH_JAVA=%JAVA_HOME:"=%\bin\java.exe"
"%POLESMITH_JAVA%" -version >nul 2>&1
if errorlevel 1 goto missing

rem The optimising compiler earns its cost only on sound.
set "POLESMITH_FLAGS=-XX:TieredStopAtLevel=1"
if "%~1"=="render" set "POLESMITH_FLAGS="
if not "%~1"=="verify" goto run
set "POLESMITH_FLAGS="
:next
shift /1
if "%~1"=="--vector" set "POLESMITH_FLAGS=--add-modules jdk.incubator.vector"
if not "%~1"=="" goto next

:run
"%POLESMITH_JAVA%" -XX:+UseSerialGC %POLESMITH_FLAGS% -jar "%~dp0lib\polesmith.jar" %*
exit /b %errorlevel%

:missing
>&2 echo polesmith: error: Java was not found
>&2 echo   help: install Java 17 or later, or correct JAVA_HOME
exit /b 2
