Collection:
  recommended_properties:
    title: {datatype: TEXT}
    license: {datatype: TEXT}
    datePublished: {datatype: DATETIME}
Person:
  recommended_properties:
    Collection:
    entity_id: {datatype: TEXT}
    givenName: {datatype: TEXT}
    familyName: {datatype: TEXT}
CrateFile:
  recommended_properties:
    Collection:
    entity_id:
    encodingFormat: {datatype: TEXT}
    contentSize: {datatype: INTEGER}
    sha256: {datatype: TEXT}
CrateEntry:
  recommended_properties:
    Collection:
    entity_id:
    genre: {datatype: TEXT}
    keywords: {datatype: TEXT}
    url: {datatype: TEXT}
    dateCreated: {datatype: DATETIME}
    dateModified: {datatype: DATETIME}
    author: {datatype: Person}
    authors: {datatype: LIST<Person>}
    files: {datatype: LIST<CrateFile>}
    parts: {datatype: LIST<CrateEntry>}
CrateValue:
  recommended_properties:
    CrateEntry:
    source_path: {datatype: TEXT}
    value_text: {datatype: TEXT}
    unitText: {datatype: TEXT}
