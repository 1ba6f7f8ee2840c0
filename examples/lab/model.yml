# The data model: which types of record there are, and what their properties mean.
# "grazer crawl examples/lab" adds it to the store.

Project:
  description: A line of work, with a folder of its own
  obligatory_properties:
    year: {datatype: INTEGER, description: The year in which it began}
  recommended_properties:
    goal: {datatype: TEXT}

Operator:
  description: The lab account that ran an experiment

Instrument:
  recommended_properties:
    room: {datatype: TEXT}
    calibrated: {datatype: DATETIME, description: The day of the last calibration}

Sample:
  obligatory_properties:
    code: {datatype: TEXT, description: What is written on its box}
  recommended_properties:
    Project:
    material: {datatype: TEXT}
    substrate: {datatype: TEXT}
    thickness: {datatype: DOUBLE, unit: nm}

Settings:
  description: How the instrument was set for one experiment
  recommended_properties:
    temperature: {datatype: DOUBLE, unit: K}
    duration: {datatype: DOUBLE, unit: min}
    voltage: {datatype: DOUBLE, unit: kV}
    current: {datatype: DOUBLE, unit: mA}

Experiment:
  obligatory_properties:
    Project:
    run: {datatype: INTEGER, description: Its number in the project}
  recommended_properties:
    date: {datatype: DATETIME}
    Sample:
    Instrument:
    Operator:
    Settings:
    outcome: {datatype: TEXT}
    tags: {datatype: LIST<TEXT>}
    raw_data: {datatype: LIST<FILE>}

# The kinds of experiment.
Annealing:
  inherit_from_recommended: [Experiment]
Diffraction:
  inherit_from_recommended: [Experiment]
  suggested_properties:
    exposure: {datatype: DOUBLE, unit: s}
    magnification: {datatype: INTEGER}
Resistivity:
  inherit_from_recommended: [Experiment]

Spot:
  description: One place on a sample at which the resistivity was measured
  obligatory_properties:
    Experiment:
    number: {datatype: INTEGER}
  recommended_properties:
    current:
    voltage:

Peak:
  description: A reflection in a diffraction pattern
  obligatory_properties:
    Experiment:
    hkl: {datatype: TEXT, description: Its Miller indices}
  recommended_properties:
    position: {datatype: DOUBLE, unit: deg}
    width: {datatype: DOUBLE, unit: deg}
