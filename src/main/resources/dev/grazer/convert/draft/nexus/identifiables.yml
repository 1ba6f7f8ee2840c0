NexusEntry: [source_file, name]
