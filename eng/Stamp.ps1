# Lets packing, and the build of a sample, be skipped when they would write what is there already.

$PackStamp = Join-Path $Artifacts pack.stamp

# Sizes and dates, compared for equality, so that a file which an older one replaces counts too.
function Get-Listing([IO.FileInfo[]]$Files) {
    $lines = foreach ($file in $Files) { "$($file.FullName) $($file.Length) $($file.LastWriteTimeUtc.Ticks)" }
    $bytes = [Text.Encoding]::UTF8.GetBytes("$([Environment]::Version) $lines")
    [Convert]::ToHexString([Security.Cryptography.SHA256]::HashData($bytes))
}

function Get-PackInputs {
    $below = foreach ($folder in 'sdk', 'tasks', 'drivers', 'devices', 'schemas', 'eng') {
        [IO.DirectoryInfo]::new((Join-Path $Root $folder)).GetFiles('*', 'AllDirectories')
    }
    Get-Listing ([IO.DirectoryInfo]::new($Root).GetFiles() + $below + [IO.FileInfo]::new("$Root/samples/demo/demo.svd"))
}

function Get-PackState([string]$Inputs) {
    "$Inputs $(Get-Listing ([IO.DirectoryInfo]::new($Feed).GetFiles('*.nupkg')))"
}

# A higher extent includes the lower ones.
function Test-Packed([int]$Extent, [string]$Inputs) {
    if (-not [IO.File]::Exists($PackStamp) -or -not [IO.Directory]::Exists((Join-Path $Artifacts bin))) { return $false }
    $packedExtent, $state = [IO.File]::ReadAllLines($PackStamp)
    $state -eq (Get-PackState $Inputs) -and [int]$packedExtent -ge $Extent
}

function Set-Packed([int]$Extent, [string]$Inputs) {
    [IO.File]::WriteAllLines($PackStamp, [string[]]@($Extent, (Get-PackState $Inputs)))
}

function Get-FilesBelow([string]$Folder) {
    if ([IO.Directory]::Exists($Folder)) { [IO.DirectoryInfo]::new($Folder).GetFiles('*', 'AllDirectories') }
}

function Get-SampleInputs([string]$Name) {
    $samples = Join-Path $Root samples
    $own = @(Get-FilesBelow "$samples/$Name").Where({ $_.FullName.Substring($samples.Length) -notmatch '[\\/](bin|obj)[\\/]' })
    $settings = @(Get-ChildItem env:Svd*).Where({ $_.Name -notlike 'SVD_*' }).ForEach({ "$($_.Name)=$($_.Value)" })
    "$([IO.File]::ReadAllText($PackStamp)) $settings $(Get-Listing ([IO.DirectoryInfo]::new($samples).GetFiles() + $own))"
}

# Running firmware links it anew from the assemblies, so of obj only those and the restore count.
function Get-SampleOutputs([string]$Name, [string]$Output) {
    $intermediate = @(Get-FilesBelow (Join-Path $Root samples $Name obj)).Where({ $_.Extension -in '.dll', '.props' })
    Get-Listing (@(Get-FilesBelow $Output) + $intermediate)
}
