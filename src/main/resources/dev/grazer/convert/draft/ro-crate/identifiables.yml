Person: [Collection, entity_id]
CrateFile: [Collection, entity_id]
CrateEntry: [Collection, entity_id]
CrateValue: [CrateEntry, source_path]
