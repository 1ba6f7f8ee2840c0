# Starts a crawl for each row of a CSV file that is dropped into the folder grazer.manifests:
#
#   source,path,full
#   lab,2025_oxide-electrodes,false
#
# The file goes to .done/ when all is written, or to .failed/. If the service stops first, it stays.
- route:
    id: manifests
    precondition: "{{grazer.manifests.given}}"
    from:
      uri: "file:{{grazer.manifests}}"
      parameters:
        includeExt: csv
        move: "${variable.outcome}/${file:name}"
        readLock: changed
        readLockMinLength: 0
        readLockMarkerFile: false
      steps:
        - doTry:
            steps:
              - to: bean:inbox?method=table
              - choice:
                  when:
                    - simple: "${variable.delimiter} == 'semicolon'"
                      steps:
                        - unmarshal:
                            csv: {delimiter: ";", useMaps: true, allowMissingColumnNames: true}
                    - simple: "${variable.delimiter} == 'tab'"
                      steps:
                        - unmarshal:
                            csv: {format: TDF, useMaps: true, allowMissingColumnNames: true}
                  otherwise:
                    steps:
                      - unmarshal:
                          csv: {useMaps: true, allowMissingColumnNames: true}
              - to: grazer:crawl
              - setVariable: {name: outcome, constant: .done}
            doCatch:
              - exception: [java.lang.Exception]
                steps:
                  - to: bean:inbox?method=refuse
                  - setVariable: {name: outcome, constant: .failed}
