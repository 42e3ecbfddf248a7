function Invoke-Tests([string[]]$Arguments) {
    if ($Arguments | Where-Object { $_ -ne '--full' }) { throw 'Usage: ./build.sh test [--full]' }
    if ($Arguments) { $env:SVD_TEST_FULL = '1' }

    Invoke-Pack
    Write-Host 'Building the tests'
    $Solution, $DriverSolution | ForEach-Object { Invoke-DotnetQuietly build $_ --configuration Release }

    # The counts are read from the runner's summaries, which have to be in English.
    $env:DOTNET_CLI_UI_LANGUAGE = 'en'

    # The tests start hundreds of short processes, which gain nothing from profiling themselves.
    $env:DOTNET_TieredPGO = '0'
    $log = @()
    $exitCode = 0
    foreach ($each in $DriverSolution, $Solution) {
        & dotnet test --solution $each --configuration Release --no-build --no-ansi --no-progress | Tee-Object -Variable lines | Out-Host
        $exitCode = $exitCode -bor $LASTEXITCODE
        $log += $lines
    }

    $passed, $failed, $skipped = 'succeeded', 'failed', 'skipped' | ForEach-Object {
        [int]($log | Select-String "^\s*${_}: (\d+)\s*$" | ForEach-Object { [int]$_.Matches[0].Groups[1].Value } | Measure-Object -Sum | ForEach-Object Sum)
    }
    Write-Host "$passed passed, $failed failed, $skipped skipped"
    exit $exitCode
}
