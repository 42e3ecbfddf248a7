$Root = Split-Path $PSScriptRoot
$Artifacts = Join-Path $Root artifacts
$Feed = Join-Path $Artifacts feed
$Solution = Join-Path $Root Svd.slnx

# The drivers need the register package, which the first solution's tool packs.
$DriverSolution = Join-Path $Root drivers Drivers.slnx

# A reused MSBuild node would keep running the task assembly of an earlier pack.
$env:MSBUILDDISABLENODEREUSE = '1'
$env:DOTNET_NOLOGO = '1'

function Invoke-Dotnet {
    & dotnet @args
    if ($LASTEXITCODE -ne 0) { throw "'dotnet $($args[0])' failed with exit code $LASTEXITCODE." }
}

# For steps whose output matters only when they fail.
function Invoke-DotnetQuietly {
    $output = & dotnet @args 2>&1
    if ($LASTEXITCODE -ne 0) {
        $output | Out-Host
        throw "'dotnet $($args[0])' failed with exit code $LASTEXITCODE."
    }
}

function Get-CallerFolder {
    $env:SVD_CALLER_FOLDER ?? $PWD.Path
}
