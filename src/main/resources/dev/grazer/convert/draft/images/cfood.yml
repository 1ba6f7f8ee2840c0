header:
  type: DictElement
  subtree:
    width: {type: IntegerElement, match_name: ImageWidth$, match_value: '(?P<value>.+)',
      records: {<%Image%>: {<%image_width%>: $value}}}
    height: {type: IntegerElement, match_name: ImageLength$, match_value: '(?P<value>.+)',
      records: {<%Image%>: {<%image_height%>: $value}}}
    model: {type: TextElement, match_name: Model$, match_value: '(?P<value>.+)',
      records: {<%Image%>: {<%device_model%>: $value}}}
    software: {type: TextElement, match_name: Software$, match_value: '(?P<value>.+)',
      records: {<%Image%>: {<%software%>: $value}}}
    time: {type: TextElement, match_name: 'DateTime(Original)?$', match_value: '(?P<y>[12]\d{3}):(?P<m>0[1-9]|1[0-2]):(?P<d>0[1-9]|[12]\d|3[01]) (?P<t>([01]\d|2[0-3])(:[0-5]\d){2})',
      records: {<%Image%>: {<%acquired%>: '$y-$m-$d $t'}}}
<%#ome%>
    ome:
      type: ParsedText
      format: xml
      match_name: ImageDescription$
      match_value: <.*<(\w+:)?OME\b|<OME\b
      subtree:
        root:
          type: XMLTag
          # The first image of the file.
          xpath: '*[local-name()="Image"][1]/* | *[local-name()="Image"][1]/*/*[local-name()="Channel"] | *[local-name()="Instrument"][1]/*'
          subtree:
            date: {type: XMLTag, match_tag: '.*AcquisitionDate$', match_text: '(?P<value>\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])([T ]([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,9})?)?(Z|[+-][01]\d(:?[0-5]\d)?)?)?)$',
              records: {<%Image%>: {<%acquired%>: $value}}}
            channel: {type: XMLTag, match_tag: '.*Channel$', match_attrib: {Name$: '(?P<value>.+)'},
              records: {<%Image%>: {<%channels%>: +$value}}}
            objective: {type: XMLTag, match_tag: '.*Objective$', match_attrib: {NominalMagnification$: '(?P<value>\d+(\.\d+)?)$'},
              records: {<%Image%>: {<%magnification%>: $value}}}
            planes: {type: XMLTag, match_tag: '.*Pixels$', match_attrib: {SizeZ$: '(?P<z>\d+)$', SizeT$: '(?P<t>\d+)$'},
              records: {<%Image%>: {<%slices%>: $z, <%frames%>: $t}}}
            # A size without a stated unit of measurement is in micrometres.
            size: {type: XMLTag, match_tag: '.*Pixels$', match_attrib: {PhysicalSizeX$: &size '(?P<value>-?\d+(\.\d+)?([eE][-+]?\d+)?)$'},
              records: {<%Image%>: {<%pixel_size%>: {value: $value, unit: µm}}}}
            size_with_unit: {type: XMLTag, match_tag: '.*Pixels$', match_attrib: {PhysicalSizeX$: *size, PhysicalSizeXUnit$: '(?P<unit>.+)'},
              records: {<%Image%>: {<%pixel_size%>: {value: $value, unit: $unit}}}}
<%/ome%>
<%#imagej%>
    imagej:
      type: ParsedText
      format: ini
      match_name: ImageDescription$
      match_value: ImageJ=
      subtree:
        settings:
          type: DictElement
          subtree:
            slices: {type: TextElement, match_name: slices$, match_value: '(?P<value>\d+)$',
              records: {<%Image%>: {<%slices%>: $value}}}
            frames: {type: TextElement, match_name: frames$, match_value: '(?P<value>\d+)$',
              records: {<%Image%>: {<%frames%>: $value}}}
<%/imagej%>
<%#thermo%>
    # Electron microscopes of Thermo Fisher and FEI
    thermo:
      type: ParsedText
      format: ini
      match_name: 34682$
      match_value: \[\w+]
      subtree:
        settings:
          type: DictElement
          subtree:
            section:
              type: DictElement
              match_name: (System|Beam|Scan|Stage|Detectors)$
              subtree:
                system: {type: TextElement, match_name: SystemType$, match_value: '(?P<value>.+)',
                  records: {<%Image%>: {<%device_model%>: $value}}}
                detector: {type: TextElement, match_name: Name$, match_value: '(?P<value>.+)',
                  records: {<%Image%>: {<%detector%>: $value}}}
                voltage: {type: TextElement, match_name: HV$, match_value: '(?P<value>-?\d+(\.\d+)?([eE][-+]?\d+)?)$',
                  records: {<%Image%>: {<%beam_voltage%>: {value: $value, unit: V}}}}
                size: {type: TextElement, match_name: PixelWidth$, match_value: '(?P<value>-?\d+(\.\d+)?([eE][-+]?\d+)?)$',
                  records: {<%Image%>: {<%pixel_size%>: {value: $value, unit: m}}}}
                distance: {type: TextElement, match_name: WorkingDistance$, match_value: '(?P<value>-?\d+(\.\d+)?([eE][-+]?\d+)?)$',
                  records: {<%Image%>: {<%working_distance%>: {value: $value, unit: m}}}}
<%/thermo%>
<%#zeiss%>
    # Electron microscopes of Zeiss
    zeiss_voltage: {type: TextElement, match_name: 34118$, match_value: '.*\nEHT = +(?P<value>\d+(\.\d+)?) (?P<unit>\S+)',
      records: {<%Image%>: {<%beam_voltage%>: {value: $value, unit: $unit}}}}
    zeiss_size: {type: TextElement, match_name: 34118$, match_value: '.*\nImage Pixel Size = +(?P<value>\d+(\.\d+)?) (?P<unit>\S+)',
      records: {<%Image%>: {<%pixel_size%>: {value: $value, unit: $unit}}}}
    zeiss_distance: {type: TextElement, match_name: 34118$, match_value: '.*\nWD = +(?P<value>\d+(\.\d+)?) (?P<unit>\S+)',
      records: {<%Image%>: {<%working_distance%>: {value: $value, unit: $unit}}}}
<%/zeiss%>
