name: mapdoc
description: Build a site and PDFs from metadata application profiles, or report what a pull request changes in them.
branding:
  icon: book-open
  color: blue

inputs:
  command:
    description: >-
      `build` builds the site. `review` also checks a pull request, reports its changes and uploads the site for reviewers.
    default: build
  directory:
    description: The project's folder in the repository.
    default: .
  base-url:
    description: The site's public address, in place of `base_url` in `mapdoc.yaml`.
    default: ""
  strict:
    description: "`true` fails on warnings too."
    default: "false"
  fail-on:
    description: For `review`, fail on changes of this level or above (`breaking`, `notable` or `any`).
    default: ""
  comment:
    description: For `review`, `false` leaves the pull request without a comment.
    default: "true"
  token:
    description: For `review`, the token that writes the comment.
    default: ${{ github.token }}
  artifact-name:
    description: For `review`, the name of the uploaded site.
    default: site

outputs:
  site:
    description: The folder that holds the built site.
    value: ${{ steps.site.outputs.folder }}

# Inputs reach the shell as environment variables, and never as part of a script.
runs:
  using: composite
  steps:
    - name: Check the command
      if: inputs.command != 'build' && inputs.command != 'review'
      shell: bash
      run: |
        echo '::error title=mapdoc::The input "command" must be build or review.'
        exit 2

    - name: Install Go
      uses: actions/setup-go@v7
      with:
        go-version-file: ${{ github.action_path }}/go.mod
        cache: false # its key can only come from files in the workspace

    - name: Build mapdoc
      id: tool
      shell: bash
      run: |
        go build -C "$GITHUB_ACTION_PATH" -buildvcs=false -o "$RUNNER_TEMP/mapdoc-bin/" ./cmd/mapdoc
        echo "$RUNNER_TEMP/mapdoc-bin" >> "$GITHUB_PATH"

    - name: Build the site
      id: site
      shell: bash
      env:
        DIRECTORY: ${{ inputs.directory }}
        BASE_URL: ${{ inputs.base-url }}
        STRICT: ${{ inputs.strict }}
      run: |
        mapdoc -C "$DIRECTORY" build --out "$RUNNER_TEMP/mapdoc-site" --strict="$STRICT" ${BASE_URL:+--base-url="$BASE_URL"}
        echo "folder=$RUNNER_TEMP/mapdoc-site" >> "$GITHUB_OUTPUT"

    - name: Upload the site for reviewers
      id: upload
      if: inputs.command == 'review'
      uses: actions/upload-artifact@v7
      with:
        name: ${{ inputs.artifact-name }}
        path: ${{ steps.site.outputs.folder }}
        retention-days: 30
        overwrite: true

    - name: Report on the pull request
      # Also after a build that failed, so that the report says why.
      if: ${{ !cancelled() && inputs.command == 'review' && steps.tool.outcome == 'success' }}
      shell: bash
      env:
        DIRECTORY: ${{ inputs.directory }}
        FAIL_ON: ${{ inputs.fail-on }}
        COMMENT: ${{ inputs.comment }}
        PREVIEW_URL: ${{ steps.upload.outputs.artifact-url }}
        GITHUB_TOKEN: ${{ inputs.token }}
      run: |
        mapdoc -C "$DIRECTORY" pull-request --comment="$COMMENT" --preview-url="$PREVIEW_URL" ${FAIL_ON:+--fail-on="$FAIL_ON"}
