# A project that is hard to show well: a pale colour, long words, wide tables, accents and markup in its text.
title: Special Collections and University Archives of the Example Institute of Technology
description: Profiles for the tests in a browser.
repository_url: https://example.org/library/profiles
logo: logo.svg
colour: "#ffcc00"
