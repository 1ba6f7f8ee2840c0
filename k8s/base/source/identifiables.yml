Experiment: [name]
