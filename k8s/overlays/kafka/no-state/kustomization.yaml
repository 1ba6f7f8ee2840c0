# A pod that does not write needs no login, and keeps nothing.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../../../base/deployment]
patches:
  - target: {kind: Deployment}
    patch: |-
      - {op: replace, path: /spec/template/spec/containers/0/envFrom, value: []}
      - {op: test, path: /spec/template/spec/volumes/1/name, value: state}
      - {op: replace, path: /spec/template/spec/volumes/1, value: {name: state, emptyDir: {sizeLimit: 100Mi}}}
