# Build the plug-in with "mvn package", then:
#   grazer crawl examples/plugin --plugin examples/plugin/target/lab-plugin.jar

Converters:
  Source: {package: lab, converter: SourceResolver}
  Quantities: {package: lab, converter: QuantitiesFromDict}
Transformers:
  to_minutes: {package: lab, function: to_minutes}

Definitions:
  project: &project
    type: Directory
    match: ^(?P<year>\d{4})_(?P<project>.+)
    records:
      Project: {name: $project, year: $year}
  work: &work
    type: Directory
    match: ^(?P<day>\d{4}-\d\d-\d\d)_(?P<label>.+)

data:
  type: Directory
  match: ^data$
  subtree:
    experiments:
      type: Directory
      match: ^ExperimentalData$
      subtree:
        project:
          <<: *project
          subtree:
            experiment:
              <<: *work
              records:
                Experiment: {date: $day, label: $label, Project: $Project}

    analyses:
      type: Directory
      match: ^DataAnalysis$
      subtree:
        project:
          <<: *project
          subtree:
            analysis:
              <<: *work
              records:
                Analysis: {date: $day, label: $label, Project: $Project}
              subtree:
                file:
                  type: YAMLFile
                  match: ^analysis\.yml$
                  subtree:
                    document:
                      type: Quantities
                      record_from_dict:
                        variable_name: Analysis
                        properties_blacklist: [took, sources]
                      subtree:
                        took:
                          type: TextElement
                          match_name: ^took$
                          match_value: (?P<took>.*)
                          transform:
                            minutes: {in: $took, out: $minutes, functions: [to_minutes: ]}
                          records:
                            Analysis:
                              duration: {value: $minutes, unit: min}
                        sources:
                          type: ListElement
                          match_name: ^sources$
                          subtree:
                            source:
                              type: Source
                              append_to: Analysis
