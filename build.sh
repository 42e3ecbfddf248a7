#!/usr/bin/env bash
# Restores the pinned PowerShell and forwards to build.ps1, the one build script.
set -euo pipefail
root=$(cd "$(dirname "$0")" && pwd)

# Paths on the command line are relative to the caller's folder.
export SVD_CALLER_FOLDER=$PWD
cd "$root"
mkdir -p artifacts/feed

# Restoring takes as long as a build, so it waits for a change of the list or a cleared cache.
tools=.config/dotnet-tools.json
if ! [[ -d ${NUGET_PACKAGES:-$HOME/.nuget/packages}/powershell && -d ${DOTNET_CLI_HOME:-$HOME}/.dotnet/toolResolverCache ]] ||
  ! cmp -s $tools artifacts/tools.stamp; then
  if ! log=$(dotnet tool restore 2>&1); then
    echo "$log" >&2
    exit 1
  fi
  cp $tools artifacts/tools.stamp
fi
exec dotnet tool run pwsh -- -NoLogo -NoProfile -File build.ps1 "$@"
