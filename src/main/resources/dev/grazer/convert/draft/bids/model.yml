Collection:
  recommended_properties:
    BIDSVersion: {datatype: TEXT}
    License: {datatype: TEXT}
    DatasetDOI: {datatype: TEXT}
    Authors: {datatype: LIST<TEXT>}
Subject:
  recommended_properties:
    Collection:
Session:
  recommended_properties:
    Subject:
Run:
  recommended_properties:
    Subject:
    Session:
    modality: {datatype: TEXT}
    suffix: {datatype: TEXT}
    task: {datatype: TEXT}
    acq: {datatype: TEXT}
    run_index: {datatype: INTEGER}
DataFile:
  recommended_properties:
    Collection:
    Subject:
    Run:
