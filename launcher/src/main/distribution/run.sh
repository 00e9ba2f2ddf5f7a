# Sourced by both start scripts, which set $java and $classpath, and may name a class-data archive in $class_archive.
quick=(-XX:TieredStopAtLevel=1)
offline=(-XX:+UseParallelGC -XX:+AlwaysTenure -XX:InitialRAMPercentage=5 -Xmn96m)
platform=(-XX:+UseSerialGC -XX:MetaspaceSize=256m -XX:ReservedCodeCacheSize=240m -Xms384m)
serving=("${platform[@]}" -Xmx1g -Xss512k)

# With few cores the optimising compiler takes more time than it saves, except in a server's inner loops of parsing,
# hashing and signing. It gives up at once on a method whose node limit is low, which leaves that to the quick compiler.
if [ "$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)" -le 4 ]; then
  offline+=("${quick[@]}")
  serving+=(-XX:CompileCommand=quiet '-XX:CompileCommand=MaxNodeLimit,*.*,100')
  for hot in stromvkg/formats/series/{PlainRows,Piece} stromvkg/rules/common/Series \
    'sun/security/provider/*' 'com/sun/crypto/provider/*' 'org/bouncycastle/math/*'; do
    serving+=("-XX:CompileCommand=MaxNodeLimit,$hot.*,80000")
  done
fi
if [ -f "${class_archive:-}" ]; then offline+=("-XX:SharedArchiveFile=$class_archive" '-Xlog:cds*=off'); fi

case "$*" in
  up*--demo*) options=("${serving[@]}" "${quick[@]}") ;;
  up*) options=("${serving[@]}") ;;
  play* | export* | rebuild*) options=("${platform[@]}" "${quick[@]}") ;;
  *) options=("${offline[@]}") ;;
esac
# Without a UTF-8 locale, Java 17 cannot open a file with an umlaut in its name.
case "${LC_ALL:-${LC_CTYPE:-${LANG:-C}}}" in C | POSIX) export LC_ALL=C.UTF-8 ;; esac
# shellcheck disable=SC2086
exec "$java" "${options[@]}" -Djava.awt.headless=true ${JAVA_OPTS:-} -cp "$classpath" stromvkg.launcher.Main "$@"
