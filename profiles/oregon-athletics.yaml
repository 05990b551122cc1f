# yaml-language-server: $schema=../schemas/profile.schema.json
# A profile shown as one wide table, with a row for each element.

title: Athletics and the Academy
language: en
organization: University of Oregon Libraries (unofficial example)
authors:
  - name: The mapdoc authors
license: MIT

description: |
  This data dictionary covers a digital collection of photographs and documents on the history of athletics at the University of Oregon. Some fields apply only to photographs and some only to documents, as their descriptions say.

  **This is an unofficial example**, modelled on the data dictionary that the University of Oregon Libraries published for the collection. The fields and their settings follow that document, and the wording is the mapdoc project's own. The university has not reviewed or endorsed it.

display:
  layout: grid
  rows: # in a grid, these are the columns
    - mappings.dc
    - obligation
    - repeatable
    - public
    - searchable
    - definition
    - guidelines
    - examples
  hide_rows: # the description already says it
    - syntax
  wording:
    rows:
      label: Field Name
      mappings.dc: DC Map
      obligation: Mandatory
      repeatable: Repeatable
      public: Public
      searchable: Searchable
      definition: Description
      guidelines: Description # columns with the same heading share a cell
      examples: Example
    obligations:
      required: "Yes"
      conditional: "Yes" # followed by the element's condition
      optional: "No"

