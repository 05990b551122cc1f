title: Maps
status: superseded
extends: core@1.0
elements: Scale
