function Invoke-Tests([string[]]$Arguments) {
    if ($Arguments | Where-Object { $_ -ne '--full' }) { throw 'Usage: ./build.sh test [--full]' }
    if ($Arguments) { $env:SVD_TEST_FULL = '1' }

    Invoke-Pack
    Write-Host 'Building the tests'
    Invoke-DotnetQuietly build $Solution --configuration Release

    # The counts are read from the runner's summary, which has to be in English.
    $env:DOTNET_CLI_UI_LANGUAGE = 'en'
    & dotnet test --solution $Solution --configuration Release --no-build --no-ansi --no-progress | Tee-Object -Variable log | Out-Host
    $exitCode = $LASTEXITCODE

    $passed, $failed, $skipped = 'succeeded', 'failed', 'skipped' | ForEach-Object {
        ($log | Select-String "^\s*${_}: (\d+)\s*$" | ForEach-Object { $_.Matches[0].Groups[1].Value } | Select-Object -Last 1) ?? 0
    }
    Write-Host "$passed passed, $failed failed, $skipped skipped"
    exit $exitCode
}
