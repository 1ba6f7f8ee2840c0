name: C-1
description: The first core
count: 1
taken: 2024-03-01T10:15:00+01:00
intact: true
note: "Größe <5> & \"wet\" 🧪"
readings: [1.5, null, .inf, -2.0e-7]
