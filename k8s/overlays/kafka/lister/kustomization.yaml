apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../no-state]
nameSuffix: -lister
labels:
  - pairs: {app.kubernetes.io/component: lister}
    includeSelectors: true
