# Writes to a LinkAhead server, as the user in the Secret grazer-login.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../../base]
configMapGenerator:
  - name: grazer-linkahead
    literals: [LINKAHEAD_URL=https://linkahead.example.org/]
patches:
  - target: {kind: Deployment, name: grazer}
    patch: |-
      - {op: test, path: /spec/template/spec/containers/0/args/1, value: --store=/var/lib/grazer/store}
      - {op: replace, path: /spec/template/spec/containers/0/args/1, value: --state=/var/lib/grazer/state}
      - {op: add, path: /spec/template/spec/containers/0/args/-, value: "--url=$(LINKAHEAD_URL)"}
      - {op: add, path: /spec/template/spec/containers/0/envFrom/-, value: {configMapRef: {name: grazer-linkahead}}}
