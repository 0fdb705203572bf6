# shellcheck shell=sh
# What the launchers of the archive and of a checkout share. $bin is this file's folder, and "$@" the user's command.

case " $* " in
  *" --lang es "* | *" --lang=es "*) language=es ;;
  *" --lang en "* | *" --lang=en "*) language=en ;;
  *) language=${LC_ALL:-${LC_MESSAGES:-${LANG:-en}}} ;;
esac
case $language in
  es* | ca* | gl* | eu*) language=es ;;
  *) language=en ;;
esac

say() {
  if [ $language = es ]; then echo "$2" >&2; else echo "$1" >&2; fi
}

needs_java() {
  say "portdust needs Java 17 or later. Install it, or set JAVA_HOME to its folder." \
    "portdust necesita Java 17 o posterior. Instálelo, o indique su carpeta en JAVA_HOME."
  exit 1
}

java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") || needs_java
# Asking Java for its version would take a fifth of a short run, so its "release" file is read where it can be found.
release=$(readlink -f "$java" 2>/dev/null) || release=$java
if grep -Eqs '^JAVA_VERSION="(9|1[0-6]?)[."]' "${release%/bin/java}/release" "${release%/jre/bin/java}/release"; then
  needs_java
fi

# Java takes the encoding of file names from the locale. The C locale has no accents, nor has one that is not installed.
case $(locale charmap 2>/dev/null) in
  ANSI* | US-ASCII | '') export LC_ALL=C.UTF-8 ;;
esac

# start JAR JAVA-OPTION ARGUMENT...
start() {
  jar=$1
  option=$2
  shift 2
  # shellcheck disable=SC2086 # The user's options are meant to be split.
  exec "$java" "@$bin/jvm.options" "$option" -Duser.language.display=$language ${PORTDUST_JAVA_OPTS:-} -jar "$jar" "$@"
}
