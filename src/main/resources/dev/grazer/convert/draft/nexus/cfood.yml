entry:
  type: H5Group
  match_name: (?P<entry_name>.+)
  # NeXus leaves the names of groups free, and states their classes.
  match_attrib: {NX_class$: NXentry$}
  records: {<%NexusEntry%>: {name: $entry_name, <%source_file%>: $<%DataFile%>}}
  subtree:
    title: {type: H5Dataset, read_value: true, match_name: title$, match_value: &text '\s*(?P<value>.*\S)',
      records: {<%NexusEntry%>: {<%title%>: $value}}}
    start: {type: H5Dataset, read_value: true, match_name: start_time$, match_value: &time '\s*(?P<value>\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])([T ]([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,9})?)?(Z|[+-][01]\d(:?[0-5]\d)?)?)?)\s*$',
      records: {<%NexusEntry%>: {<%start_time%>: $value}}}
    end: {type: H5Dataset, read_value: true, match_name: end_time$, match_value: *time,
      records: {<%NexusEntry%>: {<%end_time%>: $value}}}
    other_start: {type: H5Dataset, read_value: true, match_name: start_time$, match_value: '(?!\s*\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])([T ]([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,9})?)?(Z|[+-][01]\d(:?[0-5]\d)?)?)?\s*$)\s*(?P<value>.*\S)',
      records: {<%NexusEntry%>: {<%start_time_text%>: $value}}}
    definition: {type: H5Dataset, read_value: true, match_name: definition$, match_value: *text,
      records: {<%NexusEntry%>: {<%definition%>: $value}}}
    experiment: {type: H5Dataset, read_value: true, match_name: experiment_identifier$, match_value: *text,
      records: {<%NexusEntry%>: {<%experiment_identifier%>: $value}}}
    run: {type: H5Dataset, read_value: true, match_name: '(entry_identifier|run_number|run)$', match_value: *text,
      records: {<%NexusEntry%>: {<%entry_identifier%>: $value}}}
    # For an instrument without a name. The next node comes later, and so wins.
    unnamed_instrument:
      type: H5Group
      match_attrib: {NX_class$: NXinstrument$}
      subtree:
        short_name: {type: TextElement, match_name: short_name$, match_value: *text,
          records: {<%NexusEntry%>: {<%instrument%>: $value}}}
        device:
          type: H5Group
          match_attrib: {NX_class$: NXfabrication$}
          subtree:
            model: {type: H5Dataset, read_value: true, match_name: model$, match_value: *text,
              records: {<%NexusEntry%>: {<%instrument%>: $value}}}
    instrument:
      type: H5Group
      match_attrib: {NX_class$: NXinstrument$}
      subtree:
        name: {type: H5Dataset, read_value: true, match_name: name$, match_value: *text,
          records: {<%NexusEntry%>: {<%instrument%>: $value}}}
        source:
          type: H5Group
          match_attrib: {NX_class$: NXsource$}
          subtree:
            name: {type: H5Dataset, read_value: true, match_name: name$, match_value: *text,
              records: {<%NexusEntry%>: {<%sources%>: +$value}}}
    sample:
      type: H5Group
      match_attrib: {NX_class$: NXsample$}
      subtree:
        name: {type: H5Dataset, read_value: true, match_name: '(name|sample_name|ID)$', match_value: *text,
          records: {<%NexusEntry%>: {<%sample%>: $value}}}
        formula: {type: H5Dataset, read_value: true, match_name: chemical_formula$, match_value: *text,
          records: {<%NexusEntry%>: {<%chemical_formula%>: $value}}}
        temperature:
          type: H5Dataset
          read_value: true
          match_name: temperature$
          match_value: (?P<value>-?\d+(\.\d+)?(e[-+]\d+)?)$
          records: {<%NexusEntry%>: {<%sample_temperature%>: $value}}
          subtree:
            units: {type: TextElement, match_name: units$, match_value: '(?P<unit>.+)',
              records: {<%NexusEntry%>: {<%sample_temperature%>: {value: $value, unit: $unit}}}}
