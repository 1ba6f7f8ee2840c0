name: C-2
count: 9223372036854775807
taken: 2024-03-02
intact: null
note: ""
