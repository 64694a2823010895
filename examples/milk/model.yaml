# Fresh milk for three stores.
# They and their sales are made up.
version: 1
kind: network
wholeUnits: true

# How to read the table of sales.
table:
  key: store
  value: units
  known: promotion

# What you order, and how it keeps.
sources:
  Meadow Dairy:
    leadTime: 2
    shelfLife: 4
    onHand: 40
    onOrder: [120, 108]
    packSize: 12
    unitCost: 0.8
    holdingCost: 0.02
    wasteCost: 0.1

# The share of demand to serve.
sinks:
  High Street: { fillRate: 0.98 }
  Riverside: { fillRate: 0.97 }
  Station Road: { fillRate: 0.95 }
