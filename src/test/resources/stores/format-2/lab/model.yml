Site:
Sample:
  description: Anything taken from a site
  obligatory_properties:
    count: {datatype: INTEGER}
Core:
  inherit_from_obligatory: [Sample]
  recommended_properties:
    length: {datatype: DOUBLE, unit: m}
    taken: {datatype: DATETIME}
    intact: {datatype: BOOLEAN}
    note: {datatype: TEXT}
    mark: {datatype: TEXT}
    readings: {datatype: LIST<DOUBLE>}
    source: {datatype: FILE}
    Site:
