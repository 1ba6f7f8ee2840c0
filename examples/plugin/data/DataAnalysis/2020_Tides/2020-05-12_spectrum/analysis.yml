took: 1h 30min
sources:
  - /ExperimentalData/2020_Tides/2020-03-01_run4/
  - /ExperimentalData/2020_Tides/2020-03-08_run5/
  - /SimulationData/2019_Estuary/2019-11-20_spring-tide/
Filter:
  name: low pass
  cutoff: 0.5 mHz
