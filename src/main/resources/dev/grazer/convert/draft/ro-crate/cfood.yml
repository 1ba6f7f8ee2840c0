root:
  type: ROCrateEntity
  match_properties: {'@id$': '\./$'}
  subtree:
    title: {type: TextElement, match_name: name$, match_value: &text '(?P<value>.+)',
      records: {<%Collection%>: {<%title%>: $value}}}
    description: {type: TextElement, match_name: description$, match_value: *text,
      records: {<%Collection%>: {description: $value}}}
    license: {type: TextElement, match_name: license$, match_value: *text,
      records: {<%Collection%>: {<%license%>: $value}}}
    published: {type: TextElement, match_name: datePublished$, match_value: &time '(?P<value>\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])([T ]([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,9})?)?(Z|[+-][01]\d(:?[0-5]\d)?)?)?)$',
      records: {<%Collection%>: {<%datePublished%>: $value}}}
person:
  type: ROCrateEntity
  match_entity_type: Person$
  match_properties: &id {'@id$': '(?P<id>.+)'}
  records: {<%Person%>: &entity {<%entity_id%>: $id, <%Collection%>: $<%Collection%>}}
  subtree:
    name: {type: TextElement, match_name: name$, match_value: *text,
      records: {<%Person%>: {name: $value}}}
    given: {type: TextElement, match_name: givenName$, match_value: *text,
      records: {<%Person%>: {<%givenName%>: $value}}}
    family: {type: TextElement, match_name: familyName$, match_value: *text,
      records: {<%Person%>: {<%familyName%>: $value}}}
file:
  type: ROCrateEntity
  match_entity_type: &file (File|MediaObject)$
  match_properties: *id
  records: {<%CrateFile%>: *entity}
  subtree:
    name: {type: TextElement, match_name: name$, match_value: *text,
      records: {<%CrateFile%>: {name: $value}}}
    description: {type: TextElement, match_name: description$, match_value: *text,
      records: {<%CrateFile%>: {description: $value}}}
    format: {type: TextElement, match_name: encodingFormat$, match_value: *text,
      records: {<%CrateFile%>: {<%encodingFormat%>: $value}}}
    size: {type: TextElement, match_name: contentSize$, match_value: '(?P<value>\d{1,18})$',
      records: {<%CrateFile%>: {<%contentSize%>: $value}}}
    checksum: {type: TextElement, match_name: sha256$, match_value: *text,
      records: {<%CrateFile%>: {<%sha256%>: $value}}}
# An experiment, a sample or a folder of the notebook.
entry:
  type: ROCrateEntity
  match_entity_type: Dataset$
  match_properties: {'@id$': '(?!\./$)(?P<id>.+)'}
  records: {<%CrateEntry%>: *entity}
  subtree:
    name: {type: TextElement, match_name: name$, match_value: *text,
      records: {<%CrateEntry%>: {name: $value}}}
    description: {type: TextElement, match_name: description$, match_value: *text,
      records: {<%CrateEntry%>: {description: $value}}}
    long_description: {type: ROCrateEntity, match_entity_type: TextObject$, match_properties: {text$: '(?P<value>(?s:.+))'},
      records: {<%CrateEntry%>: {description: $value}}}
    genre: {type: TextElement, match_name: genre$, match_value: *text,
      records: {<%CrateEntry%>: {<%genre%>: $value}}}
    keywords: {type: TextElement, match_name: keywords$, match_value: *text,
      records: {<%CrateEntry%>: {<%keywords%>: $value}}}
    url: {type: TextElement, match_name: url$, match_value: *text,
      records: {<%CrateEntry%>: {<%url%>: $value}}}
    created: {type: TextElement, match_name: dateCreated$, match_value: *time,
      records: {<%CrateEntry%>: {<%dateCreated%>: $value}}}
    modified: {type: TextElement, match_name: dateModified$, match_value: *time,
      records: {<%CrateEntry%>: {<%dateModified%>: $value}}}
    # These merge with the records that the nodes above make of the same entities.
    author:
      type: ROCrateEntity
      match_entity_type: Person$
      match_properties: *id
      records: {<%Person%>: *entity, <%CrateEntry%>: {<%author%>: $<%Person%>}}
    authors:
      type: ListElement
      match_name: (author|creator)$
      subtree:
        author: {type: DictElement, match_properties: *id, records: {<%Person%>: *entity, <%CrateEntry%>: {<%authors%>: +$<%Person%>}}}
    file:
      type: ROCrateEntity
      match_entity_type: *file
      match_properties: *id
      records: {<%CrateFile%>: *entity, <%CrateEntry%>: {<%files%>: +$<%CrateFile%>}}
    part:
      type: ROCrateEntity
      match_entity_type: Dataset$
      match_properties: {'@id$': '(?!\./$)(?P<id>.+)'}
      records: {inner: {<<: *entity, parents: [<%CrateEntry%>]}, <%CrateEntry%>: {<%parts%>: +$inner}}
    value:
      type: ROCrateEntity
      match_entity_type: PropertyValue$
      records: {<%CrateValue%>: {<%CrateEntry%>: $<%CrateEntry%>, <%source_path%>: $value}}
      subtree: &measured
        name: {type: TextElement, match_name: '(propertyID|name)$', match_value: *text,
          records: {<%CrateValue%>: {name: $value}}}
        content: {type: TextElement, match_name: value$, match_value: *text,
          records: {<%CrateValue%>: {<%value_text%>: $value}}}
        unit: {type: TextElement, match_name: unitText$, match_value: *text,
          records: {<%CrateValue%>: {<%unitText%>: $value}}}
    # Some notebooks write their values into the list itself, without ids.
    listed_values:
      type: ListElement
      match_name: variableMeasured$
      subtree:
        listed:
          type: DictElement
          match_value: "(?!.*'@id': )"
          records: {<%CrateValue%>: {<%CrateEntry%>: $<%CrateEntry%>, <%source_path%>: $listed}}
          subtree: *measured
