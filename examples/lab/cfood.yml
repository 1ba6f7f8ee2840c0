# The cfood: which folders, files and values make which records.
#
# data/
#   instruments.yml
#   2025_oxide-electrodes/            a project
#     README.md
#     samples.json
#     2025-02-11_run01_annealing/     an experiment
#       run.json
#       notes.md
#       furnace.csv                   raw data
#     .../spots.csv, phases.xml, detector.h5: raw data that is also read
#     .../surface.tif: an image whose header is read
#
# Each node has a type and a pattern. What a pattern's groups capture is a variable from there down.

data:
  type: Directory
  match: ^data$
  subtree:
    instrument_list:
      type: YAMLFile
      match: ^instruments\.yml$
      subtree:
        instruments:
          type: ListElement
          subtree:
            instrument:
              # The keys of the mapping become the properties of the record.
              type: PropertiesFromDictElement
              record_from_dict:
                variable_name: Instrument

    project:
      type: Directory
      match: ^(?P<year>\d{4})_(?P<title>.+)$
      records:
        Project:
          name: $title
          year: $year
      subtree:
        readme:
          type: MarkdownFile
          match: ^README\.md$
          subtree:
            goal:
              type: TextElement
              match_name: ^goal$
              match_value: (?P<text>.*)
              records:
                # The key names the record from further up, so this adds to it.
                Project:
                  goal: $text

        sample_list:
          type: JSONFile
          match: ^samples\.json$
          subtree:
            samples:
              type: ListElement
              subtree:
                sample:
                  type: PropertiesFromDictElement
                  record_from_dict:
                    variable_name: Sample
                  records:
                    Sample:
                      Project: $Project

        experiment:
          type: Directory
          match: ^(?P<date>\d{4}-\d\d-\d\d)_run(?P<run>\d+)_(?P<method>\w+)$
          records:
            Experiment:
              # The folder's name chooses the type. Letter case does not count.
              parents: [$method]
              Project: $Project
              run: $run
              date: $date
          subtree:
            run_file:
              type: JSONFile
              match: ^run\.json$
              subtree:
                run_entries:
                  type: DictElement
                  subtree:
                    sample_code:
                      type: TextElement
                      match_name: ^sample$
                      match_value: (?P<code>.+)
                      records:
                        # This merges with the sample of the same code from samples.json.
                        Sample:
                          code: $code
                        Experiment:
                          Sample: $Sample
                    operator:
                      type: TextElement
                      match_name: ^operator$
                      match_value: (?P<account>.+)
                      records:
                        Operator:
                          name: $account
                        Experiment:
                          Operator: $Operator
                    instrument_name:
                      type: TextElement
                      match_name: ^instrument$
                      match_value: (?P<label>.+)
                      records:
                        # Text in a reference is a name. One that instruments.yml lacks is an error.
                        Experiment:
                          Instrument: $label
                    settings:
                      type: DictElement
                      match_name: ^settings$
                      records:
                        Settings:
                        Experiment:
                          Settings: $Settings
                      subtree:
                        quantity:
                          type: TextElement
                          match_name: (?P<key>.+)
                          match_value: ^(?P<number>\S+) (?P<unit>\S+)$
                          records:
                            Settings:
                              $key: {value: $number, unit: $unit}

            notes:
              type: MarkdownFile
              match: ^notes\.md$
              subtree:
                outcome:
                  type: TextElement
                  match_name: ^outcome$
                  match_value: (?P<text>.*)
                  records:
                    Experiment:
                      outcome: $text
                tags:
                  type: ListElement
                  match_name: ^tags$
                  subtree:
                    tag:
                      type: TextElement
                      match_value: (?P<text>.*)
                      records:
                        # A leading + appends to a list.
                        Experiment:
                          tags: +$text

            raw:
              type: SimpleFile
              match: .*\.(csv|xy|xml|h5)$
              records:
                RawFile:
                  role: File
                  # $raw is the path from "data" down, wherever the folder lies on disk.
                  path: $raw
                Experiment:
                  raw_data: +$RawFile

            # Every node that matches runs, so these three files are both registered above and read here.
            spot_table:
              type: CSVTableConverter
              match: ^spots\.csv$
              subtree:
                row:
                  type: DictElement
                  match_properties:
                    spot: (?P<number>\d+)
                    current_mA: (?P<current>.+)
                    voltage_mV: (?P<voltage>.+)
                  records:
                    Spot:
                      Experiment: $Experiment
                      number: $number
                      current: $current
                      voltage: {value: $voltage, unit: mV}

            phase_file:
              type: XMLFile
              match: ^phases\.xml$
              subtree:
                analysis:
                  type: XMLTag
                  subtree:
                    peak:
                      type: XMLTag
                      match_tag: ^peak$
                      match_attrib:
                        hkl: (?P<hkl>.+)
                        position: (?P<position>.+)
                      records:
                        Peak:
                          Experiment: $Experiment
                          hkl: $hkl
                          position: $position
                      subtree:
                        width:
                          type: XMLTag
                          match_tag: ^width$
                          match_text: (?P<width>.+)
                          records:
                            Peak:
                              width: $width

            detector_file:
              type: H5File
              match: ^detector\.h5$
              subtree:
                detector:
                  type: H5Group
                  match: ^detector$
                  subtree:
                    exposure:
                      type: FloatElement
                      match_name: ^exposure$
                      match_value: (?P<seconds>.+)
                      records:
                        Experiment:
                          exposure: $seconds

            micrograph:
              type: InstrumentFile
              match: ^surface\.tif$
              subtree:
                header:
                  type: DictElement
                  subtree:
                    # The microscope keeps its settings as text in a tag. "grazer inspect" shows the tags.
                    description:
                      type: ParsedText
                      match_name: ^ImageDescription$
                      format: ini
                      subtree:
                        settings:
                          type: DictElement
                          match_properties:
                            magnification: (?P<times>\d+)
                          records:
                            Experiment:
                              magnification: $times
