Subject: [Collection, name]
Session: [Subject, name]
Run: [Subject, modality, name]
