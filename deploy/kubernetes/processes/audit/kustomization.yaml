resources: [../../process]
nameSuffix: -audit
labels:
  - pairs: { app.kubernetes.io/component: audit }
    includeSelectors: true
