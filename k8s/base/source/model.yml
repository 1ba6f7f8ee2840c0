Experiment:
RawData:
  recommended_properties:
    Experiment:
