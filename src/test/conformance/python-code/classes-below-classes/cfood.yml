Converters:
  Bundle: {package: lab, converter: BundleConverter}
  Part: {package: lab, converter: PartConverter}
  Table: {package: lab, converter: TableConverter}
  Cell: {package: lab, converter: CellConverter}
Transformers:
  half: {package: lab, function: half}
  third: {package: lab, function: third}
root:
  type: Directory
  match: data
  subtree:
    bundle:
      type: Bundle
      match: .*
      subtree:
        part:
          type: Part
          match_name: .*
          transform:
            exact: {in: $share, out: $share, functions: [half: ]}
            number: {in: $share, out: $number, functions: [third: , cast_to_float: ]}
          records:
            Part: {colour: $colour, share: "$share of all", number: $number}
        table:
          type: Table
          match: .*
          subtree:
            row:
              type: DictElement
              match: .*
              records:
                Row:
              subtree:
                cell: {type: Cell, match_name: "(?P<column>.*)", match_value: .*}
