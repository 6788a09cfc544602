# The calculators by the kind of ship that needs them, as the Calculators page offers them.
Any ship: [is-code-intact]
Baltic ice class: [
  intlreg-baltic-hull, intlreg-baltic-power, intlreg-baltic-propeller,
  abs-baltic-hull, abs-baltic-power, abs-baltic-propeller,
  fsicr-baltic-hull, fsicr-baltic-power, fsicr-baltic-propeller]
Polar class and icebreakers: [
  intlreg-polar-hull, intlreg-polar-girder, intlreg-polar-materials, intlreg-polar-propeller,
  iacs-polar-hull, iacs-polar-girder, iacs-polar-materials, iacs-polar-propeller,
  intlreg-arctic-hull, intlreg-arctic-power, intlreg-arctic-propeller, intlreg-sealer,
  abs-ice-hull, abs-ice-materials, abs-ice-power, abs-ice-propeller,
  intlreg-winterization, intlreg-dat-materials]
Tugs and barges: [
  bv-tug-hull, bv-tug-towing, bv-tug-stability, bv-bollard-pull-trial,
  intlreg-tug-hull, intlreg-tug-towing, intlreg-tug-stability, intlreg-barge-hull]
Supply and anchor handling: [
  bv-supply-hull, bv-supply-stability, bv-supply-tanks, bv-anchor-handling, bv-anchor-handling-stability,
  bv-bollard-pull-trial, intlreg-osv-hull, intlreg-lfl, intlreg-tug-towing, intlreg-tug-stability]
Fire fighting, rescue and oil recovery: [
  bv-fire-fighting, bv-standby-rescue, bv-oil-recovery, intlreg-fire-fighting, intlreg-standby]
Diving, lifting and other work ships: [
  bv-diving-interface, bv-lifting-stability, bv-cable-subdivision, bv-semi-submersible,
  intlreg-diving-support, intlreg-special-purpose-ship]
Oil and chemical tankers: [
  intlreg-oil-tank-plan, intlreg-tanker-venting, intlreg-emergency-towing, intlreg-bow-mooring,
  intlreg-chemical-tank-plan, intlreg-chemical-deck-foam, intlreg-slop-reception]
Gas carriers: [
  lr-gas-arrangement, lr-gas-tank-plan, lr-gas-tank-pressure, lr-gas-tank-materials, lr-gas-hull-steel,
  lr-gas-piping, lr-gas-relief, lr-gas-safety, lr-gas-survival,
  intlreg-gas-tank-plan, intlreg-gas-tank-pressure, intlreg-gas-piping, intlreg-gas-relief, intlreg-gas-safety,
  intlreg-cng-tank-plan, intlreg-cng-cylinder, intlreg-emergency-towing,
  igc-gas-tank-plan, igc-gas-tank-pressure, igc-gas-relief]
Bulk carriers: [
  intlreg-bulk-bulkhead, intlreg-bulk-hatch, intlreg-bulk-hold-loading, intlreg-bulk-side-frames,
  intlreg-dangerous-goods]
Container and general cargo ships: [
  intlreg-container-hull, intlreg-container-securing, intlreg-dangerous-goods, abs-reefer-containers]
Passenger and ro-ro ships: [
  intlreg-passenger-heel, intlreg-bow-door, intlreg-wheel-deck, intlreg-dangerous-goods]
Refrigerated cargo: [
  abs-reefer-hull, abs-reefer-plant, abs-reefer-containers, abs-reefer-cargo-gear,
  intlreg-reefer-plant, intlreg-compressor-crankshaft]
Fishing vessels: [intlreg-fishing-vessel, intlreg-sealer]
