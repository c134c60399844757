# This workflow has not been run yet. The checks that have are those of .ci/run, on Linux.
name: Build

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

env:
  DOTNET_NOLOGO: 1
  DOTNET_CLI_TELEMETRY_OPTOUT: 1

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, target: linux-x64, program: nerlsp }
          - { os: windows-latest, target: win32-x64, program: nerlsp.exe }
          - { os: macos-latest, target: darwin-arm64, program: nerlsp }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - name: Lint
        if: runner.os == 'Linux'
        run: npm run lint
      - name: Build and test
        run: npm test
      - name: Package the extension and the .NET tool
        run: |
          npm run package -- ${{ matrix.target }}
          npm run package:tool
      - name: Check that the packaged server finds the samples' mistakes
        run: |
          status=0
          artifacts/${{ matrix.target }}/server/${{ matrix.program }} check samples || status=$?
          test "$status" -eq 1
      - uses: actions/upload-artifact@v4
        with:
          name: nerlsp-${{ matrix.target }}
          path: |
            artifacts/*.vsix
            artifacts/feed/*.nupkg
          if-no-files-found: error
