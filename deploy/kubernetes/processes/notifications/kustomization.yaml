resources: [../../process]
nameSuffix: -notifications
labels:
  - pairs: { app.kubernetes.io/component: notifications }
    includeSelectors: true
