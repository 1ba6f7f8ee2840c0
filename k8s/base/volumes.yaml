# The lab's files. Bind this claim to the volume of your share with volumeName.
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: grazer-data
  labels: {app.kubernetes.io/name: grazer}
spec:
  accessModes: [ReadOnlyMany]
  storageClassName: ""
  volumeName: lab-data
  resources:
    requests: {storage: 1Gi}
---
# The embedded store, and what is remembered of units. SQLite needs a disk for these, not a network share.
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: grazer-state
  labels: {app.kubernetes.io/name: grazer}
spec:
  accessModes: [ReadWriteOnce]
  resources:
    requests: {storage: 10Gi}
