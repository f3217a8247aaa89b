format: 1
title: { da: "ETCS: til og fra ydre signaler", en: "ETCS: to and from lineside signals" }
briefing:
  da: >-
    ETCS ender i km 3, og øst for mærket køres der efter ydre signaler med ATC. Tog 4634 skal ud af ETCS, og tog 4635
    skal ind. Det første ETCS-afsnit viser besat, så det må ind på en driftsinstruks.
  en: >-
    ETCS ends at km 3, and east of the board trains run by lineside signals with ATC. Train 4634 is to leave ETCS, and
    train 4635 is to enter it. The first ETCS section shows occupied, so it needs an instruction.
covers: [ORF:OR.DEF.237]
network: practice-border
start: "2026-03-02T08:00:00"
duration: 700
trains:
  - { id: "4634", stock: etcs-unit, track: "1", km: 0.28, heading: east, to: Østby }
  - { id: "4635", stock: etcs-unit, track: "2", km: 5.72, heading: west, to: Vestby }
script:
  - { at: 0, by: instructor, do: fault.start, fault: axle-counter, section: T22 }
