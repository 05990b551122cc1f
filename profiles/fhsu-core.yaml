# yaml-language-server: $schema=../schemas/profile.schema.json
# The elements that all of a library's CONTENTdm collections share.
# fhsu-rare-books.yaml and fhsu-athletic-films.yaml extend this profile.

title: CONTENTdm Core Metadata Application Profile
version: 2.1
date: 2017-12-15
status: published
language: en
organization: Fort Hays State University (unofficial example)
series: Forsyth Digital Collections
authors:
  - name: The mapdoc authors
license: MIT

repository:
  name: Example Scholarship Repository
  url: https://repository.example.org/profiles/2
  series: Example Metadata Application Profiles
  number: 2
  statement: >-
    This repository is fictional. It is named here to show the cover sheet of a deposited profile.

description: |
  This profile sets out the fields that every collection in Forsyth Digital Collections starts from. For each field it says what belongs there, how to enter it, and how to set it up in CONTENTdm. A collection's own profile builds on this one and records only what differs.

  **This is an unofficial example**, modelled on the core profile that Forsyth Library at Fort Hays State University published in 2017. The fields and their settings follow that document, and the wording is the mapdoc project's own. The university has not reviewed or endorsed it.

display:
  rows:
    - previous_labels
    - definition
    - obligation
    - guidelines
    - examples
    - vocabularies
    - contentdm
  hide_rows: # "How to Use" and "CONTENTdm Properties" already say these
    - syntax
    - mappings.dc
    - public
    - searchable
  wording:
    rows:
      label: Field Name
      previous_labels: Previous Label
      definition: Definition
      obligation: Is Field Required?
      guidelines: How to Use
      examples: How to Use # rows with the same heading share a cell
      vocabularies: Controlled Vocabulary
      contentdm: CONTENTdm Properties
    pages:
      quick-look: Quick Look
      elements: Element Tables
      changes: Change Log

