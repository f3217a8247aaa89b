/** The built-in train that runs a timetable which names none, by the network's rulebook. */
export const USUAL_STOCK = { ORS: 'SA', ORF: 'etcs-unit', SR: 'intercity' } as const;
