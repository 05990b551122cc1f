# yaml-language-server: $schema=../schemas/profile.schema.json
# A small Dublin Core profile to make your own. The file's name, "core", is its id.
#
# Three things to know about YAML:
#   - Indent with spaces, never tabs, and keep the keys of one element lined up.
#   - A dash starts each item of a list.
#   - Put a value in "double quotes" if it holds ": " or " #", or starts with punctuation.
#
# After an edit, run "mapdoc check". It says what is wrong, and on which line.

title: Core Metadata Application Profile
version: 0.1
status: draft # or published, or superseded
# date: 2026-03-02
# organization: Example University Library
# authors:
#   - name: Metadata Unit
# license: CC BY 4.0

# After a "|", text goes on the indented lines below. It needs no quotes, and may use Markdown.
description: |
  This profile lists the elements that describe an item in our digital collections.

  Every record needs a [Title](#title), a [Type](#type), an [Identifier](#identifier) and a [Rights](#rights) statement.

# The lists that values are taken from. Elements name them by id.
vocabularies:
  - id: lcsh
    label: Library of Congress Subject Headings
    url: https://id.loc.gov/authorities/subjects

  - id: types
    label: DCMI types in use here
    url: https://www.dublincore.org/specifications/dublin-core/dcmi-type-vocabulary/
    terms: # with terms, no other value is allowed
      - Moving Image
      - Physical Object
      - Sound
      - Still Image
      - Text

# To add an element, copy one. Only its label is needed.
elements:
  - label: Title
    definition: What the item is called.
    guidelines: |
      Copy the title from the item. If it has none:

      - write a short one that says what the item shows or is about;
      - do not use *Untitled*.
    obligation: required # or conditional, strongly-recommended, recommended, optional
    repeatable: false
    examples:
      - Main Street after the flood
      - "Annual report: 1952"
    mappings: # add a line for any other scheme, such as mods or marc
      dc: dcterms:title

  - label: Creator
    definition: The person or organisation that chiefly made the item.
    guidelines: Put a person's family name first. Separate names with a semicolon.
    obligation: conditional
    condition: if known
    repeatable: true
    examples:
      - Lange, Dorothea, 1895-1965
    mappings:
      dc: dcterms:creator

  - label: Date
    definition: When the original was made.
    guidelines: Give as much of the date as you know, or a range of years.
    obligation: recommended
    repeatable: false
    syntax: # examples and records are checked against these
      - iso8601
      - year-range
    examples:
      - 1936-03-21
      - 1930-1939
    mappings:
      dc: dcterms:created

  - label: Description
    definition: A few sentences on what the item shows or contains.
    obligation: optional
    repeatable: false
    mappings:
      dc: dcterms:description

  - label: Subject
    definition: What the item is about.
    guidelines: Choose the narrowest headings that fit.
    obligation: recommended
    repeatable: true
    vocabularies:
      - lcsh
    examples:
      - Floods
    mappings:
      dc: dcterms:subject

  - label: Type
    definition: The broad kind of content.
    guidelines: A scan of a written or printed page is *Text*.
    obligation: required
    repeatable: true
    vocabularies:
      - types
    examples:
      - Still Image
    mappings:
      dc: dcterms:type

  - label: Identifier
    definition: The number that picks out this item and no other.
    obligation: required
    repeatable: false
    examples:
      - ph001-0042
    mappings:
      dc: dcterms:identifier

  - label: Rights
    definition: What others may do with the item.
    guidelines: Give the address of a [standard rights statement](https://rightsstatements.org/) or a licence.
    obligation: required
    repeatable: false
    syntax:
      - uri
    examples:
      - http://rightsstatements.org/vocab/NoC-US/1.0/
    mappings:
      dc: dcterms:rights

# When you raise the version above, add an entry here that says why.
changes:
  - version: 0.1
    notes: First draft.

# A collection's own profile can build on this one, and hold only what differs.
# To try it, save these lines, without their "# ", as profiles/photographs.yaml:
#
# title: Photographs
# extends: core
# elements:
#   - id: date
#     obligation: required
#   - label: Photographic Process
#     after: type
