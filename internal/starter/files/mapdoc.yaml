# yaml-language-server: $schema=schemas/settings.schema.json
# The settings that all your profiles share. Each is optional.
# To use one that is turned off, remove the "# " before it.

title: Metadata application profiles
description: How we describe the items in our digital collections.

# The site's public address, for citations and the sitemap.
# base_url: https://example.org/profiles/

# Where this project is kept, for the "edit" and "feedback" links on each page.
# repository_url: https://example.org/our-library/profiles

# Your logo, as a file in a folder named assets, and your colour. Keep the quotes.
# logo: logo.png
# colour: "#003366"

# The site's language. "mapdoc wording --help" tells how to translate its fixed words.
# language: en

# The paper size of PDFs: letter or a4.
paper: letter

# Warnings that you do not want, by their rule.
# lint:
#   off:
#     - unused-vocabulary
