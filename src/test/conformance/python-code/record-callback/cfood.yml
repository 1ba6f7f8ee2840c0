Converters:
  Samples: {package: lab, converter: SampleConverter}
root:
  type: Directory
  match: data
  subtree:
    file:
      type: JSONFile
      match: (?P<stem>\w+)
      subtree:
        sample:
          type: Samples
          match: .*
          record_from_dict:
            variable_name: Sample
            references: {owner: {parents: [Person]}}
          records:
            Sample: {first_cut: "${Sample.cuts.1}"}
          subtree:
            mass:
              type: FloatElement
              match_name: mass
              match_value: (?P<grams>.*)
              records:
                Sample: {mass: {value: $grams, unit: g}}
