Core: [name]
Site: [name]
