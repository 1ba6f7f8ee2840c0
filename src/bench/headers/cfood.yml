root:
  type: Directory
  match: .*
  subtree:
    series:
      type: Directory
      match: series
      subtree:
        file:
          type: InstrumentFile
          match: (?P<name>.*)
          records:
            Image: {name: $name}
          subtree:
            header:
              type: DictElement
              subtree:
                tag:
                  type: TextElement
                  match_name: (?P<key>Modality|SeriesDescription|SOPInstanceUID|InstanceNumber|Rows|EchoTime|ImageWidth|ImageLength|BitsPerSample|Model|Software|DateTime)$
                  match_value: (?P<value>.+)
                  records:
                    Image: {$key: $value}
