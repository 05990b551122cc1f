title: Nautical Charts
extends: maps
status: draft
omit:
  - relief
display:
  layout: grid
elements:
  - id: scale
    obligation: required
  - label: Soundings
    group: Cartographic
    definition: The unit of depth.
    obligation: strongly-recommended
