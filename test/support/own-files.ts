import { strToU8, zipSync } from 'fflate';

export const HEAD = 'format: 1\nnetwork: practice-line\nstart: 2026-03-02T08:00:00\nduration: 60\n';

export const BRANCH = `format: 1
name: branch
tracks:
  - { id: "1", fromKm: 0, toKm: 3, speed: 80 }
  - { id: "2", fromKm: 2.5, toKm: 3, speed: 40 }
bufferStops:
  - { id: BW1, track: "1", end: west }
  - { id: BE1, track: "1", end: east }
  - { id: BE2, track: "2", end: east }
points:
  - { id: P1, track: "1", km: 2.4, opens: east }
links:
  - { from: P1.diverging, to: 2.west, speed: 40 }
markers:
  - { id: E1, track: "1", km: 0.35, faces: east }
  - { id: E2, track: "1", km: 2.2, faces: east }
  - { id: W1, track: "1", km: 2.65, faces: west }
  - { id: W2, track: "2", km: 2.65, faces: west }
stations:
  - { name: Åby, code: Åb, platforms: [{ track: "1", fromKm: 0.1, toKm: 0.3 }] }
  - name: Næsby
    code: Næ
    platforms: [{ track: "1", fromKm: 2.7, toKm: 2.9 }, { track: "2", fromKm: 2.7, toKm: 2.9 }]
`;

export const SHUTTLE = `format: 1
stock: SE
services:
  - { line: S, firstNumber: 101, first: "08:00", last: "09:00", every: 20, calls: [[Åby, 0], [Næsby, "3:30"]] }
  - { line: S, firstNumber: 102, first: "08:10", last: "09:10", every: 20, calls: [[Næsby, 0], [Åby, "3:30"]] }
`;

export const LESSON = `format: 1
title: A fault on the branch
briefing: Train 101 loses its data radio.
network: nets/branch.yaml
timetable: shuttle.yaml
start: 2026-03-02T07:59:30
duration: 600
script:
  - { at: 60, by: instructor, do: fault.start, fault: data-radio, train: 101 }
`;

export const STATIONS = 'Station;Km\nÅby;0\nMidtby;3,2\nNæsby;7,5\n';

/** Two trips on the branch, on weekdays. */
export const FEED = {
  'stops.txt': 'stop_id,stop_name,stop_lat,stop_lon\na,Åby,55.00,12\nn,Næsby,55.03,12\n',
  'routes.txt': 'route_id,route_short_name,route_type\nr,L,2\n',
  'calendar.txt':
    'service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date\nw,1,1,1,1,1,0,0,20260302,20260331\n',
  'trips.txt': 'route_id,service_id,trip_id\nr,w,out\nr,w,back\n',
  'stop_times.txt': `trip_id,arrival_time,departure_time,stop_id,stop_sequence
out,08:00:00,08:00:00,a,1
out,08:04:00,08:04:00,n,2
back,08:10:00,08:10:00,n,1
back,08:14:00,08:14:00,a,2
`,
};

export const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
