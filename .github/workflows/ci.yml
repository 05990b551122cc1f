# Tests mapdoc itself. A fork that only holds profiles can delete this file.
name: Test mapdoc

on:
  push:
    branches:
      - main
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-go@v7
        with:
          go-version-file: go.mod
      - run: .ci/run
        env:
          CHROMIUM: /usr/bin/google-chrome # the runner has it, and Ubuntu's chromium is a snap
