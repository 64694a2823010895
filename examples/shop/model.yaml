# A corner shop. Each item has its own costs, lead time, shelf life and target, in items.csv.
version: 1
kind: network
wholeUnits: true
table: { by: item, known: promotion }
sources:
  supplier:
    unitCost: { item: cost }
    holdingCost: { item: holding }
    leadTime: { item: lead_time }
    shelfLife: { item: shelf_life }
    packSize: { item: pack }
    onHand: { item: on_hand }
sinks:
  customers: { column: units, fillRate: { item: fill_rate } }
