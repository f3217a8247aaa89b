// Stations as "name code km", west to east. Order, codes and running distances are from wulff/jakarta (MIT).
// Svanemøllen–Ryparken and Ryparken–Emdrup are estimated from coordinates, and Favrholm's kilometre is a guess.
const stations = (list) =>
  list.split(',').map((entry) => {
    const [, name, code, km] = /^\s*(.+) (\S+) ([\d.]+)\s*$/.exec(entry);
    return { name, code, km: Number(km) };
  });

/** `joins` and `leaves` name the station of another corridor that this one runs into or out of, and how far off it is. */
export const CORRIDORS = [
  {
    tracks: ['1', '2'],
    y: 0,
    column: 0,
    speed: 120,
    stations: stations(`Køge Kj 0, Ølby Ølb 2.7, Køge Nord Kjn 4.9, Jersie Jsi 8.2, Solrød Strand Sol 9.7,
      Karlslunde Klu 14.7, Greve Gre 17.2, Hundige Und 20.3, Ishøj Ih 22.6, Vallensbæk Vlb 24.9,
      Brøndby Strand Bsa 27.1, Avedøre Avø 29.3, Friheden Frh 31.2, Åmarken Åm 32.7, Ny Ellebjerg Nel 34.6,
      Sjælør Sjæ 35.2, Sydhavn Syv 36.1, Dybbølsbro Dbt 38.1, København H Kh 39.0, Vesterport Vpt 39.5,
      Nørreport Kn 40.5, Østerport Kk 42.0, Nordhavn Nht 43.5, Svanemøllen Sam 44.8, Hellerup Hl 46.8,
      Bernstorffsvej Bft 48.3, Gentofte Gj 49.9, Jægersborg Jæt 51.5, Lyngby Ly 52.9, Sorgenfri Sft 54.7,
      Virum Vir 56.7, Holte Hot 57.9, Birkerød Bi 62.8, Høvelte Høv 65.3, Allerød Li 68.3, Favrholm Fvt 72.8,
      Hillerød Hi 75.5`),
    slow: { from: 'Dybbølsbro', to: 'Svanemøllen', speed: 90 },
  },
  {
    tracks: ['3', '4'],
    y: -320,
    speed: 120,
    stations: stations(`Høje Taastrup Htå 0, Taastrup Tå 1.5, Albertslund Alb 5.4, Glostrup Gl 8.3,
      Brøndbyøster Bøt 11.0, Rødovre Rdo 12.1, Hvidovre Hit 13.2, Danshøj Dah 14.2, Valby Val 15.6, Carlsberg Cb 17.0`),
    joins: { at: 'Dybbølsbro', km: 1.6 },
  },
  {
    tracks: ['5', '6'],
    y: -640,
    speed: 120,
    stations: stations(`Frederikssund Fs 0, Vinge Vng 4.6, Ølstykke Øl 7.8, Egedal Egd 10.3, Stenløse St 11.8,
      Veksø Vs 15.6, Kildedal Kid 18.7, Måløv Mw 20.8, Ballerup Ba 24.0, Malmparken Mpt 25.8, Skovlunde Sko 26.8,
      Herlev Her 29.5, Husum Hut 31.1, Islev Ist 32.4, Jyllingevej Jyt 33.6, Vanløse Van 34.5, Flintholm Fl 35.2,
      Peter Bangs Vej Pbt 35.9, Langgade Vat 37.0`),
    joins: { at: 'Valby', km: 0.9 },
  },
  {
    tracks: ['7', '8'],
    y: -320,
    speed: 100,
    stations: stations(`Ryparken Ryt 1.3, Emdrup Emt 2.7, Dyssegård Dyt 4.1, Vangede Ang 5.0, Kildebakke Ket 6.2,
      Buddinge Bud 7.3, Stengården Sgt 9.1, Bagsværd Bav 10.3, Skovbrynet Skt 11.7, Hareskov Har 13.7,
      Værløse Vær 16.7, Farum Fm 20.8`),
    leaves: { at: 'Svanemøllen', km: 1.3 },
  },
  {
    tracks: ['9', '10'],
    y: 320,
    speed: 100,
    stations: stations('Charlottenlund Ch 2.4, Ordrup Op 3.7, Klampenborg Kl 5.5'),
    leaves: { at: 'Hellerup', km: 2.4 },
  },
  {
    tracks: ['11', '12'],
    y: 320,
    column: 13,
    ring: true,
    speed: 80,
    stations: stations(`Ny Ellebjerg Nel 0, Vigerslev Allé Vgt 1.1, Danshøj Dah 1.8, Ålholm Ålm 2.6, KB Hallen Kbn 3.3,
      Flintholm Fl 4.3, Grøndal Ght 5.5, Fuglebakken Fut 6.4, Nørrebro Nø 7.4, Bispebjerg Bit 8.0, Ryparken Ryt 9.7,
      Hellerup Hl 11.7`),
  },
];

/** Metres, by "station track", from Banedanmark's Netredegørelse 2027, bilag 3.6. The others are taken as 180 m. */
export const PLATFORM_LENGTHS = {
  'København H 1': 201,
  'Nørreport 1': 177,
  'Høje Taastrup 3': 223,
  'Ny Ellebjerg 11': 115,
};
export const ALIASES = { 'Ny Ellebjerg': ['København Syd'] };

// The rest is our schematic layout, not the real track plan.
/** Stations with a middle track where trains turn, and the direction in which those trains arrive. */
export const TURNBACKS = { Hundige: 'west', Ballerup: 'west', Østerport: 'east', Holte: 'east', Buddinge: 'east' };
export const FOUR_TRACKS = ['København H'];
/** Stations with a crossover just east of them. */
export const CROSSOVERS = [
  'Solrød Strand',
  'Friheden',
  'Nørreport',
  'Lyngby',
  'Allerød',
  'Glostrup',
  'Ølstykke',
  'Herlev',
  'Bagsværd',
  'Grøndal',
];
