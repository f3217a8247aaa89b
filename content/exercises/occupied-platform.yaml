format: 1
title: { da: Ind på besat spor, en: Into an occupied track }
briefing:
  da: >-
    Der holder et tog ved begge perroner i Midtby. Tog 10102 lukker op i CM bag det ene. Tog 10101 har mistet
    dataradioen og skal ind bag det andet på en skriftlig ordre.
  en: >-
    A train stands at each platform at Midtby. Train 10102 closes up in CM behind one of them. Train 10101 has lost
    its data radio, and must go in behind the other on a written order.
covers: [ORS:PS.392, ORS:Def.348]
network: practice-line
start: "2026-03-02T08:00:00"
duration: 900
trains:
  - { id: "10101", stock: SA, track: "1", km: 1.95, heading: east, to: Midtby }
  - { id: "10103", stock: SA, track: "1", km: 2.89, heading: east }
  - { id: "10102", stock: SA, track: "2", km: 4.05, heading: west, to: Midtby }
  - { id: "10104", stock: SA, track: "2", km: 2.71, heading: west }
script:
  - { at: 0, by: instructor, do: fault.start, fault: data-radio, train: "10101", minutes: 1 }
  - { at: 70, by: signaller, do: train.offer-cm, train: "10102" }
