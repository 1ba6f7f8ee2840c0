Converters:
  Wrapped: {package: lab, converter: WrappedXml}
  Step: {package: lab, converter: StepConverter}
Transformers:
  twice: {package: lab, function: twice}
root:
  type: Directory
  match: data
  records:
    Lab:
  subtree:
    wrapped:
      type: Wrapped
      match: .*\.txt
      records:
        Protocol:
      subtree:
        run:
          type: XMLTag
          match_attrib: {id: "(?P<run_id>.*)"}
          subtree:
            step:
              type: XMLTag
              match_text: (?P<what>.*)
              transform:
                double: {in: $what, out: $what, functions: [twice: , upper: ]}
              records:
                Step: {name: $what, run: $run_id, at: $step, Protocol: $Protocol}
                Lab: {steps: +$Step}
    plain:
      type: XMLFile
      match: .*\.xml
      records:
        Document: {at: "${plain.path}"}
      subtree:
        run:
          type: XMLTag
          subtree:
            step:
              type: Step
              records:
                Step: {text: $all_text}
                Document: {steps: +$Step}
