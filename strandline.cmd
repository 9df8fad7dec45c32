@echo off
rem Runs Strandline on Windows. In a checkout, first builds it when its sources are newer than the build.
setlocal
set "ROOT=%~dp0."
set "APP=%ROOT%"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo Strandline needs a JDK, version 17 or later, and none was found on the PATH or in JAVA_HOME. 1>&2
  exit /b 1
)
if not exist "%ROOT%\pom.xml" goto run

set "APP=%ROOT%\target"
if not exist "%APP%\built" goto build
powershell -NoProfile -Command "$b = (Get-Item -LiteralPath ($env:APP + '\built')).LastWriteTime; $s = 'pom.xml', 'src\main', 'styles' | ForEach-Object { Get-ChildItem -Recurse -File -LiteralPath (Join-Path $env:ROOT $_) }; exit [int][bool]($s | Where-Object LastWriteTime -gt $b)"
if not errorlevel 1 goto run

:build
echo Building Strandline... 1>&2
call mvn -B -q -f "%ROOT%\pom.xml" -Dmaven.test.skip=true -Dassembly.skipAssembly=true package 1>&2
if errorlevel 1 (
  echo Strandline could not be built. It needs Maven 3.8 or later on the PATH. 1>&2
  exit /b 1
)
echo built>"%APP%\built"

:run
rem The optimising compiler pays only in the editor, and only with cores to spare.
set "TIER=1"
if %NUMBER_OF_PROCESSORS%0 gtr 20 if "%~1"=="" set "TIER=4"
if %NUMBER_OF_PROCESSORS%0 gtr 20 if not "%~x1"=="" set "TIER=4"
"%JAVA%" -XX:+IgnoreUnrecognizedVMOptions -XX:TieredStopAtLevel=%TIER% --enable-native-access=javafx.graphics --sun-misc-unsafe-memory-access=allow "-Dstrandline.home=%ROOT%" %JAVA_OPTS% --module-path "%APP%\strandline.jar;%APP%\lib" --module strandline/strandline.cli.Main %*
exit /b %errorlevel%
