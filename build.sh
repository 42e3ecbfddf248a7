#!/usr/bin/env bash
# Restores the pinned PowerShell and forwards to build.ps1, the one build script.
set -euo pipefail
root=$(cd "$(dirname "$0")" && pwd)

# Paths on the command line are relative to the caller's folder.
export SVD_CALLER_FOLDER=$PWD
cd "$root"
mkdir -p artifacts/feed
if ! log=$(dotnet tool restore 2>&1); then
  echo "$log" >&2
  exit 1
fi
exec dotnet tool run pwsh -- -NoLogo -NoProfile -File build.ps1 "$@"