elements:
  - label: Item Title
    definition: The title of a photograph or a document.
    guidelines: >-
      Take it from the item or from its container. If an image has none, make up a plain,
      descriptive one, ideally by cutting [Notes on Back](#notes-on-back) down to what matters most.
      Leave out the photographer and any word of who gave the item.
    obligation: required
    repeatable: false
    examples:
      - 1911 baseball team
      - Official Program, Oregon Relays, 1948
    mappings:
      dc: dcterms:title
    public: true
    searchable: true

  - label: Descriptive Title
    definition: A second title, which the cataloguer supplies for an image.
    guidelines: >-
      Add one when the [Item Title](#item-title) would not lead a searcher to the image, and make it
      true to what the image shows. Documents never take one. If the *Oregana* yearbook printed a
      title or caption, use that, and cite the volume in
      [Source of Descriptive Title](#source-of-descriptive-title).
    obligation: optional
    repeatable: false
    examples:
      - Relay runner passing the baton
    mappings:
      dc: dcterms:title
    public: true
    searchable: true

  - label: Source of Descriptive Title
    definition: Where the descriptive title came from.
    guidelines: >-
      Name the source of a caption or a quotation. Usually you will leave this empty, which means
      that the cataloguer wrote the title from the photograph or from what came with it.
    obligation: optional
    repeatable: false
    examples:
      - Oregana 1931
    public: false
    searchable: true

  - label: Description
    definition: A brief account of a photograph.
    guidelines: >-
      Say what can be seen and, if you know, something useful about the subject. Skip minute visual
      detail. Mention any publication in which the photograph was printed.
    obligation: optional
    repeatable: false
    examples:
      - Two hurdlers clear the last barrier in front of a full grandstand
    mappings:
      dc: dcterms:description
    public: true
    searchable: true

  - label: Collection Title
    definition: The physical collection that holds the item.
    guidelines: >-
      Use its title from the library catalogue, or the official one that Special Collections gives
      it.
    obligation: conditional
    condition: if known
    repeatable: false
    examples:
      - University Photographic Collection
    mappings:
      dc: dcterms:isPartOf
    public: true
    searchable: true

  - label: Collection Identifier
    definition: The code of that collection.
    guidelines: Give the code under which Special Collections registered it.
    obligation: required
    repeatable: false
    examples:
      - PH212
    mappings:
      dc: dcterms:isPartOf
    public: true
    searchable: true

  - label: Folder Name
    definition: The folder in which the item is kept.
    guidelines: Copy the name from the folder in Special Collections.
    obligation: required
    repeatable: false
    examples:
      - Track and field
    mappings:
      dc: dcterms:isPartOf
    public: true
    searchable: true

  - label: Box Number
    definition: The box in which the item is kept.
    guidelines: Copy the number from the box in Special Collections.
    obligation: required
    repeatable: false
    examples:
      - 14
    mappings:
      dc: dcterms:isPartOf
    public: true
    searchable: true

  - label: Identifier
    definition: The photograph's own number.
    guidelines: Use the one that it was given by Image Services or by Special Collections.
    obligation: required
    repeatable: false
    examples:
      - PH212_037
    mappings:
      dc: dcterms:identifier
    public: true
    searchable: true

  - label: Notes on Back
    definition: What is written on the reverse of a photograph.
    guidelines: >-
      Transcribe all of it exactly: captions, signatures, and anything else that carries
      information. Keep any mistakes as they stand.
    obligation: conditional
    condition: if present
    repeatable: false
    examples:
      - Hayward Feild, spring 1938. From the Alumni Office.
    mappings:
      dc: dcterms:description
    public: true
    searchable: true

  - label: Photographer
    definition: Who took the photograph.
    guidelines: >-
      Give this for images. Establish the name under the Libraries' guidelines for the names of
      people, bodies and conferences.
    obligation: conditional
    condition: if known
    repeatable: true
    examples:
      - Ulmann, Doris
    mappings:
      dc: dcterms:creator
    public: true
    searchable: true

  - label: Author
    definition: Who wrote the document.
    guidelines: >-
      Give this for documents, whenever it can be found. Establish the name under the Libraries'
      guidelines for the names of people, bodies and conferences. Put several authors in this one
      field, with semicolons between them.
    obligation: required
    repeatable: true
    examples:
      - Bowerman, William J.
    mappings:
      dc: dcterms:creator
    public: true
    searchable: true

  - label: Publisher
    definition: Who publishes the digital copy.
    guidelines: The publisher of the item itself goes in [Original Publisher](#original-publisher).
    obligation: required
    repeatable: false
    examples:
      - University of Oregon Libraries
    mappings:
      dc: dcterms:publisher
    public: true
    searchable: false

  - label: Date of Photo
    definition: When the photograph was taken.
    guidelines: >-
      Write yyyy-mm-dd, or as much of it as you know. For a date that is uncertain or approximate,
      follow AACR2.
    obligation: conditional
    condition: if known
    repeatable: false
    examples:
      - 1968-05-11
      - 1968
      - 196?
    mappings:
      dc: dcterms:date
    public: true
    searchable: true

  - label: Date of Original
    definition: When the document was made.
    guidelines: Give this for documents. Photographs take [Date of Photo](#date-of-photo).
    obligation: required
    repeatable: false
    mappings:
      dc: dcterms:date
    public: true
    searchable: false

  - label: Exhibition Theme
    definition: The part of the online exhibition that the item belongs to.
    guidelines: >-
      Choose from the controlled list, whose themes match the sections of the *Leadership & Legacy*
      website.
    obligation: optional
    repeatable: true
    examples:
      - Women's Athletics
    public: true
    searchable: true

  - label: People
    definition: The main people that the item is *of* or *about*.
    guidelines: |
      Do not try to list everyone. For an image, enter those who are easy to identify. For a document, enter those who matter in the university's history; a search of its full text will find the rest.

      Do a little research to settle the form of a new name, under the Libraries' guidelines for the names of people, bodies and conferences, and then add it here.
    obligation: conditional
    condition: if available
    repeatable: true
    examples:
      - Prefontaine, Steve
      - Hayward, Bill
    mappings:
      dc: dcterms:subject
    public: true
    searchable: true

  - label: Names X-Refs
    definition: Other names for the people in the item.
    guidelines: >-
      Add nicknames and variants that differ markedly from the form in [People](#people), above all
      those that would file far away from it.
    obligation: optional
    repeatable: true
    examples:
      - Pre
    mappings:
      dc: dcterms:subject
    public: false
    searchable: true

  - label: LC Subject
    definition: What the item is *of* or *about*, in Library of Congress Subject Headings.
    guidelines: |
      Choose terms from the controlled list for the item's prominent features only. Where a narrow term is enough, leave out the broader ones.

      If you need a heading that is not on the list yet, type it straight into this field. Add no cross-references: those are made later, in the regular round of authority work.
    obligation: required
    repeatable: true
    examples:
      - Runners (Sports)
    mappings:
      dc: dcterms:subject
    public: true
    searchable: true

  - label: TGM Subject
    definition: What an image is *of* or *about*, in terms from the Thesaurus for Graphic Materials.
    guidelines: |
      Use this for images, and never for a text, even an illustrated one. Choose terms from the controlled list for prominent features only. Where a narrow term is enough, leave out the broader ones.

      If you need a term that is not on the list yet, type it straight into this field. Add no cross-references: those are researched later, in the regular authority review.
    obligation: required
    repeatable: true
    examples:
      - Running races
      - Grandstands
    mappings:
      dc: dcterms:subject
    public: true
    searchable: true

  - label: Corporate Names
    definition: An organization, event or facility that the item is about.
    guidelines: >-
      Enter those that figure largely in the image or document. Establish the name under the
      Libraries' guidelines for the names of people, bodies and conferences.
    obligation: optional
    repeatable: true
    examples:
      - Autzen Stadium (Eugene, Or.)
    mappings:
      dc: dcterms:subject
    public: true
    searchable: true

  - label: Corporate X-refs
    definition: Other names for the organizations in the item.
    guidelines: >-
      Add any that you know. When [Corporate Names](#corporate-names) has the name that a body bore
      at the time, such as Oregon Agricultural College, its later name goes here.
    obligation: optional
    repeatable: true
    examples:
      - Oregon State University
    mappings:
      dc: dcterms:subject
    public: false
    searchable: true

  - label: Place
    definition: The place that the item is *of* or *about*.
    guidelines: >-
      Choose from the controlled list, and form any new name under the Libraries' subject
      guidelines. Never write "unknown": leave the field empty when you cannot place a photograph,
      or when a document concerns no clear place.
    obligation: required
    repeatable: true
    examples:
      - Corvallis, Oregon
    mappings:
      dc: dcterms:subject
    public: true
    searchable: true

  - label: Time Period
    definition: The period that the item is *of* or *about*.
    guidelines: >-
      This is a subject, and so differs from [Date of Photo](#date-of-photo), although the two often
      agree. Write each year with four digits, and use no slashes.
    obligation: required
    repeatable: true
    examples:
      - 1960-1969
    mappings:
      dc: dcterms:subject
    public: true
    searchable: true

  - label: Type
    definition: The broad kind of content that the item has.
    guidelines: >-
      Choose a term from the
      [DCMI Type Vocabulary](https://www.dublincore.org/specifications/dublin-core/dcmi-type-vocabulary/).
    obligation: required
    repeatable: false
    examples:
      - Image
    mappings:
      dc: dcterms:type
    public: true
    searchable: false

  - label: Format
    definition: The kind of file.
    guidelines: Give the kind of content, then a slash, then the file's extension.
    obligation: required
    repeatable: false
    examples:
      - image/jpeg
    mappings:
      dc: dcterms:format
    public: true
    searchable: false

  - label: Source
    definition: Where the item came from.
    guidelines: You may leave this empty when other fields already say so.
    obligation: optional
    repeatable: false
    mappings:
      dc: dcterms:source
    public: true
    searchable: false

  - label: Language
    definition: The language of the text.
    guidelines: Give this for documents.
    obligation: required
    repeatable: true
    examples:
      - eng
    mappings:
      dc: dcterms:language
    public: true
    searchable: false

  - label: Relation
    definition: Another resource that is connected with the item.
    guidelines: >-
      This could be the rest of a series, the shelf location of a companion item, or a web
      presentation that features this one.
    obligation: optional
    repeatable: true
    mappings:
      dc: dcterms:relation
    public: true
    searchable: false

  - label: Rights
    definition: The copyright status of the item.
    guidelines: >-
      Give the year in which it was digitized, and name the copyright holder. Anything made before
      1923 must be marked as public domain. For later items, give a Creative Commons license, or the
      details of the outside party that holds the rights.
    obligation: required
    repeatable: false
    examples:
      - Digitized 2008. This item is in the public domain.
      - (c) 2008 University of Oregon. Available under CC BY-NC-ND 3.0 US.
    mappings:
      dc: dcterms:rights
    public: true
    searchable: true

  - label: Source Condition
    definition: The state that the original is in.
    guidelines: List its faults briefly but precisely. If it has none, write "good".
    obligation: required
    repeatable: false
    examples:
      - good
      - upper left corner torn away
    public: true
    searchable: false

  - label: Source Format
    definition: The process by which the photograph was made.
    guidelines: Use the process's correct name.
    obligation: required
    repeatable: false
    examples:
      - gelatin silver print
    mappings:
      dc: dcterms:source
    public: true
    searchable: true

  - label: Number of Pages
    definition: How long the document is.
    guidelines: Give this for documents.
    obligation: optional
    repeatable: false
    mappings:
      dc: dcterms:description
    public: true
    searchable: false

  - label: Donor
    definition: Who gave the item.
    obligation: conditional
    condition: if can be determined
    public: true
    searchable: true

  - label: Original Publisher
    definition: Who first published the item.
    guidelines: Give it when you know it. It mostly applies to documents.
    obligation: optional
    repeatable: false
    mappings:
      dc: dcterms:publisher
    public: true
    searchable: true

  - label: Repository
    definition: The institution that keeps the original.
    obligation: required
    repeatable: false
    examples:
      - Special Collections and University Archives
    mappings:
      dc: dcterms:isPartOf
    public: true
    searchable: true

  - label: Color Space
    definition: The color properties of the image shown online.
    guidelines: >-
      Give the bit depth, then the color model, then the working space, with two hyphens between
      each and the next.
    obligation: optional
    repeatable: false
    examples:
      - 16 bit -- Grayscale -- Gray Gamma 2.2
    public: true
    searchable: false

  - label: Capture Date
    definition: When the item was digitized.
    guidelines: Put the year first, then the month, then the day, as yyyy-mm-dd.
    obligation: required
    repeatable: false
    syntax:
      - iso8601
    examples:
      - 2008-03-04
    mappings:
      dc: dcterms:created
    public: true
    searchable: true

  - label: Processing History
    definition: How the digital copy was made.
    guidelines: |
      Record all of these:

      - **Scanning:** the hardware and software, and any change to color or lighting levels.
      - **Processing:** the original's properties, then each adjustment and the program that made it, up to the saving of the file for the website.
      - **The image shown online:** its size in bytes, its width and height in pixels, its resolution in DPI, and its color space, written as in [Color Space](#color-space).
    obligation: required
    repeatable: true
    examples:
      - Flatbed scan with VueScan, levels unchanged. TIFF master saved, then cropped and reduced to a JPEG in Photoshop.
      - 184 KB
      - 900 pixels wide
      - 150 DPI
    mappings:
      dc: dcterms:format
    public: true
    searchable: false

  - label: Metadata Creator
    definition: Who wrote the record.
    guidelines: Give the person's initials in lower case, three of them if you can.
    obligation: required
    repeatable: false
    examples:
      - abc
    public: false
    searchable: true

  - label: Image Scanner
    definition: Who scanned the image.
    guidelines: Give the person's initials in lower case, three of them if you can.
    obligation: conditional
    condition: if known
    repeatable: false
    examples:
      - xyz
    public: false
    searchable: true

  - label: Other Numbers
    definition: Any further number that the item bears.
    obligation: optional
    repeatable: true
    public: true
    searchable: false
