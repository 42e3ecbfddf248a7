function Invoke-Bench([string[]]$Groups) {
    Invoke-Pack
    Write-Host 'Building the benchmark'
    Invoke-DotnetQuietly build (Join-Path $PSScriptRoot Svd.Benchmarks) --configuration Release
    if (Test-NativeLinker) {
        Invoke-DotnetQuietly publish (Join-Path $PSScriptRoot Svd.XmlPass) --use-current-runtime '-p:PublishAot=true' --output (Join-Path $Artifacts xml-pass) `
            --artifacts-path (Join-Path $Artifacts native)
    }

    & dotnet (Join-Path $Artifacts bin/Svd.Benchmarks/release/Svd.Benchmarks.dll) $Artifacts @Groups
    exit $LASTEXITCODE
}
