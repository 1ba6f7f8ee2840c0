# What makes two records the same one. This is how a second crawl finds the records of the first.
# Files need no entry: their path identifies them.

Project: [name, year]
Operator: [name]
Instrument: [name]
Sample: [code]

# Each project counts its runs from 1. Annealing, Diffraction and Resistivity inherit this entry.
Experiment: [Project, run]
Spot: [Experiment, number]
Peak: [Experiment, hkl]

# A back reference: settings belong to the experiment that refers to them. Two experiments with
# equal settings get a record each, and a corrected value updates the record in place.
Settings:
  - is_referenced_by: [Experiment]
