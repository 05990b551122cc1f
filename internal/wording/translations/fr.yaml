# French. Set "language: fr" too. The spaces before a colon and inside « » are no-break spaces.
wording:
  rows:
    label: Élément
    id: Identifiant
    group: Groupe
    shape: Forme
    property: Propriété
    previous_labels: Anciens libellés
    definition: Définition
    guidelines: Consignes
    obligation: Obligation
    condition: Condition
    automated: Fourni par le système
    repeatable: Répétable
    range: Type de valeur
    vocabularies: Vocabulaire contrôlé
    syntax: Syntaxe
    pattern: Motif
    examples: Exemples
    mappings: Correspondances
    mappings.dc: Dublin Core
    mappings.mods: MODS
    mappings.marc: MARC
    mappings.dpla: DPLA
    public: Visible du public
    searchable: Interrogeable
    contentdm: Propriétés CONTENTdm
    contentdm.name: Nom du champ
    contentdm.nick: Nom abrégé
    contentdm.dc: Correspondance DC
    contentdm.type: Type de données
    contentdm.large: Grand champ
    contentdm.search: Recherche
    contentdm.hide: Masqué
    contentdm.required: Obligatoire
    contentdm.vocab: Vocabulaire
    extra: Autres lignes
  obligations:
    required: Obligatoire
    conditional: Obligatoire le cas échéant
    strongly-recommended: Fortement recommandé
    recommended: Recommandé
    optional: Facultatif
    unstated: Obligation non précisée
  values:
    "yes": Oui
    "no": Non
    none: Aucun
    automated: automatique
    if_applicable: le cas échéant
    draft: Brouillon
    published: Publié
    superseded: Remplacé
    text: Texte
    date: Date
    full-text: Recherche en texte intégral
    local: Oui
    shared: Oui, partagé
    iso8601: Date ISO 8601 (AAAA, AAAA-MM ou AAAA-MM-JJ)
    year: Année (AAAA)
    year-range: Intervalle d’années (AAAA-AAAA)
    edtf: Format étendu de date et d’heure (EDTF)
    duration: Durée (hh:mm:ss)
    integer: Nombre entier
    uri: URI
    media-type: Type de média, par exemple image/jpeg
    iso639-2: Code de langue ISO 639-2
    iso639-3: Code de langue ISO 639-3
    day_date: "{day} {month} {year}"
    month_date: "{month} {year}"
    january: janvier
    february: février
    march: mars
    april: avril
    may: mai
    june: juin
    july: juillet
    august: août
    september: septembre
    october: octobre
    november: novembre
    december: décembre
  legend:
    label: Le nom de l’élément, tel qu’il apparaît au catalogage.
    id: Le nom qui désigne l’élément dans les liens et les fichiers de données.
    group: Le groupe d’éléments auquel il appartient.
    shape: Le genre de chose que l’élément décrit.
    property: Le nom de l’élément dans son propre schéma.
    previous_labels: Les noms que l’élément portait auparavant.
    definition: Ce que signifie l’élément.
    guidelines: Comment choisir et saisir une valeur.
    obligation: Indique si une notice doit comporter l’élément.
    condition: Les cas où l’obligation s’applique.
    automated: Indique si le système fournit la valeur.
    repeatable: Indique si une notice peut avoir plusieurs valeurs.
    range: Le genre de valeur attendu.
    vocabularies: Les listes d’où sont tirées les valeurs.
    syntax: Les formes que peut prendre une valeur.
    pattern: Une expression régulière à laquelle la valeur entière doit correspondre.
    examples: Des valeurs telles qu’elles figureraient dans une notice.
    mappings: L’équivalent de l’élément dans ce schéma.
    public: Indique si le public voit la valeur.
    searchable: Indique si les recherches portent sur la valeur.
    contentdm: La configuration du champ dans CONTENTdm.
  pages:
    index: Profils d’application de métadonnées
    overview: Présentation
    quick-look: En bref
    legend: Comment lire les tableaux
    elements: Éléments
    vocabularies: Vocabulaires
    crosswalk: Correspondances
    matrix: Comparer les profils
    changes: Historique
    contents: Table des matières
    not-found: Page introuvable
  intros:
    quick-look: Tous les éléments, regroupés selon leur degré d’obligation.
    elements: Ce que signifie chaque élément, et comment le renseigner.
    vocabularies: Les listes d’où sont tirées les valeurs, et les éléments qui les emploient.
    crosswalk: Comment les éléments de ce profil correspondent aux termes d’autres schémas.
    matrix: Ce que chaque profil dérivé de celui-ci conserve, modifie, omet et ajoute.
    changes: Ce qui a changé d’une version à l’autre, en commençant par la plus récente.
    not-found: Il n’y a pas de page à cette adresse. Elle a pu être déplacée lorsqu’un profil a été renommé.
  interface:
    code: Numéro de collection
    version: Version
    version_number: Version {version}
    date: Date
    status: Statut
    organization: Publié par
    series: Série
    authors: Auteurs
    license: Licence
    language: Langue
    based_on: Dérivé de
    omitted: Éléments omis
    repository: Déposé dans
    repository_number: nº {number}
    separator: Entre les valeurs répétées
    namespaces: Espaces de noms
    citation: Citation recommandée
    no_date: s. d.
    named_value: "{name} : {value}"
    elements_one: "{count} élément"
    elements_other: "{count} éléments"
    ungrouped_elements: Autres éléments
    ungrouped_vocabularies: Autres vocabulaires
    inherited: Hérité de {profile}.
    overridden: "Diffère de {profile} par : {rows}."
    label_row: Nom
    inherited_value: "{row} (à l’origine : {value})"
    added: Ajouté dans ce profil.
    last_changed: Modifié en dernier lieu dans la version {version}.
    unchanged_since: Inchangé depuis la version {version}.
    changed_unreleased: Modifié depuis la dernière version publiée.
    address: Adresse
    description: Description
    terms: Termes
    term: Terme
    mapped_elements: Éléments
    one_example: Exemple
    used_by: Employé par
    by_element: Par élément
    by_term: "{scheme}, par terme"
    no_vocabularies: Ce profil ne cite aucun vocabulaire contrôlé.
    no_mappings: Ce profil n’établit aucune correspondance avec d’autres schémas.
    no_changes: "Ce profil n’a pas encore d’historique : il n’a ni notes ni versions publiées à comparer."
    skip: Aller au contenu
    all_profiles: Tous les profils
    profile_pages: Ce profil
    on_this_page: Sur cette page
    extends: Dérivé de {profile}
    extended_by: Profils dérivés de celui-ci
    about: À propos de ce profil
    downloads: Téléchargements
    download_pdf: PDF
    download_pdf_note: à imprimer ou à déposer
    download_json: JSON
    download_json_note: pour les logiciels
    download_csv: CSV
    download_csv_note: une ligne par élément
    download_dctap: DCTAP
    download_dctap_note: profil d’application tabulaire
    download_template: Grille de saisie
    download_template_note: à remplir dans Excel
    versions: Versions
    current_version: Version actuelle
    view_release: Lire cette version
    draft_notice: Ce document est un brouillon et peut encore changer.
    superseded_notice: Ce profil a été remplacé.
    superseded_release: "Vous lisez la version {version}, qui a été remplacée. Voir : {link}."
    release_notice: "Ceci est la copie permanente de la version {version}. Pour les modifications ultérieures, voir : {link}."
    search: Chercher dans tous les profils
    search_results: Résultats de la recherche
    search_none: Aucun résultat.
    search_found: "Résultats : {count}"
    search_best: "Résultats : {count}. Voici les {shown} meilleurs."
    search_keys: Ctrl K
    search_loading: Chargement de l’index…
    search_failed: L’index de recherche n’a pas pu être chargé.
    filter: Filtrer les éléments
    filter_text: Filtrer
    filter_obligation: Obligation
    filter_all: Toutes
    filter_shown: "{count} sur {total}"
    filter_none: Aucun élément ne correspond.
    sort: Trier
    sort_listed: Ordre du profil
    sort_label: Par nom
    sort_obligation: Par obligation
    copy_link: Copier le lien vers {element}
    link_copied: Lien copié
    matrix_kept: Identique
    matrix_overridden: Modifié
    matrix_omitted: Omis
    matrix_added: Ajouté
    edit: Modifier ce profil
    feedback: Envoyer un commentaire
    made_with: Réalisé avec mapdoc
    pdf_page: Page
    pdf_continued: "{label} (suite)"
    pdf_counted_group: "{group} · {elements}"
    pdf_picture_missing: "[Image : {description}]"
    pdf_logo: Logo de {name}
    pdf_inserted: "ajouté : {text}"
    pdf_deleted: "supprimé : {text}"
    pdf_attachment: Ce profil en YAML, héritage résolu
    sheet_records: Notices
    sheet_guide: Guide
    sheet_lists: Listes
    sheet_intro: Saisissez une notice par ligne dans la feuille {sheet}. Les colonnes marquées d’un * sont obligatoires. Cliquez sur une cellule pour afficher une aide.
    sheet_single_value: Une seule valeur.
    sheet_several_values: Séparez les valeurs par {separator}.
    sheet_example: "Par exemple : {example}"
    sheet_more: … (suite dans {sheet})
    sheet_not_a_term: Choisissez un terme dans la liste.
    sheet_not_one_term: Ce terme ne figure pas dans la liste. Ne le gardez que s’il s’agit de plusieurs termes séparés par {separator}.
  changes:
    unreleased: Modifications non publiées
    unreleased_version: Version {version} (non publiée)
    unnumbered: Modifications
    compared_with: "Par rapport à la version {version} :"
    first_release: Première version publiée.
    display_changed: La présentation ou les intitulés ont changé.
    no_changes: Rien n’a changé depuis la version {version}.
    breaking: Modifications incompatibles
    notable: Modifications notables
    editorial: Modifications rédactionnelles
    about: "{subject} : {change}"
    from_to: "{old} → {new}"
    both: "{first} ; {second}"
    quoted: « {text} »
    and_more: "{items} et {count} de plus"
    not_stated: non précisé
    items_added: ajout de {items}
    items_removed: suppression de {items}
    reordered: dans un nouvel ordre
    reformatted: mêmes mots, autre mise en forme
    more_edits_one: (et {count} autre retouche)
    more_edits_other: (et {count} autres retouches)
    profile: Profil
    profile_added: nouveau profil
    profile_removed: profil supprimé
    element_added: nouvel élément
    element_added_as: nouvel élément, {obligation}
    element_removed: élément supprimé
    moved_first: déplacé au début
    moved_after: déplacé après {element}
    renamed: s’appelait {old}
    relabelled: s’appelait {old}, qui ne figure pas parmi ses anciens libellés
    column_lost: "{change} ; une colonne intitulée {heading} ne correspond plus à {element}"
    column_taken: "{change} ; une colonne intitulée {heading} correspond désormais à {element}"
    term_split: "{change} ; un terme qui contient le séparateur se lit désormais comme plusieurs valeurs"
    no_longer_repeatable: n’est plus répétable
    now_repeatable: désormais répétable
    mapping: correspondance {scheme}
    vocabulary_dropped_one: n’emploie plus le vocabulaire contrôlé {names}
    vocabulary_dropped_other: n’emploie plus les vocabulaires contrôlés {names}
    vocabulary_adopted_one: emploie désormais le vocabulaire contrôlé {names}
    vocabulary_adopted_other: emploie désormais les vocabulaires contrôlés {names}
    vocabulary: Vocabulaire {name}
    vocabulary_added: ajouté
    vocabulary_removed: supprimé
    terms_added_one: ajout du terme {terms}
    terms_added_other: "ajout de {count} termes : {terms}"
    terms_removed_one: suppression du terme {terms}
    terms_removed_other: "suppression de {count} termes : {terms}"
    list_closed_one: désormais limité au terme {terms}
    list_closed_other: "désormais limité à {count} termes : {terms}"
    list_opened: n’est plus limité à une liste de termes
    image_replaced: "{name} est une nouvelle image"
    note: une note
    note_on: la note sur la version {version}
    key_title: Titre
    key_sections: Sections
    key_text: Texte
    key_display: Affichage
    key_vocabularies: Vocabulaires
    key_changes: Historique
    key_notes: Notes
    key_images: Images
    key_shape: Forme des notices
    key_repository: Dépôt
    key_separator: Séparateur
    key_id: Identifiant
    key_label: Libellé
    key_name: Nom
    key_role: Rôle
    key_affiliation: Affiliation
    key_email: Courriel
    key_url: Adresse
    key_uri: URI
    key_number: Numéro
    key_statement: Mention
    key_group: Groupe
