#Requires -Version 7
# The one build script. Arguments are passed on as they are, so that --flags work the same through build.sh.
Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'

Get-ChildItem "$PSScriptRoot/eng/*.ps1" | ForEach-Object { . $_.FullName }

$usage = @'
Usage: ./build.sh <command>

  demo [file.svd]      Build a sample from an SVD file and run it on the simulator
  test [--full]        Run every test; --full also compiles every vendor file
  pack                 Write every package to artifacts/feed
  run <sample> [args]  Build and run samples/<sample>
  lint                 Check formatting, analyzers and nullable warnings
  bench [group]...     Measure speed and code size; the groups are in docs/speed.md
  publish --source <folder or URL>
                       Pack, and push what the feed lacks with svd push; the key comes from NUGET_API_KEY
'@

$command = $args | Select-Object -First 1
$rest = @($args | Select-Object -Skip 1)
try {
    switch ($command) {
        'demo' { Invoke-Demo $rest }
        'test' { Invoke-Tests $rest }
        'pack' { Invoke-Pack }
        'run' { Invoke-Sample $rest }
        'lint' { Invoke-Lint }
        'bench' { Invoke-Bench $rest }
        'publish' { Invoke-Publish $rest }
        { $_ -in 'help', '--help', '-h' } { Write-Host $usage }
        default { [Console]::Error.WriteLine($usage); exit 2 }
    }
}
catch {
    [Console]::Error.WriteLine($_.Exception.Message)
    exit 1
}
