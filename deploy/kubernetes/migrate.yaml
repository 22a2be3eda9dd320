# Apply this first, by its label, and wait for it: see docs/operations.md.
apiVersion: batch/v1
kind: Job
metadata:
  name: coupling-migrate
  labels: {coupling/step: migrate}
spec:
  backoffLimit: 2
  activeDeadlineSeconds: 1800
  template:
    spec:
      restartPolicy: Never
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 1654
        seccompProfile: {type: RuntimeDefault}
      volumes:
        - {name: tmp, emptyDir: {}}
      containers:
        - name: catalog
          image: coupling-catalog
          args: [--migrate]
          envFrom:
            - configMapRef: {name: coupling}
            - secretRef: {name: coupling-catalog}
          resources:
            requests: {cpu: 100m, memory: 256Mi}
            limits: {memory: 768Mi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
        - name: sizing
          image: coupling-sizing
          args: [--migrate]
          envFrom:
            - configMapRef: {name: coupling}
            - secretRef: {name: coupling-sizing}
          resources:
            requests: {cpu: 100m, memory: 256Mi}
            limits: {memory: 768Mi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
        - name: pricing
          image: coupling-pricing
          args: [--migrate]
          envFrom:
            - configMapRef: {name: coupling}
            - secretRef: {name: coupling-pricing}
          resources:
            requests: {cpu: 100m, memory: 256Mi}
            limits: {memory: 768Mi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
        - name: quote
          image: coupling-quote
          args: [--migrate]
          envFrom:
            - configMapRef: {name: coupling}
            - secretRef: {name: coupling-quote}
          resources:
            requests: {cpu: 100m, memory: 256Mi}
            limits: {memory: 768Mi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
