apiVersion: v1
kind: Service
metadata:
  name: grazer
  labels: {app.kubernetes.io/name: grazer}
spec:
  selector: {app.kubernetes.io/name: grazer, app.kubernetes.io/component: writer}
  ports:
    - {name: http, port: 8080, targetPort: http}
