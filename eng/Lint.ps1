function Invoke-Lint {
    Write-Host 'Analyzers and nullable warnings'
    Invoke-DotnetQuietly build $Solution --configuration Release '-p:Lint=true'

    Invoke-Pack
    Write-Host 'Formatting'
    $env:Configuration = 'Release'
    Invoke-Dotnet format $Solution --verify-no-changes --no-restore

    # The samples need the packed SDK, so they have a solution of their own.
    Write-Host 'Samples'
    $samples = Join-Path $Root samples Samples.slnx
    Invoke-DotnetQuietly build $samples
    Invoke-Dotnet format $samples --verify-no-changes --no-restore
}
