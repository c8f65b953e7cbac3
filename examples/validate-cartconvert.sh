#!/bin/sh
# Checks GeographicLib's CartConvert against CSPICE through files, on WGS 84.
# It is in Debian's geographiclib-tools. Further options go to "node-cspice validate".
#
#   sh examples/validate-cartconvert.sh [--html -o report.html]
set -eu
command -v CartConvert >/dev/null || { echo "CartConvert is not on PATH." >&2; exit 2; }
node_cspice() { node "$(dirname "$0")/../dist/cli/main.js" "$@"; }
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# CartConvert reads "x y z" in metres, and writes "lat lon height" in degrees and metres.
node_cspice vectors recgeo --spheroid WGS84 --metres | tail -n +3 | cut -d, -f1-4 | tr , ' ' >"$work/cases"
cut -d' ' -f2- "$work/cases" | CartConvert -r -p 10 >"$work/answers"
paste "$work/cases" "$work/answers" |
  node_cspice validate recgeo - --columns region,x,y,z,lat,lon,alt --spheroid WGS84 --metres --degrees "$@"
