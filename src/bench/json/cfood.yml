root:
  type: Directory
  match: data
  subtree:
    file:
      type: JSONFile
      match: .*\.json$
      subtree:
        list:
          type: ListElement
          subtree:
            row:
              type: DictElement
              match: .*
              records:
                Sample:
              subtree:
                text:
                  type: TextElement
                  match_name: (?P<key>sample_id|date|comment)
                  match_value: (?P<v>.*)
                  records:
                    Sample: {$key: $v}
                number:
                  type: FloatElement
                  match_name: (?P<key>depth|temperature|count)
                  match_value: (?P<v>.*)
                  records:
                    Sample: {$key: $v}
                site:
                  type: TextElement
                  match_name: site
                  match_value: (?P<v>.*)
                  records:
                    Site: {name: $v}
                    Sample: {Site: $Site}
                operator:
                  type: TextElement
                  match_name: operator
                  match_value: (?P<v>.*)
                  records:
                    Person: {name: $v}
                    Sample: {Person: $Person}
