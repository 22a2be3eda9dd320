# Expects a PostgreSQL, a RabbitMQ, an OpenID provider and one Secret for each service: see docs/operations.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: coupling

resources:
  - migrate.yaml
  - catalog.yaml
  - sizing.yaml
  - pricing.yaml
  - quote.yaml
  - portal.yaml

# Give each a newName in your own registry.
images:
  - {name: coupling-catalog, newTag: 1.1.0}
  - {name: coupling-sizing, newTag: 1.1.0}
  - {name: coupling-pricing, newTag: 1.1.0}
  - {name: coupling-quote, newTag: 1.1.0}
  - {name: coupling-portal, newTag: 1.1.0}

generatorOptions:
  labels: {coupling/step: migrate}

configMapGenerator:
  - name: coupling
    literals:
      # Yours to set.
      - SignIn__Authority=https://login.example.com
      - SignIn__Audience=coupling
      - Portal__PublicAddress=https://couplings.example.com
      - Seller__Name=Example Drive Components
      - OTEL_EXPORTER_OTLP_ENDPOINT=http://otel-collector.observability:4317
      # The Services of these manifests.
      - Peers__Catalog=http://coupling-catalog:8081
      - Peers__Sizing=http://coupling-sizing:8081
      - Peers__Pricing=http://coupling-pricing:8081
      - Peers__Quote=http://coupling-quote:8081
