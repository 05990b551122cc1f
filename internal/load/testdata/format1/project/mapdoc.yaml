title: Example University Library's profiles
description: How we **describe** our collections.
language: en-GB
base_url: https://example.org/profiles/
repository_url: https://example.org/library/profiles
logo: can.png
colour: "#036"
stylesheet: local.css
paper: A4
fonts: []
pdf:
  parts:
    - title
    - elements
  attach_source: no
wording:
  rows:
    mappings.mods: MODS path
  values:
    none: Nothing
lint:
  off:
    - unused-vocabulary
records:
  photographs: records/photographs.csv
