# Asks for a crawl every six hours, which tries the failed units again.
- route:
    id: retry
    from:
      uri: timer:retry
      parameters: {delay: 21600000, period: 21600000}
      steps:
        - setHeader: {name: GrazerSource, constant: lab}
        - to: grazer:crawl
