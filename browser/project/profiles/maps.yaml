title: Maps and Plans
version: 1.0
organization: Example Institute
description: |
  See https://example.org/a/very/long/address/that/has/nowhere/obvious/to/break/0123456789012345678901234567890123456789.

  ![The institute's mark](logo.svg)
sections:
  - title: Scope
    text: |
      ## Sheets
      > Flat sheets only.
  - title: Scales
    text: |
      | Series | Scale | Projection | Meridian | Contour interval | Publisher |
      |---|--:|---|---|:-:|---|
      | Topographic | 1:24,000 | Polyconic | Greenwich | Variable | Government |
  - title: Feedback
    text: Write to the map room.
display:
  numbered: true
  legend: true
vocabularies:
  - id: relief
    label: Relief
    terms:
      - Hachures
      - Contours
elements:
  - label: Title
    group: Descriptive
    definition: The name of the sheet.
    guidelines: |
      Do not give the [scale](#scale) here.

      ```
      <mods:titleInfo><mods:title>AVeryLongLineOfCodeThatHasNoSpaceAnywhereInIt</mods:title></mods:titleInfo>
      ```
    obligation: required
    repeatable: false
    mappings:
      dc: dcterms:title
      mods: titleInfo/title
      marc: 245 $a
  - label: Éditeur
    group: Descriptive
    previous_labels:
      - Printing House
    definition: Who issued it, as in Łódź or København.
    obligation: recommended
    mappings:
      dc: dcterms:publisher
  - label: Scale
    group: Cartographic
    definition: The ratio of distances. It is not part of the title.
    obligation: conditional
    condition: if stated
  - label: Relief
    group: Cartographic
    definition: How heights are shown.
    obligation: optional
    vocabularies:
      - relief
  - label: Area
    group: Cartographic
    definition: The place that is shown.
    obligation: required
  - id: markup
    label: <img src=x onerror=alert(1)>
    group: Cartographic
    definition: <script>alert(2)</script> [Unsafe](javascript:alert(3))
    examples:
      - Donaudampfschifffahrtselektrizitaetenhauptbetriebswerkbauunterbeamtengesellschaft
