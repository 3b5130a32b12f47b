name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    # Debian has both Chromium and SpiderMonkey's shell as ordinary packages.
    container: node:20-bookworm
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          # 17 answers for the jdk17 entries. The last one becomes JAVA_HOME.
          java-version: |
            17
            25
      # The tools look for further JDKs in the usual install folder.
      - run: mkdir -p /usr/lib/jvm && ln -s "$JAVA_HOME_17_X64" /usr/lib/jvm/temurin-17
      - run: git config --global --add safe.directory '*'
      - run: bash .ci/run
