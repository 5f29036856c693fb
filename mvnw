#!/bin/sh
# Runs the installed Maven if it is 3.8.7 or later, and otherwise downloads the pinned one from Apache's archive.
set -eu

root=$(cd "$(dirname "$0")" && pwd)

setting() {
  sed -n "s/^$1=//p" "$root/.mvn/wrapper/maven-wrapper.properties" | tr -d '\r'
}

fail() {
  echo "mvnw: $1" >&2
  exit 1
}

is_recent() {
  "$1" -B -v 2>/dev/null | sed -n 's/.*Apache Maven \([0-9.]*\).*/\1/p' |
    awk -F. '{ ok = $1 * 1000000 + $2 * 1000 + $3 >= 3008007 } END { exit !ok }'
}

if command -v mvn >/dev/null && is_recent mvn; then
  exec mvn "$@"
fi

url=${MVNW_URL:-$(setting distributionUrl)}
home=${MAVEN_USER_HOME:-$HOME/.m2}/wrapper/$(basename "$url" -bin.tar.gz)
if [ ! -x "$home/bin/mvn" ]; then
  mkdir -p "$(dirname "$home")"
  work=$(mktemp -d "$home.XXXXXX")
  trap 'rm -rf "$work"' EXIT
  echo "mvnw: downloading $url" >&2
  if command -v curl >/dev/null; then
    curl -fsSL -o "$work/maven.tar.gz" "$url"
  else
    wget -q -O "$work/maven.tar.gz" "$url"
  fi || fail "the download failed. Install Maven 3.8.7 or later, or set MVNW_URL to a mirror of that file."
  sum=$({ sha512sum "$work/maven.tar.gz" 2>/dev/null || shasum -a 512 "$work/maven.tar.gz"; } | cut -d ' ' -f 1)
  [ "$sum" = "$(setting distributionSha512Sum)" ] || fail "the download does not have the pinned checksum."
  mkdir "$work/maven"
  tar -xzf "$work/maven.tar.gz" -C "$work/maven" --strip-components 1
  mv "$work/maven" "$home"
  rm -rf "$work"
fi
exec "$home/bin/mvn" "$@"
