# Sourced by both start scripts, which set $java and $classpath.
platform=(-XX:+UseSerialGC -XX:MetaspaceSize=256m -XX:ReservedCodeCacheSize=240m -Xms384m)
case "${1:-}" in
  up) options=("${platform[@]}" -Xmx1g -Xss512k -XX:TieredStopAtLevel=1) ;;
  play | export | rebuild) options=("${platform[@]}" -XX:TieredStopAtLevel=1) ;;
  *) options=(-XX:+UseParallelGC) ;;
esac
# Without a UTF-8 locale, Java 17 cannot open a file with an umlaut in its name.
case "${LC_ALL:-${LC_CTYPE:-${LANG:-C}}}" in C | POSIX) export LC_ALL=C.UTF-8 ;; esac
# shellcheck disable=SC2086
exec "$java" "${options[@]}" -Djava.awt.headless=true ${JAVA_OPTS:-} -cp "$classpath" stromvkg.launcher.Main "$@"
