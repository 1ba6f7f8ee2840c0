# The base's pod becomes the writer, beside one lister and any number of workers. The brokers are yours.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../../base, lister, worker]
configMapGenerator:
  - name: grazer-kafka
    literals: ["GRAZER_KAFKA_BROKERS=kafka:9092"]
replicas:
  - {name: grazer-worker, count: 3}
patches:
  - target: {kind: Deployment}
    patch: |-
      - {op: add, path: /spec/template/spec/containers/0/envFrom/-, value: {configMapRef: {name: grazer-kafka}}}
      - op: add
        path: /spec/template/spec/containers/0/env/-
        value:
          name: GRAZER_ROLE
          valueFrom:
            fieldRef: {fieldPath: "metadata.labels['app.kubernetes.io/component']"}
