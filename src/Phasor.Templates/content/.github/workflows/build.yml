# Tests the game, and builds it for Windows, macOS, Linux and the browser. Each build is an artifact of the run.
name: Build

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - name: Install a graphics driver that needs no GPU
        run: sudo apt-get update && sudo apt-get install -y libegl1 libgl1 libgl1-mesa-dri
      - run: dotnet test

  publish:
    needs: test
    runs-on: ubuntu-24.04
    strategy:
      matrix:
        target: [win-x64, osx-arm64, linux-x64, browser-wasm]
    env:
      TARGET: ${{ matrix.target }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: dotnet publish "Phasor-Game.csproj" -r "$TARGET" -o out
      # An artifact's own zip would lose the program's right to be run.
      - name: Zip it
        run: |
          if [ "$TARGET" = browser-wasm ]; then cd out/wwwroot; else cd out; fi
          zip -r "$GITHUB_WORKSPACE/$TARGET.zip" .
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.target }}
          path: ${{ matrix.target }}.zip
