# Apart from the rest of the base, so that the Kafka overlay can make its other pods of it.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [deployment.yaml]
