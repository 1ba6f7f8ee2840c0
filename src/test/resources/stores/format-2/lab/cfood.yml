root:
  type: Directory
  match: data
  subtree:
    file:
      type: YAMLFile
      match: .*
      records:
        Stored: {role: File, path: $file}
      subtree:
        core:
          type: PropertiesFromDictElement
          record_from_dict: {variable_name: Core}
          records:
            Core:
              source: $Stored
              length: {value: 12.5, unit: mm}
              mark: "*$file"
            Site: {name: north}
          subtree:
            second_mark: {type: TextElement, match_name: note, records: {Core: {mark: "*noted", Site: $Site}}}
