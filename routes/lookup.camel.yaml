# Adds the columns of the CSV file grazer.lookup to the records of every crawl, before they are typed:
#
#   Sample.code,supplier,purity
#   TIN-01,Acme,99.9
#
# The first heading names a type and one of its properties. Each record of that type whose value is in the first
# column gets the other cells of that row, as the properties that the headings name. The data model must have those.
# After a change to this file or to the table, the next crawl reads all its files again.
- route:
    id: lookup
    precondition: "{{grazer.lookup.given}}"
    from:
      uri: grazer:records
      steps:
        - setVariable: {name: records, simple: "${body}"}
        - to: bean:lookup?method=text
        - choice:
            when:
              - simple: "${variable.delimiter} == 'semicolon'"
                steps:
                  - unmarshal: {csv: {delimiter: ";"}}
              - simple: "${variable.delimiter} == 'tab'"
                steps:
                  - unmarshal: {csv: {delimiter: "\t"}}
            otherwise:
              steps:
                - unmarshal: {csv: {delimiter: ","}}
        - to: bean:lookup?method=join
