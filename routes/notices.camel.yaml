# Starts a crawl for each XML file that an instrument drops into the folder grazer.notices:
#
#   <notice><source>lab</source><path>2025_oxide-electrodes</path></notice>
#
# Change the XPaths to fit your instrument. Camel's parser refuses a DOCTYPE, and with it all entities.
# The file goes to .done/ when all is written, or to .failed/. If the service stops first, it stays.
- route:
    id: notices
    precondition: "{{grazer.notices.given}}"
    from:
      uri: "file:{{grazer.notices}}"
      parameters:
        includeExt: xml
        move: "${variable.outcome}/${file:name}"
        readLock: changed
        readLockMinLength: 0
        readLockMarkerFile: false
      steps:
        - doTry:
            steps:
              - to: bean:inbox?method=bytes
              - convertBodyTo: {type: org.w3c.dom.Document}
              - setHeader:
                  name: GrazerSource
                  xpath: {expression: "string(/*/*[local-name()='source'])", resultType: String}
              - setHeader:
                  name: GrazerPath
                  xpath: {expression: "string(/*/*[local-name()='path'])", resultType: String}
              - setHeader:
                  name: GrazerFull
                  xpath: {expression: "string(/*/*[local-name()='full'])", resultType: String}
              - to: grazer:crawl
              - setVariable: {name: outcome, constant: .done}
            doCatch:
              - exception: [java.lang.Exception]
                steps:
                  - to: bean:inbox?method=refuse
                  - setVariable: {name: outcome, constant: .failed}
