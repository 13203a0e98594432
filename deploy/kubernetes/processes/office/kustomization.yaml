resources: [../../process]
nameSuffix: -office
labels:
  - pairs: { app.kubernetes.io/component: office }
    includeSelectors: true
