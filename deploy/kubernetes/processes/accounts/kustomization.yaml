resources: [../../process]
nameSuffix: -accounts
labels:
  - pairs: { app.kubernetes.io/component: accounts }
    includeSelectors: true
