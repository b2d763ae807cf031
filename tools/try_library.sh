#!/usr/bin/env bash
# usage: tools/try_library.sh [bazel|cmake|pkg-config]...
# Builds and runs examples/library outside the checkout, in each way named (by default, all three).
# "bazel" fetches the checkout's last commit; the others need the Debian package to be installed.
set -euo pipefail
root=$(dirname "$(dirname "$(readlink -f "$0")")")
work=$(mktemp -d)
trap 'chmod -R u+w "$work"; rm -rf "$work"' EXIT
cp "$root"/examples/library/{example.cc,CMakeLists.txt} "$work"
cd "$work"

with_bazel() {
  sed "s|@REMOTE@|file://$root|; s|@COMMIT@|$(git -C "$root" rev-parse HEAD)|" \
    "$root/examples/library/WORKSPACE.in" >WORKSPACE
  cp "$root/examples/library/BUILD.in" BUILD
  bazel --batch --nohome_rc --output_base="$work/.output" run -c opt --nosandbox_debug //:example
}

with_cmake() {
  cmake -S . -B build >&2
  cmake --build build >&2
  build/example
}

with_pkg_config() {
  local flags
  read -ra flags < <(pkg-config --cflags --libs rurcert)
  g++ -std=c++20 example.cc "${flags[@]}" -o example
  ./example
}

(($#)) || set -- bazel cmake pkg-config
for way in "$@"; do
  echo "== $way"
  case $way in
    bazel | cmake | pkg-config) "with_${way/-/_}" | tee output ;;
    *) echo "unknown way: $way" >&2 && exit 2 ;;
  esac
  [[ $(tail -n 1 output) == VERIFIED ]]
done
