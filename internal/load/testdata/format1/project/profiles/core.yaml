format: 1
title: Core Profile
code: 007
version: 1.10
date: 2026-03-02
status: published
language: en
organization: Example University Library
series: Digital Collections
authors:
  - name: Metadata Unit
    role: Editor
    affiliation: Example University
    email: metadata@example.org
  - Special Collections
license: CC BY 4.0
repository:
  name: Example Repository
  url: https://example.org/deposits/2
  series: Application Profiles
  number: 2
  statement: Free to *read*.
description: |
  The fields that every collection has.

  ![A labelled film can](can.png)
sections:
  - title: Feedback
    text: Write to <metadata@example.org>.
separator: "|"
namespaces:
  local: https://example.org/terms/

display:
  layout: tables
  order: obligation
  numbered: Yes
  legend: true
  rows:
    - definition
    - dc
  hide_rows:
    - searchable
  wording:
    rows:
      guidelines: How to Use
      Solr field: Index
    obligations:
      conditional: Mandatory (if applicable)
    values:
      none: Not any
    legend:
      definition: What the field *means*.
    pages:
      quick-look: At a Glance
    intros:
      elements: Start with [Title](#title).
    interface:
      organization: Issued by
    changes:
      first_release: The first edition.
  pdf:
    parts:
      - contents
      - elements
    attach_source: yes

vocabularies:
  - id: lcsh
    label: LCSH
    url: https://id.loc.gov/authorities/subjects
    group: Library of Congress
    description: Subject headings.

  - label: Medium
    terms:
      - Photograph
      - label: Postcard
        uri: https://example.org/terms/postcard
        description: With or without a message.

elements:
  - label: Title
    definition: What the item is called.
    obligation: Mandatory
    repeatable: N
    vocabularies: []
    mappings:
      dc: Title

  - id: date
    label: Date Made
    group: Descriptive
    shape: Item
    property: dcterms:created
    previous_labels:
      - Date Created
    definition: When the original was made.
    guidelines: |
      Use <mods:dateCreated>.
      Never the date of the scan.
    obligation: conditional
    condition: if known
    automated: false
    repeatable: false
    range: Date
    syntax:
      - iso8601
      - year-range
    pattern: '(19|20).*'
    examples:
      - 1975
      - 1970-1979
    mappings:
      dc: Date-Created
      mods:
        - originInfo/dateCreated
        - originInfo/dateIssued
    public: true
    searchable: true
    contentdm:
      name: Date
      nick: datea
      type: date
      large: false
      required: false
      vocab: none
    extra:
      Solr field: date_t

  - label: Subject (LCSH)
    obligation: Required when available
    vocabularies: lcsh

  - label: Steward
    obligation: Required (automated)

changes:
  - version: 1.10
    date: 2026-03
    notes: Added subjects.
  - version: 1.0
    date: 2025
