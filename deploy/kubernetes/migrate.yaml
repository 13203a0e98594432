apiVersion: batch/v1
kind: Job
metadata:
  name: portal-migrate
spec:
  # A job cannot be changed, so it must be gone before the next release is applied.
  ttlSecondsAfterFinished: 300
  template:
    spec:
      restartPolicy: OnFailure
      enableServiceLinks: false
      securityContext: { runAsNonRoot: true }
      containers:
        - name: migrate
          image: portal-podatkowy
          args: [migrate]
          envFrom:
            - secretRef: { name: portal }
