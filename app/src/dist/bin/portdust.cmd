@echo off
rem Runs portdust. JAVA_HOME picks the Java; PORTDUST_JAVA_OPTS adds options for it.
setlocal
set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if exist "%java%" goto start
if defined JAVA_HOME goto missing
where /q java.exe || goto missing

:start
"%java%" "@%~dp0jvm.options" %PORTDUST_JAVA_OPTS% -jar "%~dp0..\portdust.jar" %*
exit /b %errorlevel%

:missing
echo portdust needs Java 17 or later. Install it, or set JAVA_HOME to its folder. 1>&2
echo portdust necesita Java 17 o posterior. Debe instalarlo, o indicar su carpeta en JAVA_HOME. 1>&2
exit /b 1
