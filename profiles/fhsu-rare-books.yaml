# yaml-language-server: $schema=../schemas/profile.schema.json
# A collection that takes the core's elements as they are.
# Only the labels that its fields had before differ, so only those are written here.

title: FHSU Rare Book Collection Metadata Application Profile
code: FDC020
version: 1.1
date: 2017-12-13
status: published
extends: fhsu-core

repository:
  name: Example Scholarship Repository
  url: https://repository.example.org/profiles/4
  series: Example Metadata Application Profiles
  number: 4
  statement: >-
    This repository is fictional. It is named here to show the cover sheet of a deposited profile.

description: |
  This profile covers the digitized rare books in Forsyth Digital Collections. It takes all its fields from the core profile, and notes what each was called in this collection's older records.

  **This is an unofficial example**, modelled on the rare book profile that Forsyth Library at Fort Hays State University published in 2017. The fields and their settings follow that document, and the wording is the mapdoc project's own. The university has not reviewed or endorsed it.

elements:
  - id: title
    previous_labels:
      - Title

  - id: identifier
    previous_labels:
      - Identifier

  - id: creator
    previous_labels:
      - Creator

  - id: contributor
    previous_labels:
      - Contributors

  - id: date
    previous_labels:
      - Date

  - id: description
    previous_labels:
      - Description

  - id: subject-lcsh
    previous_labels:
      - Subject

  - id: subject-local
    previous_labels:
      - Keywords

  - id: geographic-location
    previous_labels:
      - Coverage

  - id: medium
    previous_labels: []

  - id: physical-description
    previous_labels: []

  - id: source
    previous_labels:
      - Source

  - id: format
    previous_labels:
      - Format

  - id: collection
    previous_labels:
      - Relation

  - id: repository
    previous_labels: []

  - id: publisher
    previous_labels:
      - Publisher

  - id: rights
    previous_labels:
      - Rights

  - id: digitization-specifications
    previous_labels: []

changes:
  - version: 1.1
    date: 2017-12-13
    notes: "[Physical Description](#physical-description) is now free text, with no list of terms to choose from."
