# Fails when a library has fixed a fault that Onlooker works round. That is news, and no reason to stop a change.
name: Libraries

on:
  schedule:
    - cron: '17 5 * * 1'
  workflow_dispatch:

permissions:
  contents: read

jobs:
  faults:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - run: npm ci --ignore-scripts
      - run: npm install --no-save --ignore-scripts {mineflayer,minecraft-protocol,minecraft-data,prismarine-nbt}@latest
      - run: npm run test:libraries
