# A pod that does not write needs no login, and keeps nothing.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../../../base/deployment]
patches:
  - target: {kind: Deployment}
    patch: |-
      - {op: replace, path: /spec/template/spec/containers/0/envFrom, value: []}
      # No Service leads here, so readiness can tell whether the brokers answer.
      - {op: replace, path: /spec/template/spec/containers/0/readinessProbe/httpGet/path, value: /health/ready}
      - {op: test, path: /spec/template/spec/volumes/1/name, value: state}
      - {op: replace, path: /spec/template/spec/volumes/1, value: {name: state, emptyDir: {sizeLimit: 100Mi}}}
