Image: [source_file]
