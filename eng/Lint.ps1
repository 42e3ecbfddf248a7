function Invoke-Lint {
    Write-Host 'Analyzers and nullable warnings'
    Invoke-DotnetQuietly build $Solution --configuration Release '-p:Lint=true'

    Invoke-Pack
    Invoke-DotnetQuietly build $DriverSolution --configuration Release '-p:Lint=true'
    Write-Host 'Formatting'
    $env:Configuration = 'Release'
    $Solution, $DriverSolution | ForEach-Object { Invoke-Dotnet format $_ --verify-no-changes --no-restore }

    # The formatter cannot load a project that has no references.
    Invoke-Dotnet format whitespace (Join-Path $Root sdk/Svd.Firmware/Core) --folder --verify-no-changes

    # The samples need the packed SDK, so they have a solution of their own.
    Write-Host 'Samples'
    $samples = Join-Path $Root samples Samples.slnx
    Invoke-DotnetQuietly build $samples
    Invoke-Dotnet format $samples --verify-no-changes --no-restore
}
