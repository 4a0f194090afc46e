@echo off
rem Runs Kaocheng from this checkout on Windows, building it first if the code has changed.
rem Keep this file in ASCII, since it changes the code page while cmd is reading it.
setlocal EnableExtensions DisableDelayedExpansion
set "errorlevel="
rem Otherwise a java.bat in the current folder would be taken for Java.
set "NoDefaultCurrentDirectoryInExePath=1"
call :find_home
set "KAOCHENG_JAR=%KAOCHENG_SHORT%\target\kaocheng.jar"
set "KAOCHENG_UNFINISHED=%KAOCHENG_HOME%\target\launcher.unfinished"

rem Maven prefers JAVA_HOME too, so the same Java builds and runs.
if not defined JAVA_HOME goto check
set "JAVA_HOME=%JAVA_HOME:"=%"
if not exist "%JAVA_HOME%\bin\java.exe" set "JAVA_HOME="
if defined JAVA_HOME set "PATH=%JAVA_HOME%\bin;%PATH:"=%"

:check
rem A build that failed or was stopped can leave a jar that is new but incomplete.
if exist "%KAOCHENG_UNFINISHED%" goto build
call :probe
if "%KAOCHENG_STATUS%"=="0" goto run
if "%KAOCHENG_STATUS%"=="3" goto no_path

:build
set "KAOCHENG_JAVA="
for /f "tokens=2,3" %%A in ('java -version 2^>^&1') do if "%%A"=="version" set "KAOCHENG_JAVA=%%~B"
if not defined KAOCHENG_JAVA goto no_java
for /f "delims=.-+" %%M in ("%KAOCHENG_JAVA%") do if %%M LSS 17 goto old_java
set "KAOCHENG_MAVEN="
for %%M in (mvn.cmd mvn.bat mvn.exe) do if not "%%~$PATH:M"=="" set "KAOCHENG_MAVEN=found"
if not defined KAOCHENG_MAVEN goto no_maven
>&2 echo kaocheng: building with Maven; this takes a few minutes the first time
if not exist "%KAOCHENG_HOME%\target" mkdir "%KAOCHENG_HOME%\target"
>"%KAOCHENG_UNFINISHED%" echo building
pushd "%KAOCHENG_HOME%"
call mvn --batch-mode --quiet "-Dmaven.test.skip=true" package <nul 1>&2
set "KAOCHENG_STATUS=%errorlevel%"
popd
if not "%KAOCHENG_STATUS%"=="0" goto failed
del "%KAOCHENG_UNFINISHED%"
call :probe
if "%KAOCHENG_STATUS%"=="3" goto no_path

:run
rem Java loses the characters of an argument that the system's code page lacks, but not of a variable.
set KAOCHENG_ARGUMENTS=%*
rem Results are UTF-8, which a console shows only under code page 65001.
set "KAOCHENG_PAGE="
for /f "tokens=2 delims=:." %%P in ('chcp ^<nul') do set "KAOCHENG_PAGE=%%P"
if defined KAOCHENG_PAGE chcp 65001 <nul >nul
java -XX:TieredStopAtLevel=1 -XX:+UseSerialGC "-Dkaocheng.home=%KAOCHENG_SHORT%" -jar "%KAOCHENG_JAR%" %*
set "KAOCHENG_STATUS=%errorlevel%"
if defined KAOCHENG_PAGE chcp %KAOCHENG_PAGE% <nul >nul
exit /b %KAOCHENG_STATUS%

rem Outside a subroutine, cmd can mistake the folder of a script that was called in quotes.
rem Java cannot be given a path outside the system's code page, so a relative or short one is used.
:find_home
for %%H in ("%~dp0.") do set "KAOCHENG_HOME=%%~fH"
for %%H in ("%KAOCHENG_HOME%") do set "KAOCHENG_SHORT=%%~sH"
if /i "%CD%"=="%KAOCHENG_HOME%" set "KAOCHENG_SHORT=."
exit /b

:probe
pushd "%KAOCHENG_HOME%"
java -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -cp target\kaocheng.jar org.kaocheng.cli.Freshness "%KAOCHENG_JAR%" <nul >nul 2>&1
set "KAOCHENG_STATUS=%errorlevel%"
popd
exit /b

:no_path
>&2 echo kaocheng: Java cannot read the path of this script, which has characters outside the system's code page. Run it from its own folder, or move that folder to a path in ASCII.
exit /b 1

:no_java
>&2 echo kaocheng: Java 17 or later is needed, and none was found. Install a JDK, or set JAVA_HOME.
exit /b 1

:old_java
>&2 echo kaocheng: Java 17 or later is needed, but java is version %KAOCHENG_JAVA%. Install a newer JDK, or set JAVA_HOME.
exit /b 1

:no_maven
>&2 echo kaocheng: Maven is needed to build Kaocheng, and mvn is not on the PATH. Install Maven 3.8 or later.
exit /b 1

:failed
>&2 echo kaocheng: the build failed
exit /b 1
