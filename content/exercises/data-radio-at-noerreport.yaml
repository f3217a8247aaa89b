format: 1
title: { da: Tab af dataradio på Nørreport, en: Data radio lost at Nørreport }
briefing:
  da: >-
    Det er morgenmyldretid, og der kører et tog hvert andet minut gennem Røret. Om lidt mister tog 10125 sin
    dataradio ved perronen på Nørreport og kan ikke få en kørtilladelse. Tag imod førerens meldinger, sikr kørslen,
    og få toget videre på en skriftlig ordre, før køen vokser sig for lang.
  en: >-
    It is the morning rush, with a train every two minutes through the city tunnel. In a moment train 10125 loses
    its data radio at the platform at Nørreport, and can get no movement authority. Take the driver's calls, secure
    the movement, and get the train going on a written order before the queue grows too long.
covers: [ORS:PS.390, ORS:PS.394, ORS:PS.434, ORS:PS.576]
network: s-bane
timetable: s-bane
focus: Nørreport
start: "2026-03-02T07:29:00"
duration: 1800
script:
  - { at: 40, by: instructor, do: fault.start, fault: data-radio, train: "10125", minutes: 1, clearsAfter: 500 }
