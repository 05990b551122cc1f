# Checks each pull request, says what it changes in the profiles, and uploads the site and PDFs for reviewers.
name: Review profiles

on:
  pull_request:

permissions:
  contents: read
  pull-requests: write # for the comment; a pull request from a fork gets the job summary alone

concurrency:
  group: review-profiles-${{ github.event.pull_request.number }}
  cancel-in-progress: true

jobs:
  review:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0 # the comparison needs the history
          persist-credentials: false
      - uses: ./
        with:
          command: review
          # Remove the next "#" to make a breaking change fail the check.
          # fail-on: breaking
