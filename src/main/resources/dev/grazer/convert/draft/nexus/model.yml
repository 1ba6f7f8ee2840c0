NexusEntry:
  recommended_properties:
    source_file: {datatype: FILE}
    title: {datatype: TEXT}
    start_time: {datatype: DATETIME}
    end_time: {datatype: DATETIME}
    start_time_text: {datatype: TEXT}
    definition: {datatype: TEXT}
    experiment_identifier: {datatype: TEXT}
    entry_identifier: {datatype: TEXT}
    instrument: {datatype: TEXT}
    sources: {datatype: LIST<TEXT>}
    sample: {datatype: TEXT}
    chemical_formula: {datatype: TEXT}
    sample_temperature: {datatype: DOUBLE}
