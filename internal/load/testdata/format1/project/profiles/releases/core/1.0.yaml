format: 1
title: Core Profile
version: "1.0"
date: "2025"
based_on: consortium@3
description: '![The old can](old.png)'

elements:
  - id: title
    label: Title
    obligation: required
    repeatable: false
    mappings:
      dc:
        - dcterms:title
