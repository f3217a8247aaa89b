format: 1
title: { da: Anlægget må udkobles, en: The equipment must be isolated }
briefing:
  da: >-
    Tog 10101 holder uden dataradio og skal til Midtby på skriftlige ordrer. Undervejs svigter hele det mobile
    togkontrolanlæg, og toget nødbremses i RM. Få det frem til perronen.
  en: >-
    Train 10101 stands without data radio and must get to Midtby on written orders. On the way its onboard equipment
    fails altogether, and it is emergency-braked in RM. Get it to the platform.
covers: [ORS:PS.878, ORS:PS.578, ORS:Def.102, ORS:Def.21]
network: practice-line
start: "2026-03-02T08:00:00"
duration: 1500
trains:
  - { id: "10101", stock: SA, track: "1", km: 0.95, heading: east, to: Midtby }
script:
  - { at: 0, by: instructor, do: fault.start, fault: data-radio, train: "10101", minutes: 1 }
  - { at: 200, by: instructor, do: fault.start, fault: onboard, train: "10101", minutes: 1, turnsOut: isolate }
