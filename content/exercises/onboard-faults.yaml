format: 1
title: { da: Fejl i to mobile anlæg, en: Two onboard equipment faults }
briefing:
  da: >-
    To tog nødbremses af hver sin fejl i det mobile togkontrolanlæg. Få bremserne løst på den rigtige måde, og følg
    op på førernes undersøgelser.
  en: >-
    Two trains are emergency-braked, each by a fault in its onboard equipment. Get the brakes released the right
    way, and follow up on what the drivers find.
covers: [ORS:PS.575, ORS:PS.577]
network: practice-line
start: "2026-03-02T08:00:00"
duration: 900
trains:
  - { id: "10101", stock: SA, track: "1", km: 0.28, heading: east, to: Østby }
  - { id: "10102", stock: SA, track: "2", km: 5.72, heading: west, to: Vestby }
script:
  - { at: 30, by: instructor, do: fault.start, fault: onboard, train: "10101", minutes: 2, turnsOut: fixed }
  - { at: 120, by: instructor, do: fault.start, fault: onboard, train: "10102", minutes: 2, turnsOut: immovable }
