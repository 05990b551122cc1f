# yaml-language-server: $schema=../schemas/profile.schema.json
# A profile that stands alone, with overview sections, a legend and grouped vocabularies.
# The site sorts its elements by obligation, so their order in this file does not matter.

title: Carnegie Hall Digital Collections Metadata Application Profile
date: 2018-04
status: draft
language: en
organization: Carnegie Hall Archives (unofficial example)
authors:
  - name: The mapdoc authors
license: MIT

description: |
  This profile describes the record that the Carnegie Hall Archives keeps for each item in its Digital Collections. It writes down the standards, cataloguing practice and vocabularies now in use, so that the Archives can assess its own work and exchange records with other cultural institutions.

  **This is an unofficial example**, modelled on the profile that the Carnegie Hall Archives published as a draft in April 2018. The elements and their settings follow that document, and the wording is the mapdoc project's own. Carnegie Hall has not reviewed or endorsed it.

sections:
  - title: Scope
    text: |
      The collections hold digital copies of many kinds of archival material, among them recordings, letters, posters, flyers, concert programs and photographs. Each copy is an *asset* in a digital asset management system. The elements cover what an asset shows, how it is administered, and its technical properties.

      This is a first draft. Mappings to Dublin Core, to DPLA's properties and to other schemas are left for a later one.

  - title: Feedback
    text: |
      A working profile says here how to ask a question or propose a change. The original offers two ways:

      - open or comment on an issue in its GitHub repository, which anyone may do;
      - write to the Archives, naming the profile in the subject line.

      Please send comments on this example to the mapdoc project, and not to Carnegie Hall.

  - title: Acknowledgements
    text: |
      The model for this example is [Carnegie Hall's own profile](https://carnegiehall.github.io/digitalcolls-metadataprofile/).

      Its authors drew their approach from the Digital Library Federation's toolkit for assessing metadata, and from that group's clearinghouse of profiles. They credit the profiles of:

      - the Digital Public Library of America (version 4.0)
      - the Ohio Digital Network
      - the South Carolina Digital Library
      - the University of Houston
      - Cornell University Library
      - the Hesburgh Libraries at Notre Dame

display:
  order: obligation
  legend: true
  rows:
    - definition
    - obligation
    - repeatable
    - range
    - guidelines
    - vocabularies
    - examples
  hide_rows: # the guidelines and the vocabulary already say it
    - syntax
  wording:
    rows:
      label: Element
      definition: Description
      obligation: Obligation
      repeatable: Repeatable?
      range: Range
      guidelines: Input Guidelines
      vocabularies: Controlled Vocabulary
      examples: Example(s)
    obligations:
      required: Required
      conditional: Mandatory (if applicable)
      optional: Optional
    legend:
      label: What the element is called.
      definition: What the element records.
      obligation: Whether every record needs it, only those to which it applies, or none.
      repeatable: Whether one record may hold it more than once.
      range: The kind of value that it takes.
      guidelines: What to enter, and how.
      vocabularies: Suggested sources for its values.
      examples: Values that it might hold.
    pages:
      quick-look: Quick Look
      elements: Element Details
      vocabularies: Controlled Vocabularies
      changes: Change Log
    intros:
      vocabularies: >-
        These are the vocabularies, schemas and formats that values are drawn from. The list is a
        starting point, and will grow as the records are brought closer to the standards that other
        cultural heritage institutions follow.

vocabularies:
  - id: dcmi-type
    label: DCMI Type Vocabulary
    url: https://www.dublincore.org/specifications/dublin-core/dcmi-type-vocabulary/
    group: Dublin Core Metadata Initiative
    description: Broad kinds of resource, such as image, sound and text.

  - id: ebu-content-genre
    label: ebu_ContentGenreCS
    url: https://www.ebu.ch/metadata/cs/ebu_ContentGenreCS.xml
    group: EBU Core Metadata Set
    description: The genres of broadcast content.

  - id: ebu-editorial-format
    label: ebu_EditorialFormatCodeCS
    url: https://www.ebu.ch/metadata/cs/ebu_EditorialFormatCodeCS.xml
    group: EBU Core Metadata Set
    description: The forms that a production can take.

  - id: ebu-media-type
    label: ebu_MediaTypeCS
    url: https://www.ebu.ch/metadata/ontologies/skos/ebu_MediaTypeCS.rdf
    group: EBU Core Metadata Set
    description: Kinds of media, such as audio and video.

  - id: geonames
    label: GeoNames
    url: https://www.geonames.org/
    group: Geographic/Location
    description: A worldwide gazetteer.

  - id: iso-639-3
    label: ISO 639-3
    url: https://iso639-3.sil.org/
    group: International Organization for Standardization
    description: The world's languages, each with a name and a code.

  - id: iso-8601
    label: ISO 8601
    url: https://www.iso.org/iso-8601-date-and-time-format.html
    group: International Organization for Standardization
    description: The way to write a date as year, month and day.

  - id: lcnaf
    label: LCNAF
    url: https://id.loc.gov/authorities/names
    group: Library of Congress authorities
    description: The Name Authority File, for people and organizations.

  - id: lcsh
    label: LCSH
    url: https://id.loc.gov/authorities/subjects
    group: Library of Congress authorities
    description: Library of Congress Subject Headings, for topics.

  - id: pbcore-description-type
    label: PBCore @descriptionType Vocabulary
    url: https://pbcore.org/pbcore-controlled-vocabularies/descriptiontype-vocabulary/
    group: PBCore
    description: Kinds of description that an audiovisual asset can have.

  - id: pbcore-generations
    label: PBCore instantiationGenerations Vocabulary
    url: https://pbcore.org/pbcore-controlled-vocabularies/instantiationgenerations-vocabulary/
    group: PBCore
    description: The stages of a recording, from original to copy.

  - id: pbcore-physical
    label: PBCore instantiationPhysical Vocabularies
    url: https://pbcore.org/pbcoreinstantiation/instantiationphysical/
    group: PBCore
    description: The tapes, discs and films that carry sound and moving images.

  - id: pbcore-asset-type
    label: PBCoreAssetType Vocabulary
    url: https://pbcore.org/pbcore-controlled-vocabularies/pbcoreassettype-vocabulary/
    group: PBCore
    description: Kinds of audiovisual content, such as a clip or a whole program.

elements:
  - label: Asset Type
    definition: The technical kind of the asset.
    guidelines: Enter nothing. The system works it out from the type of the file.
    obligation: required
    repeatable: false
    range: Controlled text
    vocabularies:
      - dcmi-type
      - ebu-media-type
    examples:
      - Audio
      - Image

  - label: Content Type
    definition: Exactly what the asset is, or what it shows.
    guidelines: >-
      Be specific. A term may name the object itself, such as a flyer or a size of poster, or the
      occasion that it captures, such as an interview or a workshop.
    obligation: required
    repeatable: true
    range: Controlled text string
    vocabularies:
      - pbcore-asset-type
      - pbcore-description-type
      - ebu-content-genre
      - ebu-editorial-format
    examples:
      - program page
      - workshop recording

  - label: System ID
    definition: The number by which the asset management system knows the asset.
    guidelines: Enter nothing. The system assigns it.
    obligation: required
    automated: true
    repeatable: false
    range: Identifier
    examples:
      - CH1204518

  - label: Department
    definition: The department that the asset serves, and through which others get access to it.
    guidelines: >-
      Always choose one. Who may see the asset, how it may be used and which rights apply all
      depend on it.
    obligation: required
    repeatable: false
    range: Controlled text string
    examples:
      - Public Relations
      - Rose Museum and Archives

  - label: Height
    definition: How tall the digital image is.
    guidelines: Enter nothing. The system measures the file.
    obligation: required
    repeatable: false
    range: Controlled text string
    examples:
      - 1200px

  - label: Relationship Indicator
    definition: The link from the asset to an event or a collection.
    guidelines: |
      Tie the asset to the record for one of these:

      - an event in the Hall's performance history;
      - an archival collection with a name of its own;
      - a department, a program or a project.

      For now, you do this by filing the asset in the folder that stands for that record. The field then holds the folder's name, or the identifier of the event.
    obligation: required
    repeatable: false
    range: Controlled text string
    examples:
      - Louis Salter Collection
      - Jazz at the Philharmonic

  - label: Purpose
    definition: The audience that the asset is meant for.
    guidelines: >-
      Every new asset starts as *Pending Process*. An administrator moves it on once its
      [Usage](#usage) and rights are known.
    obligation: required
    repeatable: false
    range: Controlled text string
    examples:
      - For Staff Reference Only
      - Pending Process

  - label: Size
    definition: How large the digital asset is, in pixels, bytes or pages.
    guidelines: Enter nothing. The system measures the file.
    obligation: required
    repeatable: false
    range: Controlled text string
    examples:
      - 1600px by 1200px
      - 12MB
      - 48 pages

  - label: Source
    definition: The person, body or service that contributed the asset.
    guidelines: This may be a photographer or a lender, as well as an institution or other organization.
    obligation: required
    repeatable: false
    range: Controlled text string
    examples:
      - Carnegie Hall Archives

  - label: Subtype
    definition: A setting that decides how the asset's description is laid out for users.
    guidelines: >-
      The system chooses it, and gives most pictures *Default Image*. Change it when a narrower
      subtype fits.
    obligation: required
    repeatable: false
    range: Controlled text string
    vocabularies:
      - dcmi-type
    examples:
      - Default Image
      - Flyer

  - label: Title
    definition: The main name of the asset.
    guidelines: >-
      Use the name of the performer or of the event. If the asset is archival, add its date, with
      the month spelled out, then the day, a comma and the year.
    obligation: required
    repeatable: false
    range: Free-text
    examples:
      - Boston Symphony Orchestra
      - Benny Goodman, January 16, 1938

  - label: Width
    definition: How wide the digital image is.
    guidelines: Enter nothing. The system measures the file.
    obligation: required
    repeatable: false
    range: Controlled text string
    examples:
      - 1600px

  - label: Approval Conditions
    definition: Limits on who may see or use the asset.
    guidelines: |
      Spell out whatever [Usage](#usage) and the rights status leave unclear, such as:

      - why approval was given or withheld;
      - the dates between which the asset may be used;
      - the steps to take to get approval.
    obligation: conditional
    repeatable: false
    range: Free-text
    examples:
      - Ask the artist's manager before each use
      - Cleared until the end of August 2019

  - label: Archives Unique ID
    definition: The number that the Archives gave to the physical original.
    guidelines: Copy it exactly, with its hyphens, underscores and leading zeros.
    obligation: conditional
    repeatable: false
    range: Free-text
    examples:
      - CHA-FL-01150_002

  - label: Carnegie Hall Archives Collection
    definition: The archival collection that the asset belongs to.
    guidelines: >-
      Leave this empty unless the Archives manages the asset. Choose from its list, which has
      general collections as well as named ones.
    obligation: conditional
    repeatable: true
    range: Controlled text string
    examples:
      - Programs Collection
      - Photographs Collection

  - label: Copyright
    definition: Who holds rights in the asset, down to individual creators and contributors.
    guidelines: >-
      Type the notice just as readers should see it, with the © sign and a year or date where these
      belong. A photographer's copyright goes here too.
    obligation: conditional
    repeatable: false
    range: Controlled text string
    examples:
      - ©2016 Carnegie Hall

  - label: Date
    definition: The day that the asset shows or relates to.
    guidelines: >-
      Fill this in only when the asset concerns one particular day. For anything vaguer, use
      [Date (Year)](#date-year), [Season](#season) or [Date (Free Text)](#date-free-text).
    obligation: conditional
    repeatable: false
    range: Date
    vocabularies:
      - iso-8601
    syntax:
      - iso8601
    examples:
      - 2017-10-05

  - label: Date (Free Text)
    definition: The asset's date or dates, in words.
    guidelines: |
      Use this for what [Date](#date), [Date (Year)](#date-year) and [Season](#season) cannot express, such as:

      - a run of days;
      - a month and a year, when you do not know the day;
      - the fact that the asset is undated, or that nobody knows its date.
    obligation: conditional
    repeatable: false
    range: Free-text
    examples:
      - March 1962
      - June 3, 1955 through June 7, 1955
      - undated

  - label: Date (Year)
    definition: The year that the asset relates to.
    guidelines: Write all four digits.
    obligation: conditional
    repeatable: false
    range: Free-text
    syntax:
      - year
    examples:
      - 1938

  - label: Description
    definition: What the asset is and shows, in prose.
    guidelines: >-
      Describe here what no other element captures. Remarks of other kinds belong in
      [Notes](#notes) or [Internal Notes](#internal-notes).
    obligation: conditional
    repeatable: false
    range: Free-text
    examples:
      - The stage seen from the balcony during an orchestra rehearsal.

  - label: Digital Accession Date
    definition: >-
      The day on which Carnegie Hall took in the digital file, and so became responsible for
      preserving it.
    guidelines: >-
      If the asset was moved from an older system or store, give the day on which it first entered
      that one.
    obligation: conditional
    repeatable: false
    range: Date
    vocabularies:
      - iso-8601
    syntax:
      - iso8601
    examples:
      - 2018-02-26

  - label: Legacy Filename
    definition: A name that the asset's file had before.
    guidelines: >-
      Record the name used in an earlier system, or any other name that differs from the one that
      the file had when it was taken in.
    obligation: conditional
    repeatable: false
    range: Free-text
    examples:
      - CHA-FL-01150_002.jpg

  - label: Production Keyword
    definition: The stage of production that a recording has reached.
    guidelines: >-
      Use this for sound and video alone. For those it is strongly advised, because it brings
      together all the recordings at one stage.
    obligation: conditional
    repeatable: false
    range: Controlled text string
    vocabularies:
      - pbcore-generations
    examples:
      - indexed by work
      - demo

  - label: Season
    definition: The concert season that the asset falls in.
    guidelines: >-
      A season runs from September to the following August. Give both its years, with a hyphen
      between them.
    obligation: conditional
    repeatable: false
    range: Controlled text string
    syntax:
      - year-range
    examples:
      - 1937-1938

  - label: Source ID
    definition: An identifier that the asset was given elsewhere, or at an earlier time.
    guidelines: >-
      Copy the identifier from the system or database that the asset came from. A file's name is not
      an identifier: it goes in [Legacy Filename](#legacy-filename).
    obligation: conditional
    repeatable: false
    range: Free-text
    examples:
      - OLD41275

  - label: Usage
    definition: Whether the asset is approved, and for what use.
    guidelines: >-
      The value changes who can see and use the asset. Set it when you know that approval was given
      or refused, and never from a guess.
    obligation: conditional
    repeatable: false
    range: Controlled text string
    examples:
      - approved
      - artist rejects use of image

  - label: Venue
    definition: Where the event that the asset shows or relates to was held.
    guidelines: >-
      This may be a space inside the Hall, under its present name or a former one, or a venue
      somewhere else.
    obligation: conditional
    repeatable: false
    range: Controlled text string
    examples:
      - Weill Recital Hall
      - Carnegie Lyceum
      - Apollo Theater

  - label: Internal Notes
    definition: Remarks on the asset that are for staff alone.
    guidelines: >-
      Staff can read these notes, and the public cannot. Anything about approval belongs in
      [Approval Conditions](#approval-conditions) instead.
    obligation: optional
    repeatable: false
    range: Free-text
    examples:
      - Cropped from a scan of a whole scrapbook page

  - label: Keywords
    definition: The things that the asset depicts.
    guidelines: Add terms that will help searchers to find particular content, programs or projects.
    obligation: optional
    repeatable: true
    range: Controlled text string
    vocabularies:
      - lcsh
    examples:
      - audience
      - rehearsals

  - label: Language
    definition: A language that is spoken, sung or written in the asset.
    guidelines: Give it for texts, and for sound and video recordings.
    obligation: optional
    repeatable: true
    range: Controlled text string
    vocabularies:
      - iso-639-3
    examples:
      - English
      - Italian

  - label: Names
    definition: The people and groups who appear in the asset.
    guidelines: >-
      Include those who did not perform as well as those who did: a designer, a speaker or a
      trustee counts as much as an artist.
    obligation: optional
    repeatable: true
    range: Controlled text string
    vocabularies:
      - lcnaf
    examples:
      - Boston Symphony Orchestra
      - Marian Anderson (1897-1993)

  - label: Notes
    definition: Remarks on the asset that the public may read.
    guidelines: >-
      Note anything that matters but fits neither the [Description](#description) nor another
      element. Facts about the physical original belong here, such as whether there are further
      copies or similar items.
    obligation: optional
    repeatable: false
    range: Free-text
    examples:
      - The Archives holds two more copies, one of them signed

  - label: Original Format
    definition: The physical carrier that the asset was copied from.
    guidelines: Pick the carrier from the formats that the list offers.
    obligation: optional
    repeatable: false
    range: Controlled text string
    vocabularies:
      - pbcore-physical
    examples:
      - audiocassette
      - U-matic

  - label: Place
    definition: The country, county, city or other area that the asset concerns.
    guidelines: After a city or county in the United States, always add the abbreviation for its state.
    obligation: optional
    repeatable: false
    range: Controlled text string
    vocabularies:
      - geonames
    examples:
      - Chicago, IL
      - Vienna

  - label: Stereo/Mono
    definition: Whether the original sound was recorded in stereo or in mono.
    guidelines: Check how the physical item was recorded, and pick the matching value from the list.
    obligation: optional
    repeatable: false
    range: Controlled text string
    examples:
      - Stereo
