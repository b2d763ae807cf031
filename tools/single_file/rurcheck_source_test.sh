#!/usr/bin/env bash
# usage: rurcheck_source_test.sh SOURCE
# The single file builds alone, without warnings, and decides the spec's example. It refuses to build
# with unsafe floating point.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp "$1" "$work/rurcheck.cc"
awk '/^```/ { inside = /toml/; next } inside' format/SPEC.md >"$work/good"
cd "$work"
g++ -std=c++20 -O2 -pthread -Wall -Wextra -Werror rurcheck.cc -o rurcheck
[[ $(./rurcheck good | tail -n 1) == VERIFIED ]]
sed 's/"-70"/"-71"/' good >false
[[ $(./rurcheck false) == 'REJECTED: 1d, '* ]]
[[ $(g++ -std=c++20 -Ofast -E rurcheck.cc 2>&1 >/dev/null) == *'Build without -ffast-math'* ]]
