description:
  type: JSONFile
  match: '<%not_broken%>dataset_description\.json$'
  subtree:
    document:
      type: DictElement
      subtree:
        title: {type: TextElement, match_name: Name$, match_value: '(?P<value>.+)',
          records: {<%Collection%>: {name: $value}}}
        version: {type: TextElement, match_name: BIDSVersion$, match_value: '(?P<value>.+)',
          records: {<%Collection%>: {<%BIDSVersion%>: $value}}}
        license: {type: TextElement, match_name: License$, match_value: '(?P<value>.+)',
          records: {<%Collection%>: {<%License%>: $value}}}
        doi: {type: TextElement, match_name: DatasetDOI$, match_value: '(?P<value>.+)',
          records: {<%Collection%>: {<%DatasetDOI%>: $value}}}
        authors:
          type: ListElement
          match_name: Authors$
          subtree:
            author: {type: TextElement, match_value: '(?P<value>.+)',
              records: {<%Collection%>: {<%Authors%>: +$value}}}
file: {type: SimpleFile, match: '[^.]',
  records: {<%DataFile%>: {role: File, parents: [<%DataFile%>], path: /<%key%>/$file, <%Collection%>: $<%Collection%>}}}
<%#participant_id%>
participants:
  type: CSVTableConverter
  match: participants\.tsv$
  <<participant_id_settings>>
  subtree:
    row:
      type: DictElement
      match_properties: {participant_id$: '\s*(sub-)?(?P<label>\S+)'}
      # This merges with the subject that the folder of the same name makes.
      records: {<%Subject%>: {name: sub-$label, <%Collection%>: $<%Collection%>}}
      subtree:
        <<participant_id_columns>>
<%/participant_id%>
subject:
  type: Directory
  match: (?P<subject_name>sub-.+)
  records: {<%Subject%>: {name: $subject_name, <%Collection%>: $<%Collection%>}}
  subtree:
    file: &subject_file {type: SimpleFile, match: '[^.]',
      records: {<%DataFile%>: {role: File, parents: [<%DataFile%>], path: /<%key%>/$file, <%Subject%>: $<%Subject%>}}}
<%#session_id%>
    sessions:
      type: CSVTableConverter
      match: sub-[^_]+_sessions\.tsv$
      <<session_id_settings>>
      subtree:
        row:
          type: DictElement
          match_properties: {session_id$: '\s*(ses-)?(?P<label>\S+)'}
          records: {<%Session%>: {name: ses-$label, <%Subject%>: $<%Subject%>}}
          subtree:
            <<session_id_columns>>
<%/session_id%>
    modality:
      type: Directory
      match: &modality '(?!ses-)(?P<modality_name>[^.].*)'
      subtree:
        file: *subject_file
        run: &run
          # Any file or folder of data, but not those that only go with one. The files of one stem are one run.
          type: Sidecars
          match: '(?!.*\.(json|bval|bvec)$|.*_(events|channels|electrodes|optodes|physio|stim|aslcontext|headshape|photo|markers)\.)(?=.*_task-(?P<task>[^_.]+)|)(?=.*_acq-(?P<acq>[^_.]+)|)(?=.*_run-(?P<index>\d{1,9})_|)(?P<stem>(?P<entities>sub-[^.]+)_(?P<suffix>[^_.]+))(\.|$)'
          transform: {parts: {in: $entities, out: $parts, functions: [split: {sep: _}]}}
          # A sidecar applies if each part of its name is a part of the run's name too. The nearest wins.
          inherit: ['<%not_broken%>(${parts}_)*${suffix}\.json$']
          records:
            <%Run%>: &run_record {name: $stem, <%Subject%>: $<%Subject%>, <%modality%>: $modality_name, <%suffix%>: $suffix, <%task%>: $task, <%acq%>: $acq, <%run_index%>: $index}
            <%DataFile%>: &run_file {role: File, parents: [<%DataFile%>], path: /<%key%>/$run, <%Run%>: $<%Run%>}
          subtree:
            sidecar:
              type: DictElement
              subtree:
                <<sidecar_keys>>
    session:
      type: Directory
      match: (?P<session_name>ses-.+)
      records: {<%Session%>: {name: $session_name, <%Subject%>: $<%Subject%>}}
      subtree:
        file: *subject_file
        modality:
          type: Directory
          match: *modality
          subtree:
            file: *subject_file
            run:
              <<: *run
              records:
                <%Run%>: {<<: *run_record, <%Session%>: $<%Session%>}
                <%DataFile%>: *run_file
