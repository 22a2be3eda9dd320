title: { en: Example jaw coupling, de: Beispiel-Klauenkupplung }
kind: general
element: { en: spider, de: Kupplungsstern }
source: Example Works, Jaw
method:
  torque: service-factor
  service_factors: service-factors.csv
  seating: hub-table
  offsets: { method: sum, source: "Example Works, Jaw, Ratings" }
tables:
  sizes: ratings.csv
  hubs: hubs.csv
features: [elastic, fail-safe]
variants:
  - id: standard
    title: Standard
    designation: Jaw {size}
    min_temperature_c: -20
    max_temperature_c: 80