vocabularies:
  - id: lcsh
    label: LCSH
    url: https://id.loc.gov/authorities/subjects
    group: Published vocabularies
    description: Library of Congress Subject Headings.

  - id: lctgm
    label: LCTGM
    url: https://id.loc.gov/vocabulary/graphicMaterials
    group: Published vocabularies
    description: The Library of Congress's Thesaurus for Graphic Materials, for what pictures show.

  - id: dcmi-type
    label: DCMI Type Vocabulary
    url: https://www.dublincore.org/specifications/dublin-core/dcmi-type-vocabulary/
    group: Published vocabularies
    description: Dublin Core's twelve broad kinds of resource.
    terms:
      - Collection
      - Dataset
      - Event
      - Image
      - Interactive Resource
      - Moving Image
      - Physical Object
      - Service
      - Software
      - Sound
      - Still Image
      - Text

  - id: creator
    label: creator
    group: Local lists
    description: Names of the people and bodies already entered as creators.

  - id: local-subjects
    label: Local_Subjects
    group: Local lists
    description: Headings, mostly names, that the Library of Congress has not established.

  - id: geographic-locations
    label: geographic_locations
    group: Local lists
    description: Place names with their [GeoNames](https://www.geonames.org/) addresses.

  - id: languages
    label: languages
    group: Local lists
    description: The three-letter language codes in use.

  - id: medium
    label: Medium
    group: Local lists
    description: Basic kinds of physical item.

  - id: format
    label: Format
    group: Local lists
    description: The media types of the files that the library serves.

  - id: collections
    label: Collections
    group: Local lists
    description: The names of the library's collections.

  - id: repository
    label: Repository
    group: Local lists
    description: The units and institutions that hold originals.

  - id: local
    label: Local
    group: Local lists
    description: The departments that look after collections. CONTENTdm does not enforce this list.

  - id: publisher
    label: Publisher
    group: Local lists
    description: Standard statements of who digitized an item or provides it.

elements:
  - label: Title
    previous_labels:
      - Title
      - Title-Alternate
      - Title Descriptive
    definition: What the item is called.
    guidelines: >-
      Copy the title that appears on the digitized item. Where it has none, devise a brief one.
    obligation: required
    vocabularies: []
    mappings:
      dc: dcterms:title
    public: true
    searchable: true
    contentdm:
      type: text
      large: false
      vocab: none

  - label: Identifier
    previous_labels:
      - Identifier
      - Resource Identifier
      - Image number
    definition: A string that picks out this item and no other.
    guidelines: >-
      Give the name of the preservation master file, exactly as it is kept on the library's servers.
    obligation: required
    vocabularies: []
    mappings:
      dc: dcterms:identifier
    public: true
    searchable: true
    contentdm:
      type: text
      large: false
      vocab: none

  - label: Creator
    previous_labels:
      - Creator
      - Artist
      - Creator - *
    definition: The person, organization or service that chiefly made the item.
    guidelines: |
      Name whoever is the source of the item's intellectual content. Look the name up in the Library of Congress authorities first, and use the form that you find there.

      If it is not there, write the surname, the forename, and the middle initial with a full stop. Follow these with whichever of the birth and death years you know, joined by a hyphen.
    obligation: optional
    vocabularies:
      - creator
    examples:
      - Cather, Willa, 1873-1947
    mappings:
      dc: dcterms:creator
    public: true
    searchable: true
    contentdm:
      type: text
      large: false
      vocab: shared

  - label: Contributor
    previous_labels:
      - Contributor
    definition: A person or body that had a lesser part in making the item.
    guidelines: |
      Record here anyone who shaped the content but is not its [Creator](#creator), such as an illustrator, an editor or a translator.

      - Take the name from the Library of Congress authorities. Failing that, build it as you would a creator's: surname, forename, middle initial and full stop, then any known years of birth and death with a hyphen between them.
      - Where you can, end with a comma, a space and the part that the contributor played.
      - Put a semicolon and a space between contributors.
    obligation: optional
    vocabularies: []
    examples:
      - Tenniel, John, 1820-1914, illustrator
      - Garnett, Constance, 1861-1946, translator
      - Riverside Press, printer
    mappings:
      dc: dcterms:contributor
    public: true
    searchable: true
    contentdm:
      type: text
      large: false
      vocab: none

  - label: Date
    previous_labels:
      - Date Created
      - Date - *
    definition: When the original item was made, as one date or a span of years.
    guidelines: |
      Date the original, not its digital copy: a printed book takes the year in which it was published. The day of scanning goes in [Date Digital](#date-digital).

      Write YYYY-MM-DD, or YYYY-MM or YYYY when you know less. For a span, write YYYY-YYYY.
    obligation: optional
    vocabularies: []
    syntax:
      - iso8601
      - year-range
    examples:
      - 1936-10-17
      - 1936-10
      - 1936
      - 1930-1939
    mappings:
      dc: dcterms:created
    public: true
    searchable: true
    contentdm:
      type: text
      large: false
      vocab: none

  - label: Description
    previous_labels:
      - Description
      - Content Description
      - Description - *
    definition: A short passage that tells a reader about the item.
    guidelines: >-
      Say what the item contains, what it looks like and what is known of its past, in ordinary,
      well-punctuated sentences. Write the names of people and places in the library's house style.
    obligation: required
    vocabularies: []
    mappings:
      dc: dcterms:description
    public: true
    searchable: true
    contentdm:
      type: full-text
      large: true
      vocab: none

  - label: Subject (LCSH)
    previous_labels:
      - Subject
      - Keywords
      - Subject - *
    definition: What the item is about, in Library of Congress Subject Headings.
    guidelines: >-
      Choose authorized headings for the *topic* of the content. Put a semicolon and a space
      between headings.
    obligation: required
    vocabularies:
      - lcsh
    examples:
      - Frontier and pioneer life--Kansas
    mappings:
      dc: dcterms:subject
    public: true
    searchable: true
    contentdm:
      type: text
      large: false
      vocab: shared

  - label: Subject (LCTGM)
    previous_labels: []
    definition: What an image is about, in terms from the Thesaurus for Graphic Materials.
    guidelines: >-
      Fill this in for images and for nothing else. Apply the thesaurus as its own guidelines
      direct, and pick the narrowest term that fits. Put a semicolon and a space between terms.
    obligation: optional
    vocabularies:
      - lctgm
    examples:
      - Grain elevators
    mappings:
      dc: dcterms:subject
    public: true
    searchable: true
    contentdm:
      type: text
      large: false
      vocab: shared

  - label: Subject (Local)
    previous_labels:
      - Subject
    definition: What the item is about, in the library's own headings.
    guidelines: |
      These headings are mostly for people and bodies that have none in [Subject (LCSH)](#subject-lcsh).

      Give a person's surname, forename, and middle initial with a full stop, followed by any known years of birth and death, joined by a hyphen. Put a semicolon and a space between headings.
    obligation: optional
    vocabularies:
      - local-subjects
    mappings:
      dc: dcterms:subject
    public: true
    searchable: true
    contentdm:
      type: text
      large: false
      vocab: shared

  - label: Related Material
    previous_labels: []
    definition: Something else that a reader of this item may want to see.
    guidelines: >-
      Link to it or cite it. It may be another item in the same collection, a publication on the
      same matter, or a website that gives background.
    obligation: optional
    vocabularies: []
    examples:
      - "A history of the campus buildings: https://example.org/campus-history"
    public: true
    searchable: false
    contentdm:
      type: text
      large: false
      vocab: none

  - label: Geographic Location
    previous_labels:
      - Coverage
      - Location
      - Place
      - Geographic Location
    definition: The place that the item shows, discusses or applies to, or the jurisdiction in which it has force.
    guidelines: |
      Record where the content is set. The place of publication does not belong here.

      Take names from [GeoNames](https://www.geonames.org/) where you can. Work outwards from the place itself through its city, county, state and country, with commas between them, and finish with its permanent URL. Skip any level that does not apply.
    obligation: optional
    vocabularies:
      - geographic-locations
    examples:
      - Kansas, United States, https://www.geonames.org/4273857/kansas.html
    mappings:
      dc: dcterms:spatial
    public: true
    searchable: true
    contentdm:
      type: text
      large: false
      vocab: shared

  - label: Language
    previous_labels:
      - Language
    definition: A language in which the item is written or spoken.
    guidelines: >-
      Give the language's three-letter code, from the
      [ISO 639-2 list](https://id.loc.gov/vocabulary/iso639-2.html). If there are several, put a
      semicolon and a space between the codes.
    obligation: optional
    vocabularies:
      - languages
    syntax:
      - iso639-2
    examples:
      - eng
      - eng; ger
    mappings:
      dc: dcterms:language
    public: true
    searchable: true
    contentdm:
      type: text
      large: false
      vocab: shared

  - label: Medium
    previous_labels:
      - Format Original
      - Medium
    definition: What kind of physical thing the original is.
    guidelines: >-
      Name the broad kind only. Size and material go in
      [Physical Description](#physical-description).
    obligation: required
    vocabularies:
      - medium
    examples:
      - Correspondence
      - Photograph
      - Post card
    mappings:
      dc: dcterms:medium
    public: true
    searchable: true
    contentdm:
      type: text
      large: false
      vocab: shared

  - label: Physical Description
    previous_labels:
      - Format Original
      - Medium
    definition: The size of the original, and what it is made of or carried on.
    guidelines: >-
      Give the measurements first and the material after them. An item that was born digital
      needs no measurements.
    obligation: required
    vocabularies: []
    examples:
      - 4 x 6 sepia photograph
      - 8.5 x 11 typescript on onionskin paper
      - Digital photograph
    mappings:
      dc: dcterms:medium
    public: true
    searchable: true
    contentdm:
      type: text
      large: false
      vocab: none

  - label: Source
    previous_labels: []
    definition: The original from which the digital item was made.
    guidelines: |
      Fill this in only for items digitized from a physical original, and say enough for a reader to identify that original and track it down. If it was published, as a newspaper cutting was, its publisher belongs here.

      - With a full citation to hand, give it in [APA style](https://apastyle.apa.org/).
      - If you know only the publisher, give its name, then its city and state in parentheses.
      - If you do not know the place either, the name alone will do.

      Put a semicolon and a space between sources.
    obligation: optional
    vocabularies: []
    examples:
      - Topeka Daily Capital (Topeka, Kan.)
      - Riverside Press
    mappings:
      dc: dcterms:source
    public: true
    searchable: false
    contentdm:
      type: text
      large: false
      vocab: none

  - label: Type
    previous_labels:
      - Type
    definition: The broad kind of content that the item has.
    guidelines: >-
      Choose a DCMI type. A scan of a written or printed page counts as *Text*, although the file is
      a picture. An item of several kinds takes a term for each, with a semicolon and a space
      between them.
    obligation: required
    vocabularies:
      - dcmi-type
    examples:
      - Text
      - Sound; Text
    mappings:
      dc: dcterms:type
    public: true
    searchable: true
    contentdm:
      type: text
      large: false
      vocab: local

  - label: Format
    previous_labels:
      - Format
      - Format Digital
      - Digital Format
    definition: The file format of the digital item.
    guidelines: >-
      Give the file's Internet media type. An item made of several kinds of file, such as a
      recorded interview and its transcript, takes one for each, with semicolons between them.
    obligation: required
    vocabularies:
      - format
    syntax:
      - media-type
    examples:
      - image/tiff
      - audio/mpeg; application/pdf
    mappings:
      dc: dcterms:format
    public: true
    searchable: false
    contentdm:
      type: text
      large: false
      vocab: shared

  - label: Collection
    previous_labels:
      - Relation
      - Collection
      - Collection Name
      - Repository
    definition: The larger body of material that the item is part of, whether on the shelf or by arrangement.
    guidelines: Name the item's collection as the shared list spells it.
    obligation: required
    vocabularies:
      - collections
    mappings:
      dc: dcterms:isPartOf
    public: true
    searchable: true
    contentdm:
      type: text
      large: false
      vocab: shared

  - label: Repository
    previous_labels:
      - Source
      - Repository
      - Contributing Institution
      - Home Location
    definition: The institution where the originals are kept.
    guidelines: >-
      Say where the physical collection behind the digital copies can be found. Follow the local
      form of name: the unit, then the library, then the university. For an item that was born
      digital, the unit is *Digital Collections*.
    obligation: required
    vocabularies:
      - repository
    examples:
      - University Archives, Main Library, Example State University
    mappings:
      dc: dcterms:isPartOf
    public: true
    searchable: false
    contentdm:
      type: text
      large: false
      vocab: shared

  - label: Steward
    previous_labels: []
    definition: Who looks after the physical collection that the item came from.
    guidelines: >-
      Name the department in whose care the originals are, and say how to reach the member of
      staff who supervises them.
    obligation: required
    vocabularies:
      - local
    examples:
      - Special Collections, Main Library, Example State University, special@example.org
    public: true
    searchable: false
    contentdm:
      type: text
      large: false
      vocab: none

  - label: Publisher
    previous_labels:
      - Publisher
      - Publisher Digital
      - Digital Publisher
      - Publisher - *
    definition: The person, organization or service that makes the digital item available.
    guidelines: |
      Name whoever made the digital item or now provides it. Make the role plain with a phrase before the name: *Digitized by* or *Access provided by*.

      This field is about the digital item alone. An earlier publisher goes in [Source](#source), and the original's date in [Date](#date).
    obligation: required
    vocabularies:
      - publisher
    examples:
      - Digitized by Main Library, Example State University
    mappings:
      dc: dcterms:publisher
    public: true
    searchable: false
    contentdm:
      type: text
      large: false
      vocab: shared

  - label: Rights
    previous_labels:
      - Rights
      - Rights Management
      - Copyright Statement
    definition: Who holds rights in the item, and what others may do with it.
    guidelines: Use the rights statement that is now in force.
    obligation: required
    vocabularies: []
    examples:
      - Copyright Example State University. Ask the library before you reproduce this item.
    mappings:
      dc: dcterms:rights
    public: true
    searchable: false
    contentdm:
      type: text
      large: false
      vocab: none

  - label: Transcription
    previous_labels: []
    definition: The words of the original, typed out.
    guidelines: |
      Transcribe an item only when doing so makes it much easier to read or to find.

      - **Easier to read:** anything in handwriting.
      - **Easier to find:** the names listed in a yearbook, or captions that identify people and places.

      Clear print does not normally need transcribing.
    obligation: optional
    vocabularies: []
    public: true
    searchable: true
    contentdm:
      type: text
      large: true
      vocab: none

  - label: Digitization Specifications
    previous_labels:
      - Digitization Specifications
    definition: The equipment and methods with which the digital copy was made or altered.
    guidelines: >-
      Record the scanner's make and model, the resolution in DPI, the format of the preservation
      file, and any conversion that followed the scan.
    obligation: optional
    vocabularies: []
    examples:
      - Epson Perfection V850, 400 dpi, grayscale. Master kept as TIFF, with a JPEG made from it in GIMP.
    public: false
    searchable: false
    contentdm:
      type: text
      large: false
      vocab: none

  - label: Date Digital
    previous_labels:
      - Date Digital
    definition: The day on which the digital copy was made.
    guidelines: Give the full date, in the form YYYY-MM-DD.
    obligation: optional
    vocabularies: []
    syntax:
      - iso8601
    examples:
      - 2017-11-28
    public: false
    searchable: false
    contentdm:
      type: text
      large: false
      vocab: none

changes:
  - version: 2.1
    date: 2017-12-15
    notes: "[Physical Description](#physical-description) is now free text, with no list of terms to choose from."
