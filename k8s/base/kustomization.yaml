apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - deployment
  - service.yaml
  - volumes.yaml
configMapGenerator:
  - name: grazer-settings
    files: [application.properties]
  - name: grazer-routes
    files: [routes/retry.camel.yaml]
  # With no hash in the name an edit restarts no pod: the service reloads these files.
  - name: grazer-source
    files: [source/cfood.yml, source/identifiables.yml, source/model.yml]
    options: {disableNameSuffixHash: true}
