# Everything that is hard to set. The tests fill in the values that are too long to type, and make the pictures.
title: "Hard cases: Việt Nam, Ελλάδα, Москва & <Hawaiʻi>"
version: 1.0
date: 2026-03
status: draft
organization: Example University Library
authors:
  - name: Metadata Unit
    role: Cataloguing
    affiliation: Example University
    email: metadata@example.org
  - name: Đơn vị Biên mục
repository:
  name: Example Repository
  url: https://repository.example.org/é
  statement: A *fictional* repository.
display:
  legend: true
description: &every |
  Plain, **bold**, *italic*, ***both***, `code`, **`bold code`**, *`italic code`*, ***`all three`***,
  a [web link](https://example.org/a?b=c&d=(e)), a [link **with** styles](#long-cell), a [relative link](../index.html),
  <metadata@example.org>, www.example.org, and <mods:title> as typed.<br>After a break.

  # A heading
  ### One that skips a level
  #### Deeper
  ##### Deeper still
  ###### Deepest

  - A bullet
    - Nested
      1. Numbered
      2. With a second paragraph

         Here it is.
  -
  - | In a list | A table |
    |---|---|
    | one | two |

  99. Starts late
  100. And grows a digit

  > A quotation
  > > inside another,
  > > - with a list

  ```
  <mods>
  	<title>Indented with a tab</title>

  </mods>
  ```

  | Left | Centre | Right |
  |:---|:---:|---:|
  | `dcterms:title` | [Scripts](#scripts) | 1,024 |
  | ![A gradient](clear.png) | | 7 |

  ---

  Before ![A gradient with a clear corner](clear.png) after. [![A linked photograph](photo.jpg)](https://example.org/)
  ![Grey](grey.jpg) ![Turned](turned.jpg) ![Deep](deep.png) ![Few colours](few.gif) ![A drawing](drawing.svg)
  ![&#x200B;](few.gif) has a description that cannot be seen.
vocabularies:
  - id: kinds
    label: Kinds
    url: https://example.org/kinds
    terms:
      - label: Photograph
        uri: https://example.org/kinds/1
        description: "## A heading in a term"
      - Postcard
elements:
  - label: Markdown
    definition: Every construct, inside a cell.
    guidelines: *every
    obligation: conditional
    condition: if it can be set
    vocabularies: kinds
    mappings:
      dc: dcterms:description
  - label: Scripts
    definition: "Tiếng Việt, Ελληνικά, Русский, ʻŌlelo Hawaiʻi, *ʻŌlelo, Việt*, `Việt t͡s`"
    guidelines: "Marks: T︠S︡ t︠s︡ i︠a︡ t͡s Ḥadīth r̥̄ R̥̄ q̇ Q̇ g̱ m̐ ę́ Ọ̀. Invisible: soft\u00ADhyphen zero\u200Bwidth \uFEFFmark. Look-alikes: non\u2011breaking narrow\u202Fspace."
    examples:
      - 東京大学附属図書館のデジタルアーカイブは、貴重な資料を公開しています。東京大学附属図書館のデジタルアーカイブは、貴重な資料を公開しています。
      - "Emoji 📷 👩‍🔬 ❤️ and 𠮷"
      - "Private use: \uE000 \U000F0000"
      - עברית العربية
  - label: 題名
    definition: An element with an id that is not ASCII; see [it](#題名).
  - label: Long address
    definition: LONG_ADDRESS
    examples: LONG_WORD
  - label: Long cell
    definition: A cell of three pages.
    guidelines: LONG_CELL
    repeatable: true
  - label: Wide table
    guidelines: WIDE_TABLE
  - label: Many rows
    extra: MANY_ROWS
  - label: Bare
changes:
  - version: 1.0
    date: 2026-03
    notes: "# Why\n\nThe first version."
