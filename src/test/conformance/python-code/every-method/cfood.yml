Converters:
  Log: {package: lab, converter: LogConverter}
root:
  type: Directory
  match: data
  records:
    Day: {name: monday, note: old, gone: x, logs: [first]}
  subtree:
    log:
      type: Log
      magic: "#log"
      transform:
        shout: {in: $title, out: $loud, functions: [upper: ]}
      records:
        Log: {name: $loud, number: $number, at: $log, day: $day}
      subtree:
        line:
          type: FloatElement
          match_name: (?P<key>.*)
          match_value: (?P<value>.*)
          records:
            Log: {$key: $value, last: $late}
            Day: {logs: +$key}
