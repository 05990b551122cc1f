# Spanish. Set "language: es" too.
wording:
  rows:
    label: Elemento
    id: Identificador
    group: Grupo
    shape: Forma
    property: Propiedad
    previous_labels: Etiquetas anteriores
    definition: Definición
    guidelines: Pautas
    obligation: Obligatoriedad
    condition: Condición
    automated: Lo aporta el sistema
    repeatable: Repetible
    range: Tipo de valor
    vocabularies: Vocabulario controlado
    syntax: Sintaxis
    pattern: Patrón
    examples: Ejemplos
    mappings: Correspondencias
    mappings.dc: Dublin Core
    mappings.mods: MODS
    mappings.marc: MARC
    mappings.dpla: DPLA
    public: Público
    searchable: Buscable
    contentdm: Propiedades de CONTENTdm
    contentdm.name: Nombre del campo
    contentdm.nick: Alias
    contentdm.dc: Correspondencia DC
    contentdm.type: Tipo de datos
    contentdm.large: Campo grande
    contentdm.search: Búsqueda
    contentdm.hide: Oculto
    contentdm.required: Obligatorio
    contentdm.vocab: Vocabulario
    extra: Otras filas
  obligations:
    required: Obligatorio
    conditional: Obligatorio si procede
    strongly-recommended: Muy recomendado
    recommended: Recomendado
    optional: Opcional
    unstated: Obligatoriedad no indicada
  values:
    "yes": Sí
    "no": "No"
    none: Ninguno
    automated: automático
    if_applicable: si procede
    draft: Borrador
    published: Publicado
    superseded: Sustituido
    text: Texto
    date: Fecha
    full-text: Búsqueda de texto completo
    local: Sí
    shared: Sí, compartido
    iso8601: Fecha ISO 8601 (AAAA, AAAA-MM o AAAA-MM-DD)
    year: Año (AAAA)
    year-range: Intervalo de años (AAAA-AAAA)
    edtf: Formato extendido de fecha y hora (EDTF)
    duration: Duración (hh:mm:ss)
    integer: Número entero
    uri: URI
    media-type: Tipo de medio, como image/jpeg
    iso639-2: Código de lengua ISO 639-2
    iso639-3: Código de lengua ISO 639-3
    day_date: "{day} de {month} de {year}"
    month_date: "{month} de {year}"
    january: enero
    february: febrero
    march: marzo
    april: abril
    may: mayo
    june: junio
    july: julio
    august: agosto
    september: septiembre
    october: octubre
    november: noviembre
    december: diciembre
  legend:
    label: El nombre del elemento, tal como aparece al catalogar.
    id: El nombre que identifica al elemento en los enlaces y los archivos de datos.
    group: El grupo de elementos al que pertenece.
    shape: La clase de cosa que el elemento describe.
    property: El nombre del elemento en su propio esquema.
    previous_labels: Los nombres que el elemento tuvo antes.
    definition: Lo que significa el elemento.
    guidelines: Cómo elegir e introducir un valor.
    obligation: Indica si un registro debe incluir el elemento.
    condition: Cuándo se aplica la obligación.
    automated: Indica si el sistema aporta el valor.
    repeatable: Indica si un registro puede tener más de un valor.
    range: La clase de valor que se espera.
    vocabularies: Las listas de las que se toman los valores.
    syntax: Las formas que puede adoptar un valor.
    pattern: Una expresión regular con la que debe coincidir todo el valor.
    examples: Valores tal como figurarían en un registro.
    mappings: El equivalente del elemento en este esquema.
    public: Indica si el público ve el valor.
    searchable: Indica si las búsquedas tienen en cuenta el valor.
    contentdm: La configuración del campo en CONTENTdm.
  pages:
    index: Perfiles de aplicación de metadatos
    overview: Presentación
    quick-look: De un vistazo
    legend: Cómo leer las tablas
    elements: Elementos
    vocabularies: Vocabularios
    crosswalk: Correspondencias
    matrix: Comparar perfiles
    changes: Historial de cambios
    contents: Índice
    not-found: Página no encontrada
  intros:
    quick-look: Todos los elementos, agrupados según su obligatoriedad.
    elements: Qué significa cada elemento y cómo se completa.
    vocabularies: Las listas de las que se toman los valores y los elementos que las usan.
    crosswalk: Cómo se corresponden los elementos de este perfil con los términos de otros esquemas.
    matrix: Lo que conserva, modifica, omite y añade cada perfil derivado de este.
    changes: Lo que cambió de una versión a otra, empezando por la más reciente.
    not-found: No hay ninguna página en esta dirección. Puede haberse movido al cambiar el nombre de un perfil.
  interface:
    code: Número de colección
    version: Versión
    version_number: Versión {version}
    date: Fecha
    status: Estado
    organization: Publicado por
    series: Serie
    authors: Autoría
    license: Licencia
    language: Idioma
    based_on: Basado en
    omitted: Elementos omitidos
    repository: Depositado en
    repository_number: n.º {number}
    separator: Entre valores repetidos
    namespaces: Espacios de nombres
    citation: Cita recomendada
    no_date: s. f.
    named_value: "{name}: {value}"
    elements_one: "{count} elemento"
    elements_other: "{count} elementos"
    ungrouped_elements: Otros elementos
    ungrouped_vocabularies: Otros vocabularios
    inherited: Heredado de {profile}.
    overridden: "Difiere de {profile} en: {rows}."
    label_row: Nombre
    inherited_value: "{row} (allí: {value})"
    added: Añadido en este perfil.
    last_changed: Modificado por última vez en la versión {version}.
    unchanged_since: Sin cambios desde la versión {version}.
    changed_unreleased: Modificado desde la última versión publicada.
    address: Dirección
    description: Descripción
    terms: Términos
    term: Término
    mapped_elements: Elementos
    one_example: Ejemplo
    used_by: Usado por
    by_element: Por elemento
    by_term: "{scheme}, por término"
    no_vocabularies: Este perfil no cita ningún vocabulario controlado.
    no_mappings: Este perfil no establece correspondencias con otros esquemas.
    no_changes: "Este perfil aún no tiene historial: no hay notas ni versiones publicadas que comparar."
    skip: Saltar al contenido
    all_profiles: Todos los perfiles
    profile_pages: Este perfil
    on_this_page: En esta página
    extends: Basado en {profile}
    extended_by: Perfiles derivados de este
    about: Acerca de este perfil
    downloads: Descargas
    download_pdf: PDF
    download_pdf_note: para imprimir o depositar
    download_json: JSON
    download_json_note: para programas
    download_csv: CSV
    download_csv_note: una fila por elemento
    download_dctap: DCTAP
    download_dctap_note: perfil de aplicación tabular
    download_template: Hoja de catalogación
    download_template_note: para completar en Excel
    versions: Versiones
    current_version: Versión actual
    view_release: Leer esta versión
    draft_notice: Este documento es un borrador y aún puede cambiar.
    superseded_notice: Este perfil ha sido sustituido.
    superseded_release: "Está leyendo la versión {version}, que ha sido sustituida. Véase: {link}."
    release_notice: "Esta es la copia permanente de la versión {version}. Para los cambios posteriores, véase: {link}."
    search: Buscar en todos los perfiles
    search_results: Resultados de la búsqueda
    search_none: No se encontró nada.
    search_found: "Resultados: {count}"
    search_best: "Resultados: {count}. Se muestran los {shown} mejores."
    search_keys: Ctrl K
    search_loading: Cargando el índice…
    search_failed: No se pudo cargar el índice de búsqueda.
    filter: Filtrar los elementos
    filter_text: Filtrar
    filter_obligation: Obligatoriedad
    filter_all: Todas
    filter_shown: "{count} de {total}"
    filter_none: Ningún elemento coincide.
    sort: Ordenar
    sort_listed: Orden del perfil
    sort_label: Por nombre
    sort_obligation: Por obligatoriedad
    copy_link: Copiar el enlace a {element}
    link_copied: Enlace copiado
    matrix_kept: Igual
    matrix_overridden: Modificado
    matrix_omitted: Omitido
    matrix_added: Añadido
    edit: Editar este perfil
    feedback: Enviar comentarios
    made_with: Hecho con mapdoc
    pdf_page: Página
    pdf_continued: "{label} (continuación)"
    pdf_counted_group: "{group} · {elements}"
    pdf_picture_missing: "[Imagen: {description}]"
    pdf_logo: Logotipo de {name}
    pdf_inserted: "añadido: {text}"
    pdf_deleted: "suprimido: {text}"
    pdf_attachment: Este perfil en YAML, con la herencia resuelta
    sheet_records: Registros
    sheet_guide: Guía
    sheet_lists: Listas
    sheet_intro: Introduzca un registro en cada fila de la hoja {sheet}. Las columnas marcadas con * son obligatorias. Haga clic en una celda para ver una ayuda.
    sheet_single_value: Un solo valor.
    sheet_several_values: Separe los valores con {separator}.
    sheet_example: "Por ejemplo: {example}"
    sheet_more: … (sigue en {sheet})
    sheet_not_a_term: Elija un término de la lista.
    sheet_not_one_term: Este término no está en la lista. Consérvelo solo si son varios términos separados por {separator}.
  changes:
    unreleased: Cambios sin publicar
    unreleased_version: Versión {version} (sin publicar)
    unnumbered: Cambios
    compared_with: "En comparación con la versión {version}:"
    first_release: Primera versión publicada.
    display_changed: Cambiaron la presentación o los encabezados.
    no_changes: Nada ha cambiado desde la versión {version}.
    breaking: Cambios incompatibles
    notable: Cambios destacables
    editorial: Cambios de redacción
    about: "{subject}: {change}"
    from_to: "{old} → {new}"
    both: "{first}; {second}"
    quoted: «{text}»
    and_more: "{items} y {count} más"
    not_stated: no indicado
    items_added: se añade {items}
    items_removed: se suprime {items}
    reordered: en un orden nuevo
    reformatted: las mismas palabras, con otro formato
    more_edits_one: (y {count} retoque más)
    more_edits_other: (y {count} retoques más)
    profile: Perfil
    profile_added: perfil nuevo
    profile_removed: perfil suprimido
    element_added: elemento nuevo
    element_added_as: elemento nuevo, {obligation}
    element_removed: elemento suprimido
    moved_first: trasladado al principio
    moved_after: trasladado después de {element}
    renamed: antes se llamaba {old}
    relabelled: antes se llamaba {old}, que no figura entre sus etiquetas anteriores
    column_lost: "{change}; una columna titulada {heading} ya no corresponde a {element}"
    column_taken: "{change}; una columna titulada {heading} corresponde ahora a {element}"
    term_split: "{change}; un término que contiene el separador se lee ahora como varios valores"
    no_longer_repeatable: ya no es repetible
    now_repeatable: ahora es repetible
    mapping: correspondencia con {scheme}
    vocabulary_dropped_one: ya no usa el vocabulario controlado {names}
    vocabulary_dropped_other: ya no usa los vocabularios controlados {names}
    vocabulary_adopted_one: ahora usa el vocabulario controlado {names}
    vocabulary_adopted_other: ahora usa los vocabularios controlados {names}
    vocabulary: Vocabulario {name}
    vocabulary_added: añadido
    vocabulary_removed: suprimido
    terms_added_one: se añade el término {terms}
    terms_added_other: "se añaden {count} términos: {terms}"
    terms_removed_one: se suprime el término {terms}
    terms_removed_other: "se suprimen {count} términos: {terms}"
    list_closed_one: ahora se limita al término {terms}
    list_closed_other: "ahora se limita a {count} términos: {terms}"
    list_opened: ya no se limita a una lista de términos
    image_replaced: "{name} es una imagen nueva"
    note: una nota
    note_on: la nota sobre la versión {version}
    key_title: Título
    key_sections: Secciones
    key_text: Texto
    key_display: Visualización
    key_vocabularies: Vocabularios
    key_changes: Historial de cambios
    key_notes: Notas
    key_images: Imágenes
    key_shape: Forma de los registros
    key_repository: Repositorio
    key_separator: Separador
    key_id: Identificador
    key_label: Etiqueta
    key_name: Nombre
    key_role: Función
    key_affiliation: Afiliación
    key_email: Correo electrónico
    key_url: Dirección
    key_uri: URI
    key_number: Número
    key_statement: Declaración
    key_group: Grupo
