apiVersion: apps/v1
kind: Deployment
metadata:
  name: grazer
  labels: {app.kubernetes.io/name: grazer, app.kubernetes.io/component: writer}
spec:
  # A target has one writer, so the old pod ends before the new one starts.
  replicas: 1
  strategy: {type: Recreate}
  selector:
    matchLabels: {app.kubernetes.io/name: grazer, app.kubernetes.io/component: writer}
  template:
    metadata:
      labels: {app.kubernetes.io/name: grazer, app.kubernetes.io/component: writer}
    spec:
      automountServiceAccountToken: false
      # A Service named grazer would set variables that begin with GRAZER_.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 40
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: grazer
          image: grazer:latest
          imagePullPolicy: IfNotPresent
          command: [/opt/grazer/bin/grazer]
          args:
            - run
            - --store=/var/lib/grazer/store
            - --config=/etc/grazer/settings/application.properties
            - --host=0.0.0.0
            - --port=8080
          workingDir: /var/lib/grazer
          env:
            # The other half is for SQLite's caches, Java itself and the pages of temporary files.
            - {name: JAVA_OPTS, value: "-XX:MaxRAMPercentage=50"}
          envFrom:
            - secretRef: {name: grazer-login}
          ports:
            - {name: http, containerPort: 8080}
          startupProbe:
            httpGet: {path: /health/live, port: http}
            periodSeconds: 3
            failureThreshold: 100
          livenessProbe:
            httpGet: {path: /health/live, port: http}
            periodSeconds: 20
            timeoutSeconds: 10
          # Not /health/ready: one source's error would take the only pod, status page included, out of its Service.
          readinessProbe:
            httpGet: {path: /health/serving, port: http}
            periodSeconds: 10
            timeoutSeconds: 5
          resources:
            requests: {cpu: 500m, memory: 2Gi, ephemeral-storage: 2Gi}
            limits: {cpu: "2", memory: 3Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: data, mountPath: /data, readOnly: true}
            - {name: state, mountPath: /var/lib/grazer}
            - {name: tmp, mountPath: /tmp}
            - {name: settings, mountPath: /etc/grazer/settings, readOnly: true}
            - {name: source, mountPath: /etc/grazer/source, readOnly: true}
            - {name: routes, mountPath: /etc/grazer/routes, readOnly: true}
      volumes:
        - name: data
          persistentVolumeClaim: {claimName: grazer-data, readOnly: true}
        - name: state
          persistentVolumeClaim: {claimName: grazer-state}
        # A large crawl stages its records here, beside unpacked archives. Keep it on disk: memory would count as the pod's.
        - name: tmp
          emptyDir: {sizeLimit: 16Gi}
        - name: settings
          configMap: {name: grazer-settings}
        - name: source
          configMap: {name: grazer-source}
        - name: routes
          configMap: {name: grazer-routes}
