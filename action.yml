name: Onlooker
description: Runs Onlooker's scenarios against the server that your config describes, and keeps the report.
branding: { icon: eye, color: green }

inputs:
  working-directory:
    description: The folder with onlooker.config and a package-lock.json that has Onlooker.
    default: .
  args:
    description: Further arguments for `onlooker run`, split at white space, such as `--game-version 1.21.11`.
    default: ''
  node-version:
    description: The Node to install.
    default: '22'
  java-version:
    description: The Java to install for the server. Empty keeps the job's own.
    default: '21'
  artifact-name:
    description: The name of the artifact with the report. Each job of a matrix needs its own.
    default: onlooker-report

runs:
  using: composite
  steps:
    - uses: actions/setup-node@v4
      with:
        node-version: ${{ inputs.node-version }}
    - uses: actions/setup-java@v4
      if: inputs.java-version != ''
      with:
        distribution: temurin
        java-version: ${{ inputs.java-version }}
    - uses: actions/cache@v4
      with:
        path: ~/.cache/onlooker/servers
        key: onlooker-${{ runner.os }}-${{ inputs.artifact-name }}-${{ hashFiles('**/onlooker.config.*') }}
        restore-keys: onlooker-${{ runner.os }}-
    - run: npm ci
      shell: bash
      working-directory: ${{ inputs.working-directory }}
    - name: Run the scenarios
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      # Through the environment, so that the shell never reads an input as code.
      env:
        RUN_ARGS: ${{ inputs.args }}
      run: |
        set -f
        npx --no-install onlooker run $RUN_ARGS --reporter tree,junit,github-actions --output-file onlooker-junit.xml --report onlooker-report.html
    - uses: actions/upload-artifact@v4
      if: ${{ !cancelled() }}
      with:
        name: ${{ inputs.artifact-name }}
        path: |
          ${{ inputs.working-directory }}/onlooker-report.html
          ${{ inputs.working-directory }}/onlooker-junit.xml
        if-no-files-found: ignore
