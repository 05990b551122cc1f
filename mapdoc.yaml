# yaml-language-server: $schema=schemas/settings.schema.json
title: Example metadata application profiles
description: |
  Five profiles that show what mapdoc publishes. Each is an unofficial example, modelled on a profile that Fort Hays State University, Carnegie Hall or the University of Oregon wrote by hand.
records:
  fhsu-core: records/fhsu-core.csv
