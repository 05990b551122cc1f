title: Campus Photographs
status: draft
extends: core
omit:
  - steward
series: null
display:
  layout: grid
vocabularies:
  - id: medium
    terms: Negative
elements:
  - id: date
    obligation: required
    guidelines: null
    range:
    mappings:
      mods: originInfo/dateCaptured
    before: title

  - label: Medium
    after: title
    obligation: "{0..n}"
    vocabularies: Medium
