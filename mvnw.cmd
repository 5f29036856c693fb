@echo off
rem Runs the Maven on the PATH, and otherwise downloads the pinned one from Apache's archive, as mvnw does.
setlocal

where mvn.cmd >nul 2>nul
if errorlevel 1 goto pinned
call mvn.cmd %*
exit /b %errorlevel%

:pinned
for /f "usebackq tokens=1,* delims==" %%a in ("%~dp0.mvn\wrapper\maven-wrapper.properties") do set "%%a=%%b"
if defined MVNW_URL set "distributionUrl=%MVNW_URL%"
if not defined MAVEN_USER_HOME set "MAVEN_USER_HOME=%USERPROFILE%\.m2"
for %%f in ("%distributionUrl%") do set "archive=%%~nxf"
set "maven=%MAVEN_USER_HOME%\wrapper\%archive:-bin.tar.gz=%"
if exist "%maven%\bin\mvn.cmd" goto run

set "work=%maven%.%RANDOM%"
mkdir "%work%\maven" || exit /b 1
echo mvnw: downloading %distributionUrl% 1>&2
set "fault=the download failed. Install Maven 3.8.7 or later, or set MVNW_URL to a mirror of that file."
curl.exe -fsSL -o "%work%\maven.tar.gz" "%distributionUrl%" || goto fail
set "fault=the download does not have the pinned checksum."
certutil -hashfile "%work%\maven.tar.gz" SHA512 | find /i "%distributionSha512Sum%" >nul || goto fail
set "fault=the download could not be unpacked."
"%SystemRoot%\System32\tar.exe" -xzf "%work%\maven.tar.gz" -C "%work%\maven" --strip-components 1 || goto fail
move "%work%\maven" "%maven%" >nul || goto fail
rmdir /s /q "%work%"

:run
call "%maven%\bin\mvn.cmd" %*
exit /b %errorlevel%

:fail
echo mvnw: %fault% 1>&2
rmdir /s /q "%work%"
exit /b 1
