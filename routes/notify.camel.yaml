# Tells another system what each crawl has written. grazer.notify is any Camel address, for example:
#
#   grazer.notify = http://eln.example.org/hooks/grazer
#   grazer.notify = file:/var/spool/grazer
#
# Each message is a JSON list of up to 1,000 changes, as "grazer show --format json" prints them. The headers
# GrazerSource and GrazerCrawl name the source and the crawl. If the message cannot be delivered, the crawl stays
# written and the log says so.
- route:
    id: notify
    precondition: "{{grazer.notify.given}}"
    from:
      uri: grazer:written
      steps:
        - marshal: {json: {library: Jackson}}
        - setHeader: {name: Content-Type, constant: application/json}
        - to: "{{grazer.notify}}"
