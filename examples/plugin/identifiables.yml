Project: [name, year]
Filter: [name]

# So a source that an analysis names is the same record as the one made of that folder.
Work: [Project, date, label]
