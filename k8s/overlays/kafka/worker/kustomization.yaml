apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../no-state]
nameSuffix: -worker
labels:
  - pairs: {app.kubernetes.io/component: worker}
    includeSelectors: true
patches:
  - target: {kind: Deployment}
    patch: |-
      - {op: replace, path: /spec/strategy, value: {type: RollingUpdate}}
