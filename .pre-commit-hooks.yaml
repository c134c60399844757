# Both check the staged files in one run, so that each file has the others as evidence.
- id: nerlsp
  name: nerlsp check
  description: Check named-entity annotation. Builds NerLsp once, and needs the .NET 10 SDK.
  language: dotnet
  entry: nerlsp check
  args: [--min-confidence, '0.9']
  files: &corpus-files '(?i)\.(muc|enamex|conll|iob2?|bio|ann|jsonl)$'
  exclude: &own-files '(^|/)\.nerlsp/'
  require_serial: true

- id: nerlsp-system
  name: nerlsp check
  description: Check named-entity annotation with the nerlsp on the PATH.
  language: system
  entry: nerlsp check
  args: [--min-confidence, '0.9']
  files: *corpus-files
  exclude: *own-files
  require_serial: true
