# A start, to be replaced by your own: each folder in /data is an Experiment, with the files in it.
data:
  type: Directory
  match: ^data$
  subtree:
    experiment:
      type: Directory
      match: ^(?P<title>[^.].*)$
      records:
        Experiment:
          name: $title
      subtree:
        file:
          type: SimpleFile
          match: ^[^.]
          records:
            RawData:
              role: File
              path: $file
              file: $file
              Experiment: $Experiment
