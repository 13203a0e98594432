resources: [../../process]
nameSuffix: -documents
labels:
  - pairs: { app.kubernetes.io/component: documents }
    includeSelectors: true
