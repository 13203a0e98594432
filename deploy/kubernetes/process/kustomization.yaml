# One process of the portal. Each folder in ../processes names the one that it runs.
resources: [deployment.yaml, service.yaml]
labels:
  - pairs: { app.kubernetes.io/name: portal-podatkowy }
    includeSelectors: true
