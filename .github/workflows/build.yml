# Builds and checks the addon on each platform's own runner, and packs them all in one tarball.
name: build

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  # Every check, the install tests among them, and the portable addons for Linux.
  linux:
    runs-on: ubuntu-24.04
    # .ci/run installs Debian's packages.
    container: node:20-bookworm
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$PWD" && bash .ci/run
      - uses: actions/upload-artifact@v4
        with:
          name: addon-linux
          path: prebuilds/linux-*/*.node
          if-no-files-found: error

  # Node itself on musl, and on the oldest glibc.
  portable:
    needs: linux
    runs-on: ubuntu-24.04
    strategy:
      matrix:
        image: ['node:22-alpine', 'rockylinux:8']
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm ci
      - uses: actions/download-artifact@v4
        with:
          name: addon-linux
          path: prebuilds
      - run: >
          docker run --rm -v "$PWD:/package" -w /package ${{ matrix.image }} sh -c
          'command -v node || dnf module install -y nodejs:22; node examples/mars.js'

  others:
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        runner: [macos-15, macos-15-intel, windows-2022]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - if: runner.os == 'Windows'
        uses: ilammy/msvc-dev-cmd@v1
      - run: npm ci
      - run: npm start
      - run: npm run test:platform
      - uses: actions/upload-artifact@v4
        with:
          name: addon-${{ matrix.runner }}
          path: prebuilds/*/*.node
          if-no-files-found: error

  tarball:
    needs: [linux, portable, others]
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm ci && rm -r prebuilds
      - uses: actions/download-artifact@v4
        with:
          pattern: addon-*
          path: prebuilds
          merge-multiple: true
      # A build here would put this runner's addon in the place of the others.
      - run: npm pkg delete scripts.prepare && npm pack
      - uses: actions/upload-artifact@v4
        with:
          name: tarball
          path: '*.tgz'
          if-no-files-found: error
