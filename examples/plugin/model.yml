Project:
  obligatory_properties:
    year: {datatype: INTEGER}

Work:
  obligatory_properties:
    Project:
    date: {datatype: DATETIME}
    label: {datatype: TEXT}

Experiment:
  inherit_from_obligatory: [Work]

Simulation:
  inherit_from_obligatory: [Work]

Analysis:
  inherit_from_obligatory: [Work]
  recommended_properties:
    sources: {datatype: LIST<Work>}
    duration: {datatype: INTEGER, unit: min}
    Filter:

Filter:
  recommended_properties:
    cutoff: {datatype: DOUBLE, unit: mHz}
