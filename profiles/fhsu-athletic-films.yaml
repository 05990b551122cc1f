# yaml-language-server: $schema=../schemas/profile.schema.json
# A collection that adds four elements to the core's, and moves two of those up.
# "after" places an element. The rest keep the core's order.

title: FHSU Athletic Films Collection Metadata Application Profile
code: FDC022
version: 1.0
date: 2018-02-19
status: published
extends: fhsu-core

repository:
  name: Example Scholarship Repository
  url: https://repository.example.org/profiles/7
  series: Example Metadata Application Profiles
  number: 7
  statement: >-
    This repository is fictional. It is named here to show the cover sheet of a deposited profile.

description: |
  This profile covers the digitized films of games in Forsyth Digital Collections. To the fields of the core profile it adds a film's [Duration](#duration), and the game's [Score](#score), [Stadium](#stadium) and [Roster](#roster).

  **This is an unofficial example**, modelled on the athletic films profile that Forsyth Library at Fort Hays State University published in 2018. The fields and their settings follow that document, and the wording is the mapdoc project's own. The university has not reviewed or endorsed it.

display:
  numbered: true

elements:
  - id: title
    previous_labels:
      - Title

  - id: identifier
    previous_labels:
      - Resource Identifier

  - label: Duration
    after: identifier
    previous_labels: []
    definition: How long the film runs.
    guidelines: Give the file's running time in hours, minutes and seconds, with two digits for each.
    obligation: required
    vocabularies: []
    syntax:
      - duration
    examples:
      - "00:42:10"
    mappings:
      dc: dcterms:extent
    public: true
    searchable: false
    contentdm:
      type: text
      large: false
      vocab: none

  - label: Score
    after: duration
    previous_labels:
      - Score
    definition: The result of the game on the film.
    guidelines: Give each team and its points, starting with the home side.
    obligation: required
    vocabularies: []
    examples:
      - FHS 21 WU 14
    public: true
    searchable: false
    contentdm:
      type: text
      large: false
      vocab: none

  - id: date
    after: score
    previous_labels:
      - Date

  - label: Stadium
    after: date
    previous_labels:
      - Location
    definition: The ground at which the game took place.
    guidelines: >-
      Give four things in this order, with commas between them: the stadium, the university whose
      home it is, the city and the state.
    obligation: required
    vocabularies: []
    examples:
      - Yager Stadium, Washburn University, Topeka, Kansas
    public: true
    searchable: false
    contentdm:
      type: text
      large: false
      vocab: none

  - id: description
    after: stadium
    previous_labels:
      - Description

  - label: Roster
    after: description
    previous_labels:
      - Roster
    definition: Everyone who played for or coached the Fort Hays team in the game.
    guidelines: >-
      Name the whole squad as it stood on the day of the game. Mark each coach with the word *coach*.
    obligation: optional
    vocabularies: []
    public: true
    searchable: true
    contentdm:
      type: text
      large: false
      vocab: none

  - id: creator
    previous_labels:
      - Publisher

  - id: contributor
    previous_labels:
      - Cover

  - id: subject-lcsh
    previous_labels:
      - Subject

  - id: subject-local
    previous_labels: []

  - id: related-material
    previous_labels:
      - Relation

  - id: geographic-location
    previous_labels:
      - Coverage

  - id: medium
    previous_labels:
      - Type

  - id: physical-description
    previous_labels: []

  - id: source
    previous_labels:
      - Source

  - id: type
    previous_labels: []

  - id: format
    previous_labels:
      - Format

  - id: collection
    previous_labels: []

  - id: repository
    previous_labels:
      - Repository

  - id: publisher
    previous_labels:
      - Publisher Digital

  - id: rights
    previous_labels:
      - Rights Management

changes:
  - version: 1.0
    date: 2018-02-19
    notes: The first version.
