format: 1
title: { da: Et tog glider forbi endepunktet, en: A train slides past its end of authority }
briefing:
  da: >-
    Skinnerne er glatte vest for Midtby. Tog 10202 skal standse ved E22, mens tog 10101 krydser over foran det, og
    tog 10303 venter på at komme ind til Midtby fra øst. Vær klar til at handle hurtigt.
  en: >-
    The rails are slippery west of Midtby. Train 10202 is to stop at E22 while train 10101 crosses over in front of
    it, and train 10303 is waiting to come into Midtby from the east. Be ready to act fast.
covers: [ORS:PS.875, ORS:PS.2293, ORS:Def.50]
network: practice-line
start: "2026-03-02T08:00:00"
duration: 600
trains:
  - { id: "10202", stock: SA, track: "2", km: 0.28, heading: east }
  - { id: "10101", stock: SA, track: "1", km: 0.95, heading: east }
  - { id: "10303", stock: SA, track: "2", km: 5.72, heading: west, to: Midtby }
script:
  - { at: 0, by: instructor, do: fault.start, fault: low-adhesion, section: T21 }
  - { at: 0, by: signaller, do: route.set, from: E21, to: E22 }
  - { at: 0, by: signaller, do: route.set, from: E12, to: E23 }
  - { at: 0, by: signaller, do: route.set, from: E23, to: E14 }
  - { at: 0, by: signaller, do: route.set, from: E14, to: E15 }
  - { at: 60, by: signaller, do: route.set, from: E11, to: E12 }
