# Abilene in February 2005, 11 nodes and 14 links, from the Internet Topology Zoo (CC BY 4.0). See NOTICE.md.
# The source gives no lengths, so every link takes the great circle.
version: 1
name: abilene
nodes:
  - {id: NewYork, lon: -74.01, lat: 40.71}
  - {id: Chicago, lon: -87.65, lat: 41.85}
  - {id: Washington, lon: -77.04, lat: 38.90}
  - {id: Seattle, lon: -122.33, lat: 47.61}
  - {id: Sunnyvale, lon: -122.04, lat: 37.37}
  - {id: LosAngeles, lon: -118.24, lat: 34.05}
  - {id: Denver, lon: -104.98, lat: 39.74}
  - {id: KansasCity, lon: -94.63, lat: 39.11}
  - {id: Houston, lon: -95.36, lat: 29.76}
  - {id: Atlanta, lon: -84.39, lat: 33.75}
  - {id: Indianapolis, lon: -86.16, lat: 39.77}
links:
  - {a: NewYork, b: Chicago}
  - {a: NewYork, b: Washington}
  - {a: Chicago, b: Indianapolis}
  - {a: Washington, b: Atlanta}
  - {a: Seattle, b: Sunnyvale}
  - {a: Seattle, b: Denver}
  - {a: Sunnyvale, b: LosAngeles}
  - {a: Sunnyvale, b: Denver}
  - {a: LosAngeles, b: Houston}
  - {a: Denver, b: KansasCity}
  - {a: KansasCity, b: Houston}
  - {a: KansasCity, b: Indianapolis}
  - {a: Houston, b: Atlanta}
  - {a: Atlanta, b: Indianapolis}
