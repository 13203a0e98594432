resources: [../../process]
nameSuffix: -workflows
labels:
  - pairs: { app.kubernetes.io/component: workflows }
    includeSelectors: true
