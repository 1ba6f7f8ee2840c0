Converters:
  Folder: {package: lab, converter: FolderConverter}
  Note: {package: lab, converter: NoteConverter}
root:
  type: Directory
  match: data
  subtree:
    folder:
      type: Folder
      match: (?P<topic>.*)
      records:
        Folder: {name: $topic}
      subtree:
        note: {type: Note}
    note: {type: Note}
