scopes:
  code: [src, test]
  docs: [docs, README.md]
