- id: ORS:PS.10
  kind: procedure
  title: "Sikker og klar"
  da: "Et tog, der har fået en køreplan, klargøres, så det er sikkert og klar inden afgang."
  en: "A train that has been given a timetable is made safe and ready before it leaves."
- id: ORS:PS.13
  kind: step
  roles: [railway-undertaking]
  parent: ORS:PS.10
  da: "Det er jernbanevirksomhedens opgave at fastlægge, hvordan et tog gøres sikkert og klar."
  en: "It falls to the railway undertaking to lay down how a train is made safe and ready."
  nothingToRun: organisational
- id: ORS:PS.15
  kind: step
  roles: [driver]
  parent: ORS:PS.10
  da: "S-baneføreren gør toget sikkert og klar. Ingen afgang, før virksomhedens klargøring er bestået."
  en: "The driver makes the train safe and ready. No departure until it has passed the undertaking's preparation checks."
- id: ORS:PS.16
  kind: step
  roles: [driver]
  parent: ORS:PS.10
  da: "Flytning af et tog uden status som sikkert og klar foregår som kørsel med defekt materiel."
  en: "A train that is not safe and ready is moved only under the procedure for defective rolling stock."
- id: ORS:PS.20
  kind: procedure
  title: "Starte en kørsel"
  da: "Sådan får et holdende tog sin første kørtilladelse i teknisk sikret område eller ved grænsemærket dertil."
  en: "How a stationary train gets its first movement authority in the interlocked area or at its boundary marker."
- id: ORS:PS.24
  kind: step
  roles: [driver]
  parent: ORS:PS.20
- id: ORS:PS.25
  kind: step
  roles: [signaller]
  parent: ORS:PS.20
- id: ORS:PS.2531
  kind: procedure
  title: "Kørsel ind i et rangerområde"
  da: "Et overvåget tog skifter til RM foran et rangerområde og kører videre ind som rangerbevægelse."
  en: "A supervised train changes to RM ahead of a shunting area and enters it as a shunting movement."
- id: ORS:PS.2535
  kind: step
  roles: [driver]
  parent: ORS:PS.2531
  da: "Når DMI'et tilbyder RM foran rangerområdet, aflæser S-baneføreren først den tilladte hastighed og bekræfter så skiftet."
  en: "When the DMI offers RM ahead of the shunting area, the driver first notes the permitted speed, then confirms the change."
- id: ORS:PS.2536
  kind: step
  roles: [driver]
  parent: ORS:PS.2531
  da: "I RM køres på sigt, højst med DMI'ets hastighed fra før skiftet. Ved mærket \"Rangerområde begynder\" overtager rangerlederen ansvaret."
  en: "In RM the driver runs on sight, no faster than the DMI allowed before the change. At the \"Rangerområde begynder\" board the shunter takes charge."
- id: ORS:PS.2537
  kind: step
  roles: [shunter]
  parent: ORS:PS.2531
  da: "Efter at have overtaget toget planlægger rangerlederen bevægelserne og fører det derpå ind i området som rangerbevægelse."
  en: "Having taken over the train, the shunter plans the moves and then brings it into the area as a shunting movement."
- id: ORS:PS.66
  kind: procedure
  title: "Planlagt sammenkobling"
  da: "To tog kobles efter køreplanen: det ene holder med frigivet rute, mens det andet kører hen til det."
  en: "Two trains couple as timetabled: one stands with its route released while the other draws up to it."
- id: ORS:PS.70
  kind: step
  roles: [driver]
  parent: ORS:PS.66
  da: "Ved DMI-teksten \"planlagt sammenkobling\" kan S-baneføreren vælge CM, når farten er under 25 km/t, og køre til kobling uden at spørge trafiklederen."
  en: "When the DMI announces a planned coupling, the driver may accept CM below 25 km/h and draw up to couple without asking the signaller."
- id: ORS:PS.71
  kind: step
  roles: [signaller]
  parent: ORS:PS.66
  da: "Får det ankommende tog ingen rute automatisk, kan trafiklederen selv sende CM, som S-baneføreren bekræfter inden fremkørslen."
  en: "If no route is set automatically for the arriving train, the signaller can send CM by hand for the driver to accept."
- id: ORS:PS.72
  kind: step
  roles: [railway-undertaking]
  parent: ORS:PS.66
  da: "Jernbanevirksomheden fastlægger en sikker koblingsmetode for hver materieltype."
  en: "The railway undertaking lays down a safe coupling method for each type of rolling stock."
  nothingToRun: organisational
- id: ORS:PS.73
  kind: step
  roles: [driver]
  parent: ORS:PS.66
  da: "Fremkørsel og kobling udfører S-baneføreren efter sin virksomheds forskrift."
  en: "The driver approaches and couples in the way the railway undertaking prescribes."
- id: ORS:PS.74
  kind: step
  roles: [driver]
  parent: ORS:PS.66
  da: "Det sammenkoblede tog skal på ny gøres sikkert og klar af S-baneføreren."
  en: "Once coupled, the train must be made safe and ready again by the driver."
- id: ORS:PS.84
  kind: procedure
  title: "Planlagt deling"
  da: "Et holdende tog deles på det sted, køreplanen foreskriver."
  en: "A stationary train is split where the timetable calls for it."
- id: ORS:PS.87
  kind: step
  roles: [railway-undertaking]
  parent: ORS:PS.84
  da: "Jernbanevirksomheden sørger for forskrifter om sikker deling af tog."
  en: "The railway undertaking provides instructions for splitting trains safely."
  nothingToRun: organisational
- id: ORS:PS.88
  kind: step
  roles: [driver]
  parent: ORS:PS.84
  da: "På køreplanens delingssted vælger S-baneføreren først CM og deler så toget efter virksomhedens forskrift."
  en: "At the timetabled place the driver first selects CM, then splits the train as the undertaking prescribes."
- id: ORS:PS.896
  kind: step
  roles: [driver]
  parent: ORS:PS.84
  da: "Et delt tog skal på ny gøres sikkert og klar af S-baneføreren."
  en: "After a split the driver makes the train safe and ready again."
- id: ORS:PS.110
  kind: procedure
  title: "Ikke-planlagt kørsel til besat spor uden at koble sammen"
  da: "Et tog føres uden for planen tæt hen til et holdende tog, hvis ruter er frigivet. Der kobles ikke."
  en: "Outside the plan, a train is brought close to a stationary train whose routes are released. They do not couple."
- id: ORS:PS.2200
  kind: step
  roles: [driver]
  parent: ORS:PS.110
  da: "Viser DMI'et \"Parkering\", kan S-baneføreren vælge CM og parkere ved det holdende tog uden at spørge trafiklederen."
  en: "When the DMI shows \"Parkering\", the driver may accept CM and park by the stationary train without asking the signaller."
- id: ORS:PS.113
  kind: step
  roles: [signaller]
  parent: ORS:PS.110
  da: "Kan systemet ikke stille ruten, stiller trafiklederen den manuelt til mærket, som dækker det holdende tog. Resten køres efter proceduren for passage af endepunkt."
  en: "If the system cannot set the route, the signaller sets it by hand to the marker protecting the stationary train, then uses the procedure for passing an end of authority."
- id: ORS:PS.2408
  kind: procedure
  title: "Kørsel med prøvetog"
  da: "Nyt eller ændret materiel eller infrastruktur afprøves i et område, der er beskyttet til formålet."
  en: "New or altered rolling stock or infrastructure is tested in an area protected for the purpose."
- id: ORS:PS.2412
  kind: step
  roles: [railway-undertaking]
  parent: ORS:PS.2408
  da: "Virksomhedens almindelige forskrifter gælder også prøvetog, medmindre testsikkerhedslederen bestemmer andet. Efter indgreb i bremser eller mobilt togkontrolanlæg gælder dens fejlregler."
  en: "The undertaking's normal procedures also cover test trains unless the test manager directs otherwise. After work on brakes or onboard equipment, its fault rules apply."
  nothingToRun: organisational
- id: ORS:PS.2414
  kind: step
  roles: [test-manager]
  parent: ORS:PS.2408
  da: "Testsikkerhedslederen melder til trafiklederen, at prøverne ønskes i gang, og bekræfter restriktionerne for dem."
  en: "The test manager tells the signaller that testing is to start and confirms the restrictions that apply."
- id: ORS:PS.2415
  kind: step
  roles: [signaller]
  parent: ORS:PS.2408
  da: "Trafiklederen aftaler prøveområdet med testsikkerhedslederen og sørger for, at intet andet tog eller ICI-køretøj må køre derind."
  en: "The signaller agrees the test area with the test manager and makes sure no other train or ICI vehicle is authorised into it."
- id: ORS:PS.2416
  kind: step
  roles: [signaller]
  parent: ORS:PS.2408
  da: "Testsikkerhedslederen kan først få lov at starte, efter at trafiklederen har beskyttet området."
  en: "The signaller may let the test manager start only once the area is protected."
- id: ORS:PS.2417
  kind: step
  roles: [test-manager]
  parent: ORS:PS.2408
  da: "Testsikkerhedslederen melder først prøven slut, når alt anvendt materiel står stille, om nødvendigt bekræftet af prøvetogslederen."
  en: "The test manager reports the test over only when all stock used is at a stand, checking with the test train leader if need be."
- id: ORS:PS.2418
  kind: step
  roles: [signaller]
  parent: ORS:PS.2408
  da: "Efter slutmeldingen kan normal drift genoptages. Er infrastrukturen blevet testet, aftaler trafiklederen kørslens omfang med den ibrugtagningsansvarlige."
  en: "Normal working may resume once the test is reported over. After an infrastructure test, the signaller agrees what may run with the person responsible for commissioning."
- id: ORS:PS.996
  kind: procedure
  title: "Klargøring af ICI-køretøj"
  da: "Et ICI-køretøj gøres sikkert og klar, inden det skal ud på ICI-kørsel."
  en: "An ICI vehicle is made safe and ready before it sets out on an ICI movement."
- id: ORS:PS.999
  kind: step
  roles: [railway-undertaking]
  parent: ORS:PS.996
  da: "Jernbanevirksomheden leverer forskriften for klargøring af ICI-køretøjer."
  en: "The railway undertaking supplies the instructions for preparing ICI vehicles."
  nothingToRun: organisational
- id: ORS:PS.1000
  kind: step
  roles: [driver]
  parent: ORS:PS.996
  da: "S-baneføreren klargør efter virksomhedens eller Banedanmarks forskrift og sørger for ICI-selvtesten. Uden ICI er køretøjet ikke klar til normal drift."
  en: "The driver prepares the vehicle by the undertaking's or Banedanmark's procedure and sees the ICI self-test completed. Without ICI it is not ready for normal service."
- id: ORS:PS.1001
  kind: step
  roles: [driver]
  parent: ORS:PS.996
  da: "Fra sporspærring eller rangerområde følger det klargjorte køretøj proceduren for udkørsel. Andre steder rangeres det i teknisk sikret område hen, hvor normal drift kan begynde."
  en: "From a possession or shunting area, the prepared vehicle follows the exit procedure. Elsewhere it is shunted in the interlocked area to where it can enter service."
- id: ORS:PS.1002
  kind: step
  roles: [driver]
  parent: ORS:PS.996
  da: "Med køretøjet klar uden for sporspærring og rangerområde, eller ved udgangen, udfylder S-baneføreren anmodningens del A og beder trafiklederen planlægge kørslen."
  en: "With the vehicle ready outside, or at the exit of, a possession or shunting area, the driver completes part A of the request and calls the signaller to plan the movement."
- id: ORS:PS.2252
  kind: procedure
  title: "Bremseprøve"
  da: "Prøven viser, om ICI-toget kan bremse godt nok til den kørsel, det skal ud på."
  en: "The brake test shows whether the ICI train can brake well enough for its intended journey."
- id: ORS:PS.2255
  kind: step
  roles: [railway-undertaking]
  parent: ORS:PS.2252
  da: "Bremseprøven omfatter luftgennemgang, tæthed, bremsning og løsning. Grænser: 835 m, 2500 t, under 400 m i R. Uden for S-banen ved 120 km/t: 1200 t og under 400 m i P (bogen nævner også 600 m)."
  en: "The test covers air continuity, leaks, application and release. Limits: 835 m, 2500 t, under 400 m in R. Beyond the S-bane at 120 km/h: 1200 t, and under 400 m in P (the book also gives 600 m)."
- id: ORS:PS.2256
  kind: step
  roles: [driver]
  parent: ORS:PS.2252
  da: "Et ICI-tog på over 600 m eller over 800 t skal køre med G-bremse."
  en: "An ICI train longer than 600 m or heavier than 800 t must have its brakes set to G."
- id: ORS:PS.2258
  kind: procedure
  title: "Bremseseddel"
  da: "ICI-togklargøreren dokumenterer togets bremseevne på en bremseseddel."
  en: "The ICI train preparer records the train's braking ability on a brake sheet."
- id: ORS:PS.2261
  kind: step
  roles: [railway-undertaking]
  parent: ORS:PS.2258
  da: "Virksomheden sørger for, at S-baneføreren får en seddel med vægt, længde, bremsevægt, bremseindstilling, bremseprocent, største og eventuelt nedsat hastighed samt den kørsel, sedlen gælder for."
  en: "The undertaking sees that the driver gets a sheet giving weight, length, brake weight, brake setting, brake percentage, maximum and any reduced speed, and the journey it covers."
- id: ORS:PS.2262
  kind: step
  roles: [driver]
  parent: ORS:PS.2258
  da: "S-baneføreren kontrollerer bremsesedlen og overholder dens restriktioner hele vejen."
  en: "The driver checks that the brake sheet is correct and keeps to its restrictions throughout."
- id: ORS:PS.2265
  kind: procedure
  title: "Transport af farligt gods"
  da: "Farligt gods skal køres efter RID-reglerne, og oplysningerne om det følger med køretøjet."
  en: "Dangerous goods are carried under the RID rules, and their details travel with the vehicle."
- id: ORS:PS.2268
  kind: step
  roles: [railway-undertaking]
  parent: ORS:PS.2265
  da: "Virksomheden sørger for, at S-baneføreren får papirer med det farlige gods' placering, RID-klasse og hver vogns UN-nummer."
  en: "The undertaking sees that the driver gets papers showing where the dangerous goods are, their RID class and each wagon's UN number."
- id: ORS:PS.2270
  kind: step
  roles: [driver]
  parent: ORS:PS.2265
  da: "S-baneføreren har ansvaret for, at farligt gods står opført på blanket A."
  en: "The driver is responsible for dangerous goods being entered on form A."
- id: ORS:PS.1005
  kind: procedure
  title: "Planlægning af køreplan for ICI-køretøj"
  da: "S-banefører og trafikleder aftaler et klargjort ICI-køretøjs kørsel på blanketten \"Anmodning om ICI-kørsel\"."
  en: "Driver and signaller agree a prepared ICI vehicle's journey on the ICI movement request form."
- id: ORS:PS.1008
  kind: step
  roles: [driver]
  parent: ORS:PS.1005
  da: "S-baneføreren udfylder anmodningens del A og giver den til trafiklederen. Behov for omløb eller rangering i teknisk sikret område skal med."
  en: "The driver completes part A of the request and passes it to the signaller, including any need to run round or shunt in the interlocked area."
- id: ORS:PS.1009
  kind: step
  roles: [signaller]
  parent: ORS:PS.1005
  da: "Trafiklederen skriver anmodningens del A ned efter S-baneførerens diktat."
  en: "The signaller writes down part A of the request at the driver's dictation."
- id: ORS:PS.1010
  kind: step
  roles: [signaller]
  parent: ORS:PS.1005
  da: "Går kørslen ind i en anden trafikleders område, aftales den med vedkommende."
  en: "A movement that enters another signaller's area is agreed with that signaller."
- id: ORS:PS.2185
  kind: step
  roles: [signaller]
  parent: ORS:PS.1005
  da: "Kan en køreplan styre kørslen, opstiller trafiklederen den, afprøver den og retter den til."
  en: "Where a timetable can drive the movement, the signaller drafts it, tests it and adjusts it."
- id: ORS:PS.1012
  kind: step
  roles: [signaller]
  parent: ORS:PS.1005
  da: "Ved manuel styring knytter trafiklederen køretøjets faste ICI-id til den sporindikering, der viser dets position."
  en: "For a manually handled movement, the signaller attaches the vehicle's fixed ICI id to the track indication showing its position."
- id: ORS:PS.1013
  kind: step
  roles: [signaller]
  parent: ORS:PS.1005
  da: "Trafiklederen lægger køreplanen, skriver den i del B sammen med mulighederne for omløb og rangering og dikterer det hele til S-baneføreren."
  en: "The signaller plans the timetable, enters it in part B with any scope for running round or shunting, and dictates it to the driver."
- id: ORS:PS.1014
  kind: step
  roles: [driver]
  parent: ORS:PS.1005
  da: "S-baneføreren skriver anmodningens del B ned efter trafiklederens diktat."
  en: "The driver writes down part B of the request at the signaller's dictation."
- id: ORS:PS.2186
  kind: step
  roles: [driver]
  parent: ORS:PS.1005
  da: "Med del B på plads melder S-baneføreren køretøjet afgangsklart til trafiklederen."
  en: "With part B complete, the driver reports the vehicle ready to depart."
- id: ORS:PS.2463
  kind: step
  roles: [signaller]
  parent: ORS:PS.1005
  da: "Medføres UT, sørger trafiklederen for melding til samtlige trafikledere undervejs med transportnummer, ICI-id samt transportens start- og slutsted."
  en: "For an exceptional transport (UT), the signaller has every signaller along the way told its transport number, the ICI id, and where it starts and ends."
- id: ORS:PS.2464
  kind: step
  roles: [signaller]
  parent: ORS:PS.1005
  da: "Den trafikleder, der får en UT-melding, kvitterer over for afsenderen."
  en: "A signaller who gets an exceptional transport (UT) notice acknowledges it to the sender."
- id: ORS:PS.1018
  kind: procedure
  title: "Kørsel med ICI"
  da: "Når anmodningsblanketten er udvekslet, kører ICI-køretøjet efter de tilladelser, det får undervejs."
  en: "Once the request form has been exchanged, the ICI vehicle runs on the authorities it is given along the way."
- id: ORS:PS.2465
  kind: step
  roles: [signaller]
  parent: ORS:PS.1018
  da: "En kørsel med UT må først sættes i gang, når samtlige trafikledere undervejs har kvitteret for meldingen."
  en: "A movement with an exceptional transport (UT) may start only when every signaller along the way has acknowledged the notice."
- id: ORS:PS.1021
  kind: step
  roles: [signaller]
  parent: ORS:PS.1018
  da: "Trafiklederen sørger for fastlagt rute. Står køretøjet ikke ved det afsnitsmærke, kørslen udgår fra, rangeres det dertil i teknisk sikret område."
  en: "The signaller sees that the route is set. A vehicle not yet at its starting marker gets there by a shunting movement in the interlocked area."
- id: ORS:PS.2202
  kind: step
  roles: [driver]
  parent: ORS:PS.1018
  da: "S-baneføreren kører som instrueret og stopper ved endepunktets afsnitsmærke, hvis ikke grøn eller gul kørtilladelse er kommet forinden."
  en: "The driver runs as instructed and stops at the end of authority marker unless a green or yellow movement authority arrives first."
- id: ORS:PS.1022
  kind: step
  roles: [driver]
  parent: ORS:PS.1018
  da: "S-baneføreren kører efter ICI-panelet. Udebliver en køreplansmæssig kørtilladelse ved et afsnitsmærke, meldes det til trafiklederen."
  en: "The driver follows the ICI panel, and tells the signaller if held at a marker where the timetable implies a movement authority."
- id: ORS:PS.1023
  kind: step
  roles: [signaller]
  parent: ORS:PS.1018
  da: "Venter køretøjet ved et mærke uden kørtilladelse, svarer trafiklederen på meldingen med at stille rute eller oplyse ventetiden."
  en: "Told that the vehicle is waiting at a marker with no authority, the signaller sets a route or advises the expected delay."
- id: ORS:PS.1024
  kind: step
  roles: [signaller]
  parent: ORS:PS.1018
  da: "Giver den stillede rute stadig ingen kørtilladelse i panelet, bruger trafiklederen proceduren for passage af endepunkt."
  en: "If the route is set but the panel still shows no authority, the signaller uses the procedure for passing an end of authority."
- id: ORS:PS.2243
  kind: procedure
  title: "S-baneføreroverlevering"
  da: "Førerskift på et ICI-køretøj uden for sporspærring og rangerområde: ansvar og oplysninger går videre til afløseren."
  en: "A change of driver on an ICI vehicle outside possessions and shunting areas: responsibility and information pass to the relief."
- id: ORS:PS.2246
  kind: step
  roles: [railway-undertaking]
  parent: ORS:PS.2243
  da: "Jernbanevirksomheden fastlægger, hvordan et førerskift foregår."
  en: "The railway undertaking lays down how one driver hands over to another."
  nothingToRun: organisational
- id: ORS:PS.2247
  kind: step
  roles: [driver]
  parent: ORS:PS.2243
  da: "Den afgående fører slukker ICI-panelet og giver afløseren blanket A og alle oplysninger af betydning."
  en: "The outgoing driver switches off the ICI panel and gives the relief form A and everything else of relevance."
- id: ORS:PS.2248
  kind: step
  roles: [driver]
  parent: ORS:PS.2243
  da: "Afløseren sammenholder blanket A med den faktiske oprangering og tænder først derefter ICI-panelet."
  en: "The relief checks form A against the actual formation before switching on the ICI panel."
- id: ORS:PS.2249
  kind: step
  roles: [driver]
  parent: ORS:PS.2243
  da: "Efter førerskiftet får den nye S-banefører planlagt køreplan for køretøjet hos trafiklederen."
  en: "After the handover, the new driver starts the procedure for planning the vehicle's timetable."
- id: ORS:PS.1036
  kind: procedure
  title: "Ankomst til bestemmelsesstedet"
  da: "ICI-kørslen afsluttes. Parkeres køretøjet i teknisk sikret område, skal trafiklederen kende stedet og have det i loggen."
  en: "The ICI movement ends. If the vehicle is parked in the interlocked area, the signaller must know where and have it logged."
- id: ORS:PS.1039
  kind: step
  roles: [driver]
  parent: ORS:PS.1036
  da: "Fremme ved målet standser S-baneføreren og slukker ICI."
  en: "At the destination the driver stops and switches off ICI."
- id: ORS:PS.1040
  kind: step
  roles: [driver]
  parent: ORS:PS.1036
  da: "Ender turen uden for rangerområde og sporspærring, melder S-baneføreren til trafiklederen, at den er slut, og køretøjet står stille."
  en: "If the journey ends outside a shunting area or possession, the driver tells the signaller it is over and the vehicle is at a stand."
- id: ORS:PS.1041
  kind: step
  roles: [signaller]
  parent: ORS:PS.1036
  da: "En rute, der stadig er stillet, kan tages tilbage, når køretøjet er meldt holdende og kørslen slut."
  en: "The signaller may cancel any route still set once the driver reports the movement over and the vehicle at a stand."
- id: ORS:PS.2208
  kind: step
  roles: [driver]
  parent: ORS:PS.1036
  da: "Parkering af ICI-køretøjet melder S-baneføreren til trafiklederen."
  en: "The driver tells the signaller if the ICI vehicle is being parked."
- id: ORS:PS.2466
  kind: step
  roles: [driver]
  parent: ORS:PS.1036
  da: "Hver ny ICI-kørsel kræver, at S-baneføreren får planlagt en ny køreplan."
  en: "For each further ICI movement the driver starts timetable planning afresh."
- id: ORS:PS.2443
  kind: procedure
  title: "Rute uden sikkerhedsafstand"
  da: "Føreren af et ICI-køretøj, der venter ved et afsnitsmærke, advares, når næste rute mangler sikkerhedsafstand."
  en: "The driver of an ICI vehicle waiting at a marker is warned when the next route has no overlap."
- id: ORS:PS.2448
  kind: step
  roles: [signaller]
  parent: ORS:PS.2443
  da: "Trafiklederen advarer først S-baneføreren om den manglende sikkerhedsafstand og stiller så ruten."
  en: "The signaller warns the driver that there is no overlap before setting the route."
- id: ORS:PS.2449
  kind: step
  roles: [driver]
  parent: ORS:PS.2443
  da: "Uden sikkerhedsafstand køres højst 40 km/t, og S-baneføreren må regne med besat spor lige bag endepunktet."
  en: "With no overlap the limit is 40 km/h, and the driver must expect that the track just past the end of authority may be occupied."
- id: ORS:PS.1043
  kind: procedure
  title: "Kørsel ind i en sporspærring"
  da: "En ICI-kørsel slutter med, at køretøjet lukkes ind i en sporspærring."
  en: "An ICI movement ends with the vehicle being admitted to a possession."
- id: ORS:PS.1046
  kind: step
  roles: [signaller]
  parent: ORS:PS.1043
  da: "Mens køretøjet er på vej mod spærringen, beder trafiklederen sporspærringslederen om lov til at lukke det ind."
  en: "As the vehicle nears the possession, the signaller asks the possession manager for leave to send it in."
- id: ORS:PS.1047
  kind: step
  roles: [possession-manager]
  parent: ORS:PS.1043
  da: "Sporspærringslederen siger kun ja, når indkørslen er sikker, og rangerlederen kender de restriktioner og forholdsregler, der gælder."
  en: "The possession manager agrees only when entry is safe and the shunter knows of any restrictions and precautions."
- id: ORS:PS.1048
  kind: step
  roles: [signaller]
  parent: ORS:PS.1043
  da: "Efter sporspærringslederens ja tillader trafiklederen indkørslen som rangering i teknisk sikret område med spærringen angivet som endepunkt."
  en: "With the possession manager's consent, the signaller authorises entry as a shunting movement in the interlocked area, naming the possession as its end."
- id: ORS:PS.2170
  kind: procedure
  title: "Kørsel ud af en sporspærring eller et rangerområde"
  da: "Tog og ICI-køretøjer rangerer til spærringens eller rangerområdets grænse og kører ud derfra på kørtilladelse."
  en: "A train or ICI vehicle shunts to the boundary of the possession or shunting area and leaves on a movement authority."
- id: ORS:PS.2173
  kind: step
  roles: [possession-manager]
  parent: ORS:PS.2170
  da: "Sporspærringslederen skal have en aftale med trafiklederen, inden et ICI-køretøj må rangere ud til spærringens grænse."
  en: "The possession manager needs the signaller's agreement before an ICI vehicle may shunt to the possession boundary."
- id: ORS:PS.2174
  kind: step
  roles: [shunter]
  parent: ORS:PS.2170
  da: "Rangering ud til spærringens grænsemærke kræver, at rangerlederen først har aftalt det med sporspærringslederen."
  en: "The shunter agrees it with the possession manager before authorising a move to the boundary marker."
- id: ORS:PS.2175
  kind: step
  roles: [driver]
  parent: ORS:PS.2170
  da: "S-baneføreren rangerer som anvist frem til grænsemærket og kontrollerer, at materiellet er sikkert og klar til drift."
  en: "The driver shunts to the boundary marker as directed and checks that the stock is safe and ready for service."
- id: ORS:PS.2176
  kind: step
  roles: [driver]
  parent: ORS:PS.2170
  da: "Inden udkørsel kontrollerer S-baneføreren, at der hverken er hindringer eller sporskifter fra forreste førerrum frem til afsnitsmærket."
  en: "Before leaving, the driver checks that no obstacle and no point lies between the leading cab and the marker."
- id: ORS:PS.610
  kind: procedure
  title: "Snerydning"
  da: "Et ICI-køretøj med plov i begge ender rydder tilsneede sporafsnit."
  en: "An ICI vehicle with a plough at each end clears snowed-up track sections."
- id: ORS:PS.615
  kind: step
  roles: [driver]
  parent: ORS:PS.610
  da: "S-baneføreren giver trafiklederen besked, når rydningen kan gå i gang."
  en: "The driver tells the signaller when ready to start clearing snow."
- id: ORS:PS.617
  kind: step
  roles: [signaller]
  parent: ORS:PS.610
  da: "Trafiklederen holder hele tiden afsnittet foran og afsnittet bag køretøjet fri for anden trafik og giver først da tilladelsen fra betjeningsskærmen."
  en: "The signaller keeps the track sections ahead of and behind the vehicle free of other traffic throughout, and only then gives authority from the control screen."
- id: ORS:PS.2182
  kind: step
  roles: [signaller]
  parent: ORS:PS.610
  da: "Trafiklederen må regne med, at sneploven beder om lov at bakke undervejs."
  en: "The signaller must expect the snowplough's driver to ask to set back."
- id: ORS:PS.618
  kind: step
  roles: [driver]
  parent: ORS:PS.610
  da: "Skal ploven bakke for at tage tilløb, siger S-baneføreren det til trafiklederen."
  en: "The driver tells the signaller if the plough needs to set back for a run-up."
- id: ORS:PS.619
  kind: step
  roles: [signaller]
  parent: ORS:PS.610
  da: "Trafiklederen sikrer den ønskede tilbagekørsel med en rute."
  en: "The signaller protects the requested setting back with a route."
- id: ORS:PS.620
  kind: step
  roles: [driver]
  parent: ORS:PS.610
  da: "Er sneen ryddet, melder S-baneføreren færdig til trafiklederen."
  en: "The driver reports to the signaller when the snow has been cleared."
- id: ORS:PS.621
  kind: step
  roles: [signaller]
  parent: ORS:PS.610
  da: "Efter færdigmeldingen kan trafiklederen åbne de ryddede afsnit for normal drift."
  en: "After that report the signaller may return the cleared track sections to normal working."
- id: ORS:PS.2148
  kind: procedure
  title: "Forbered rangerbevægelse"
  da: "Inden rangering skal materiellet være klargjort og de medvirkende instrueret."
  en: "Before shunting, the stock must be prepared and those taking part briefed."
- id: ORS:PS.2151
  kind: step
  roles: [railway-undertaking]
  parent: ORS:PS.2148
  da: "Jernbanevirksomheden fastlægger, hvordan trækkraften klargøres til rangering, materiellet kontrolleres, og der kobles sikkert."
  en: "The railway undertaking lays down how to prepare traction for shunting, check the stock and couple safely."
  nothingToRun: organisational
- id: ORS:PS.2152
  kind: step
  roles: [driver]
  parent: ORS:PS.2148
  da: "S-baneføreren sørger for, at trækkraften er rangerklar, inden bevægelsen begynder."
  en: "The driver sees that the traction unit is ready for shunting before the move begins."
- id: ORS:PS.2153
  kind: step
  roles: [shunter]
  parent: ORS:PS.2148
  da: "I sporspærringer og rangerområder er det rangerlederen, der planlægger bevægelserne."
  en: "In possessions and shunting areas it is the shunter who plans the moves."
- id: ORS:PS.2154
  kind: step
  roles: [shunter]
  parent: ORS:PS.2148
  da: "Rangerlederen afstemmer hver bevægelse: i en sporspærring med sporspærringslederen, i et rangerområde med de øvrige rangerledere."
  en: "The shunter coordinates every move: in a possession with the possession manager, in a shunting area with the other shunters."
- id: ORS:PS.2156
  kind: step
  roles: [shunter]
  parent: ORS:PS.2148
  da: "Rangerlederen står inde for, at både materiel og kobling opfylder jernbanevirksomhedens krav."
  en: "The shunter answers for both the stock and its coupling meeting the railway undertaking's requirements."
- id: ORS:PS.2157
  kind: step
  roles: [shunter]
  parent: ORS:PS.2148
  da: "Rangerlederen forklarer først S-baneføreren bevægelsen og dens grænser. Med radio oplyses kanalen, og kontroltonen holdes i gang; uden radio bruges håndsignaler."
  en: "The shunter first briefs the driver on the move and its limits. With radio, the channel is named and the control tone kept on; otherwise hand signals are used."
- id: ORS:PS.2160
  kind: procedure
  title: "Rangerbevægelse"
  da: "Sådan udføres selve rangeringen inde i sporspærringer og rangerområder."
  en: "How a shunting movement is carried out inside a possession or shunting area."
- id: ORS:PS.2164
  kind: step
  roles: [shunter]
  parent: ORS:PS.2160
  da: "Rangerlederen kontrollerer før og så vidt muligt under bevægelsen, at sporskifterne ligger rigtigt, og at hverken farlige hindringer eller anden rangering er i vejen."
  en: "Before the move, and as far as possible during it, the shunter checks that points lie correctly and no dangerous obstacle or other shunting is in the way."
- id: ORS:PS.2165
  kind: step
  roles: [shunter]
  parent: ORS:PS.2160
  da: "Er betingelserne i orden, sætter rangerlederen S-baneføreren i gang og leder bevægelsen med faste rangermeldinger eller håndsignaler."
  en: "With the conditions met, the shunter starts the driver off and directs the move by the set shunting phrases or hand signals."
- id: ORS:PS.2166
  kind: step
  roles: [shunter, driver]
  parent: ORS:PS.2160
  da: "S-baneføreren kan selv være rangerleder, når der køres fra forreste førerrum, og føreren kender bevægelsens entydige start, slutpunkt og øvrige forhold."
  en: "The driver may act as shunter when driving from the leading cab and briefed on the move, including its exact start and end."
- id: ORS:PS.2167
  kind: step
  roles: [driver]
  parent: ORS:PS.2160
  da: "S-baneføreren følger rangerlederens anvisning og holder øje med sporskifter, hindringer og anden rangering. Ved forkert sporskiftestilling eller mulig fare: stands straks og meld til rangerlederen."
  en: "The driver follows the shunter's directions and watches points, obstacles and other moves. For a wrongly set point or possible danger: stop at once and tell the shunter."
- id: ORS:PS.2400
  kind: step
  roles: [driver]
  parent: ORS:PS.2160
  da: "Forsvinder kontroltonen under radiorangering, stopper S-baneføreren og giver rangerlederen besked."
  en: "If the control tone is lost while shunting by radio, the driver stops and tells the shunter."
- id: ORS:PS.2220
  kind: procedure
  title: "Rangerbevægelse i et teknisk sikret område"
  da: "Et ICI-køretøj rangerer på mundtlig tilladelse i teknisk sikret område, når signalsystemet ikke kan sikre hele bevægelsen."
  en: "An ICI vehicle shunts on verbal authority in the interlocked area when the signalling system cannot fully protect the move."
- id: ORS:PS.2223
  kind: step
  roles: [shunter]
  parent: ORS:PS.2220
  da: "Rangerlederen kontrollerer, at ICI-køretøjet kan rangeres sikkert, og kalder først derefter trafiklederen."
  en: "The shunter checks that the ICI vehicle is safe to shunt before calling the signaller."
- id: ORS:PS.2224
  kind: step
  roles: [shunter]
  parent: ORS:PS.2220
  da: "Rangerlederen beder om rangerrute og oplyser formål, start, mål og køretøjets faste id, samt sit mobilnummer, hvis togradio ikke kan bruges."
  en: "The shunter asks for a shunting route, giving purpose, start, destination and the vehicle's fixed id, plus a mobile number if train radio cannot be used."
- id: ORS:PS.2225
  kind: step
  roles: [signaller]
  parent: ORS:PS.2220
  da: "Ingen andre må have tilladelse ind i eller mod rangerruten. Trafiklederen stiller ruten eller låser hvert bevægeligt objekt og kontrollerer det på betjeningsskærmen."
  en: "Nobody else may hold authority into or towards the shunting route. The signaller sets the route or locks every movable object, and checks this on the control screen."
- id: ORS:PS.2226
  kind: step
  roles: [signaller]
  parent: ORS:PS.2220
  da: "Med ruten sikret kan trafiklederen tillade rangeringen og nævner ICI-id eller tognummer, fra, til og laveste hastighedsnedsættelse under 25 km/t. Et afslag meddeles rangerlederen."
  en: "With the route secured, the signaller may authorise the move, stating ICI id or train number, from, to and the lowest speed restriction below 25 km/h. The shunter is told of a refusal."
- id: ORS:PS.2227
  kind: step
  roles: [shunter]
  parent: ORS:PS.2220
  da: "Rangerlederen står, hvor udsynet er bedst, og rangerer straks, som instrueret og kun i rutens retning, indtil føreren melder overgang til ICI-kørsel eller ordre Bliv holdende."
  en: "The shunter rides where the view is best and moves at once, as instructed and only in the route's direction, until the driver reports a change to ICI running or a written order Hold."
- id: ORS:PS.2228
  kind: step
  roles: [shunter]
  parent: ORS:PS.2220
  da: "Ved tilladelsens endepunkt melder rangerlederen til trafiklederen, at bevægelsen er slut, og køretøjet parkeres dér."
  en: "At the end of authority the shunter tells the signaller that the move is over and the vehicle is being parked there."
- id: ORS:PS.2229
  kind: step
  roles: [signaller]
  parent: ORS:PS.2220
  da: "Trafiklederen kontrollerer, at det parkerede køretøjs akseltællerafsnit vises besat, og logger dets id og nøjagtige position."
  en: "The signaller checks that the parked vehicle's axle counter section shows occupied, and logs its id and exact position."
- id: ORS:PS.933
  kind: procedure
  title: "Kørsel fra S-banen til fjernbanen"
  da: "Et ICI-køretøj eller en maskine rangeres over systemgrænsen ud på fjernbanen."
  en: "An ICI vehicle or machine is shunted across the system boundary onto the main line."
- id: ORS:PS.2526
  kind: step
  roles: [shunter]
  parent: ORS:PS.933
  da: "Ønsket om at rangere ud på fjernbanen retter rangerlederen til trafiklederen."
  en: "The shunter asks the signaller for a shunting movement to the main line."
- id: ORS:PS.2527
  kind: step
  roles: [signaller]
  parent: ORS:PS.933
  da: "Trafiklederen aftaler med fjernbanens trafikleder eller stationsbestyrer, hvornår systemgrænsen skal passeres."
  en: "The signaller agrees with the main line signaller or station master when the system boundary will be crossed."
- id: ORS:PS.2528
  kind: step
  roles: [signaller]
  parent: ORS:PS.933
  da: "Kørsel frem til systemgrænsen kræver fjernbanens tilladelse, som trafiklederen indhenter."
  en: "The signaller asks the main line side for permission to run up to the system boundary."
- id: ORS:PS.2529
  kind: step
  roles: [signaller]
  parent: ORS:PS.933
  da: "Med fjernbanens tilladelse sikrer trafiklederen turen til grænsen som rangering i teknisk sikret område. Når en sporspærring helt til grænsen, får sporspærringslederen besked om tilladelsen."
  en: "With main line permission, the signaller secures the run to the boundary as shunting in the interlocked area. If a possession ends at the boundary, its manager is told of the permission."
- id: ORS:PS.912
  kind: procedure
  title: "Kørsel fra fjernbanen til S-banen"
  da: "Et ICI-køretøj eller en maskine rangeres over systemgrænsen ind på S-banen efter henvendelse fra fjernbanen."
  en: "At the main line's request, an ICI vehicle or machine is shunted across the system boundary onto the S-bane."
- id: ORS:PS.2522
  kind: step
  roles: [signaller]
  parent: ORS:PS.912
  da: "Trafiklederen og fjernbanens trafikleder eller stationsbestyrer bliver enige om, hvornår køretøjet krydser grænsen."
  en: "The signaller and the main line signaller or station master agree when the vehicle will cross the boundary."
- id: ORS:PS.2523
  kind: step
  roles: [signaller]
  parent: ORS:PS.912
  da: "Fjernbanen får først lov at køre til grænsen, når trafiklederen har sikret rangeringen videre til endepunktet. Ender den i en sporspærring ved grænsen, rækker sporspærringslederens tilladelse."
  en: "The main line may send the vehicle to the boundary only once the signaller has secured the onward move. For a possession at the boundary, its manager's permission is enough."
- id: ORS:PS.2524
  kind: step
  roles: [shunter]
  parent: ORS:PS.912
  da: "Rangerlederen beder trafiklederen om lov at krydse systemgrænsen, senest når køretøjet når den."
  en: "The shunter asks the signaller for leave to cross the system boundary, at the latest on reaching it."
- id: ORS:PS.2525
  kind: step
  roles: [signaller]
  parent: ORS:PS.912
  da: "På rangerlederens anmodning sikrer trafiklederen turen videre fra grænsen som rangering i teknisk sikret område."
  en: "At the shunter's request the signaller secures the move onward from the boundary as shunting in the interlocked area."
- id: ORS:PS.647
  kind: procedure
  title: "S-baneføreren kan ikke etablere radiokontakt til trafiklederen"
  da: "Sådan når S-baneføreren trafiklederen, når togradioen ikke giver forbindelse."
  en: "How the driver reaches the signaller when the train radio will not connect."
- id: ORS:PS.651
  kind: step
  roles: [driver]
  parent: ORS:PS.647
  da: "Svigter togradioen, ringer S-baneføreren til områdets trafikleder fra mobilen eller en anden telefon."
  en: "If the train radio fails, the driver rings the area's signaller from a mobile or any other telephone."
- id: ORS:PS.652
  kind: step
  roles: [driver]
  parent: ORS:PS.647
  da: "S-baneføreren indleder telefonsamtalen med tognummer og position."
  en: "The driver opens the telephone call with train number and position."
- id: ORS:PS.653
  kind: step
  roles: [signaller]
  parent: ORS:PS.647
  da: "Trafiklederen sørger for at have fået både tognummer og position af den fører, der ringer."
  en: "The signaller makes sure the calling driver has given both train number and position."
- id: ORS:PS.654
  kind: step
  roles: [signaller]
  parent: ORS:PS.647
  da: "Står toget i en anden trafikleders område, stilles opkaldet videre dertil."
  en: "If the train is in another signaller's area, the call is put through to that signaller."
- id: ORS:PS.657
  kind: procedure
  title: "Trafiklederen kan ikke etablere radiokontakt til S-baneføreren"
  da: "Sådan når trafiklederen S-baneføreren, når togradioen ikke giver forbindelse."
  en: "How the signaller reaches the driver when the train radio will not connect."
- id: ORS:PS.662
  kind: step
  roles: [railway-undertaking]
  parent: ORS:PS.657
  da: "Jernbanevirksomheden fører liste over førernes mobilnumre pr. tognummer og udleverer dem, når koordinationsgruppen spørger."
  en: "The railway undertaking keeps drivers' mobile numbers by train number and gives them to the coordination group on request."
- id: ORS:PS.663
  kind: step
  roles: [signaller]
  parent: ORS:PS.657
  da: "Mangler førerens mobilnummer, får trafiklederen koordinationsgruppen til at finde det, og det lægges ind i signalsystemet."
  en: "If the driver's mobile number is missing, the signaller has the coordination group obtain it, and it is entered in the signalling system."
- id: ORS:PS.664
  kind: step
  roles: [signaller]
  parent: ORS:PS.657
  da: "Kan føreren slet ikke nås, må trafiklederen holde toget tilbage, til føreren selv kalder."
  en: "If the driver cannot be reached at all, the signaller may hold the train until the driver calls."
- id: ORS:PS.665
  kind: step
  roles: [driver]
  parent: ORS:PS.657
  da: "Så snart der er forbindelse, oplyser S-baneføreren tognummer og position."
  en: "As soon as contact is made, the driver gives train number and position."
- id: ORS:PS.666
  kind: step
  roles: [signaller]
  parent: ORS:PS.657
  da: "Så snart der er forbindelse, spørger trafiklederen om tognummer og position."
  en: "As soon as contact is made, the signaller asks for train number and position."
- id: ORS:PS.386
  kind: procedure
  title: "Tilladelse til at passere et endepunkt"
  da: "Når en fejl i infrastruktur eller mobilt togkontrolanlæg hindrer kørtilladelse, sikrer trafiklederen selv vejen og lader det holdende tog køre på skriftlig ordre."
  en: "When an infrastructure or onboard equipment fault prevents a movement authority, the signaller secures the way by hand and moves the stationary train by written order."
- id: ORS:PS.389
  kind: step
  roles: [driver]
  parent: ORS:PS.386
- id: ORS:PS.390
  kind: step
  roles: [signaller]
  parent: ORS:PS.386
- id: ORS:PS.391
  kind: step
  roles: [signaller]
  parent: ORS:PS.386
- id: ORS:PS.392
  kind: step
  roles: [signaller]
  parent: ORS:PS.386
- id: ORS:PS.393
  kind: step
  roles: [signaller]
  parent: ORS:PS.386
- id: ORS:PS.394
  kind: step
  roles: [signaller]
  parent: ORS:PS.386
- id: ORS:PS.902
  kind: step
  roles: [driver]
  parent: ORS:PS.386
- id: ORS:PS.884
  kind: procedure
  title: "Kørsel med defekt materiel"
  da: "Materiel, der ikke kan blive sikkert og klar, flyttes til depot gennem et beskyttet område."
  en: "Rolling stock that cannot be made safe and ready is moved to a depot through a protected area."
- id: ORS:PS.887
  kind: step
  roles: [railway-undertaking]
  parent: ORS:PS.884
  da: "Jernbanevirksomheden fastlægger eftersyn, klargøring, vilkår, hastighed og sikring mod togdeling for defekt materiel, med særlige tiltag, når bremserne slet ikke virker."
  en: "The railway undertaking lays down inspection, preparation, conditions, speed and safeguards against division for defective stock, with special measures where it has no brakes at all."
  nothingToRun: organisational
- id: ORS:PS.889
  kind: step
  roles: [driver]
  parent: ORS:PS.884
  da: "S-baneføreren melder materiellet flytteklart til trafiklederen og bekræfter restriktionerne for turen."
  en: "The driver reports the stock ready to move and confirms the restrictions for the journey."
- id: ORS:PS.890
  kind: step
  roles: [signaller]
  parent: ORS:PS.884
  da: "Trafiklederen aftaler et trafiklederbeskyttet område, instruerer føreren, lokalaflåser sporskifterne på vejen og udelukker, at andre har eller får tilladelse i området."
  en: "The signaller agrees a signaller-protected area, briefs the driver, individually locks the points on the way and makes sure nobody else has or can get authority there."
- id: ORS:PS.891
  kind: step
  roles: [signaller]
  parent: ORS:PS.884
  da: "Det defekte materiel får først lov at køre, efter at trafiklederen har beskyttet området."
  en: "The signaller may let the defective stock move only once the area is protected."
- id: ORS:PS.892
  kind: step
  roles: [driver]
  parent: ORS:PS.884
  da: "Med trafiklederens tilladelse flytter S-baneføreren materiellet efter aftalen."
  en: "With the signaller's permission, the driver moves the stock as agreed."
- id: ORS:PS.893
  kind: step
  roles: [driver]
  parent: ORS:PS.884
  da: "Efter standsning kontrollerer S-baneføreren, at intet er tabt, og melder materiellet intakt og turen slut til trafiklederen."
  en: "After stopping, the driver checks that the stock is intact and reports this, and the end of the move, to the signaller."
- id: ORS:PS.894
  kind: step
  roles: [signaller]
  parent: ORS:PS.884
  da: "Normal drift kræver begge førerens meldinger: intakt materiel og afsluttet kørsel."
  en: "Normal working may resume only on both of the driver's reports: stock intact and move complete."
- id: ORS:PS.588
  kind: procedure
  title: "Hjælp til fejlramt materiel"
  da: "Materiel, som på grund af fejl ikke kan eller må køre, repareres på stedet eller hentes af et hjælpetog."
  en: "Failed stock that cannot or must not move is repaired where it stands or fetched by an assisting train."
- id: ORS:PS.591
  kind: step
  roles: [driver]
  parent: ORS:PS.588
  da: "S-baneføreren fortæller trafiklederen, hvor materiellet står, hvad der er galt, og hvilken hjælp der behøves."
  en: "The driver tells the signaller where the stock is, what is wrong and what help is needed."
- id: ORS:PS.592
  kind: step
  roles: [signaller]
  parent: ORS:PS.588
  da: "Alt, hvad føreren har oplyst, sender trafiklederen videre til koordinationsgruppen."
  en: "The signaller passes everything the driver has reported to the coordination group."
- id: ORS:PS.594
  kind: step
  roles: [signaller]
  parent: ORS:PS.588
  da: "Inden ruten stilles, får det fejlramte togs fører at vide, at hjælpen kommer, og hvorfra. Fra hjælpetogets endepunkt bruges proceduren for passage af endepunkt."
  en: "Before setting the route, the signaller tells the failed train's driver that help is coming and from which side. The last stretch uses the procedure for passing an end of authority."
- id: ORS:PS.595
  kind: step
  roles: [driver]
  parent: ORS:PS.588
  da: "Når hjælpen er fremme, går S-baneføreren over til at forberede hjælpetoget til kørsel efter kobling."
  en: "Once help has arrived, the driver moves on to preparing the assisting train to run after coupling."
- id: ORS:PS.855
  kind: procedure
  title: "Forbered et hjælpetog til kørsel efter sammenkobling"
  da: "Efter kobling af hjælpetog og fejlramt materiel afgøres det, på hvilke vilkår de kan køre."
  en: "Once the assisting train is coupled to the failed stock, the conditions for moving it are settled."
- id: ORS:PS.858
  kind: step
  roles: [railway-undertaking]
  parent: ORS:PS.855
  da: "Virksomhedens fejlforskrifter skal lade føreren afgøre, om materiellet kan køre igen, skal blive stående eller have togkontrolanlægget udkoblet, og beskrive kontakten med koordinationsgruppen."
  en: "The undertaking's fault procedures must let the driver decide whether stock can run again, must stay put or needs its onboard equipment isolated, and cover liaison with the coordination group."
  nothingToRun: organisational
- id: ORS:PS.859
  kind: step
  roles: [driver]
  parent: ORS:PS.855
  da: "Er det et tog, der hjælpes, gennemgår S-baneføreren proceduren Sikker og klar."
  en: "If the failed stock is a train, the driver goes through the safe and ready procedure."
- id: ORS:PS.2303
  kind: step
  roles: [driver]
  parent: ORS:PS.855
  da: "Er det et ICI-køretøj eller ICI-tog, der hjælpes, gennemgår S-baneføreren ICI-klargøringen."
  en: "If the failed stock is an ICI vehicle or ICI train, the driver goes through ICI vehicle preparation."
- id: ORS:PS.860
  kind: step
  roles: [driver]
  parent: ORS:PS.855
  da: "Bliver materiellet ikke sikkert og klar, flyttes det efter reglerne for defekt materiel."
  en: "Stock that is still not safe and ready is moved under the procedure for defective rolling stock."
- id: ORS:PS.871
  kind: procedure
  title: "Nødbremsen er aktiveret"
  da: "Efter en nødbremsning findes årsagen, før bremsen løses, og toget kører videre."
  en: "After an emergency brake application the cause is found before the brake is released and the train moves on."
- id: ORS:PS.875
  kind: step
  roles: [signaller]
  parent: ORS:PS.871
- id: ORS:PS.876
  kind: step
  roles: [driver]
  parent: ORS:PS.871
- id: ORS:PS.878
  kind: step
  roles: [driver]
  parent: ORS:PS.871
- id: ORS:PS.879
  kind: step
  roles: [signaller]
  parent: ORS:PS.871
- id: ORS:PS.2293
  kind: step
  roles: [signaller]
  parent: ORS:PS.871
- id: ORS:PS.598
  kind: procedure
  title: "Passagernødbremsen er aktiveret"
  da: "En passager eller togpersonalet har trukket i nødbremsen. Årsagen findes, og toget kører videre, hvis det kan."
  en: "A passenger or crew member has used the passenger emergency brake. The cause is found and the train continues if it can."
- id: ORS:PS.601
  kind: step
  roles: [driver]
  parent: ORS:PS.598
  da: "S-baneføreren spørger om muligt den, der bremsede, melder til trafiklederen med et tidsskøn og finder årsagen. Kørtilladelsen kan blive afkortet straks."
  en: "The driver asks whoever braked, if possible, gives the signaller a report and time estimate, and finds the cause. The movement authority may be shortened at once."
- id: ORS:PS.603
  kind: step
  roles: [signaller]
  parent: ORS:PS.598
  da: "Det uventet standsede tog markeres fejlramt, og trafiklederen lægger tidsskønnet ind i signalsystemet for at skåne køreplanen."
  en: "The signaller marks the unexpectedly stopped train as failed and enters the time estimate in the signalling system to limit disruption."
- id: ORS:PS.604
  kind: step
  roles: [driver]
  parent: ORS:PS.598
  da: "S-baneføreren melder udfaldet: i orden, køreklar med begrænsninger eller ikke til at flytte. Begrænsninger meldes, inden der bedes om ny kørtilladelse."
  en: "The driver reports the outcome: fixed, able to run with limitations, or not to be moved. Limitations are reported before a new movement authority is requested."
- id: ORS:PS.605
  kind: step
  roles: [signaller]
  parent: ORS:PS.598
  da: "Beder føreren om kørtilladelse uden at have meldt begrænsninger, ophæver trafiklederen markeringen som fejlramt."
  en: "If the driver asks for a movement authority with no limitations reported, the signaller removes the failed marking."
- id: ORS:PS.606
  kind: step
  roles: [signaller]
  parent: ORS:PS.598
  da: "Er der meldt begrænsninger, overvejer trafiklederen følgerne for trafikken og ophæver markeringen som fejlramt, så toget kan få kørtilladelse."
  en: "If limitations are reported, the signaller weighs the effect on traffic and removes the failed marking so that the train can get a movement authority."
- id: ORS:PS.607
  kind: step
  roles: [signaller]
  parent: ORS:PS.598
  da: "Kan eller må toget ikke køre, iværksætter trafiklederen hjælp til fejlramt materiel."
  en: "If the train cannot or must not move, the signaller starts the procedure for assisting failed stock."
- id: ORS:PS.415
  kind: procedure
  title: "Fejl på tog i drift"
  da: "S-baneføreren opdager en togfejl uden for det mobile togkontrolanlæg, og køreplanen tilpasses følgerne."
  en: "The driver finds a train fault outside the onboard equipment, and the timetable is adjusted to suit."
- id: ORS:PS.418
  kind: step
  roles: [railway-undertaking]
  parent: ORS:PS.415
  da: "Virksomhedens forskrifter skal lade føreren afgøre, om et tog med fejl må flyttes, og få det i drift igen, eventuelt med begrænsninger."
  en: "The undertaking's procedures must let the driver decide whether a faulty train may move, and return it to service, with limitations if need be."
  nothingToRun: organisational
- id: ORS:PS.419
  kind: step
  roles: [driver]
  parent: ORS:PS.415
- id: ORS:PS.421
  kind: step
  roles: [signaller]
  parent: ORS:PS.415
- id: ORS:PS.422
  kind: step
  roles: [driver]
  parent: ORS:PS.415
- id: ORS:PS.423
  kind: step
  roles: [signaller]
  parent: ORS:PS.415
- id: ORS:PS.2307
  kind: step
  roles: [signaller]
  parent: ORS:PS.415
- id: ORS:PS.424
  kind: step
  roles: [signaller]
  parent: ORS:PS.415
- id: ORS:PS.425
  kind: step
  roles: [signaller]
  parent: ORS:PS.415
- id: ORS:PS.428
  kind: procedure
  title: "Fejl på det mobile togkontrolanlæg på tog i drift"
  da: "Det mobile togkontrolanlæg eller føreren opdager en fejl i anlægget, og køreplanen tilpasses følgerne."
  en: "A fault in the onboard equipment is found by the equipment or the driver, and the timetable is adjusted to suit."
- id: ORS:PS.431
  kind: step
  roles: [railway-undertaking]
  parent: ORS:PS.428
  da: "Virksomhedens forskrifter skal lade føreren afgøre, om anlægget skal udkobles, og få toget i drift igen, eventuelt med begrænsninger."
  en: "The undertaking's procedures must let the driver decide whether to isolate the onboard equipment, and return the train to service, with limitations if need be."
  nothingToRun: organisational
- id: ORS:PS.432
  kind: step
  roles: [driver]
  parent: ORS:PS.428
- id: ORS:PS.434
  kind: step
  roles: [signaller]
  parent: ORS:PS.428
- id: ORS:PS.435
  kind: step
  roles: [driver]
  parent: ORS:PS.428
- id: ORS:PS.575
  kind: step
  roles: [signaller]
  parent: ORS:PS.428
- id: ORS:PS.576
  kind: step
  roles: [signaller]
  parent: ORS:PS.428
- id: ORS:PS.577
  kind: step
  roles: [signaller]
  parent: ORS:PS.428
- id: ORS:PS.578
  kind: step
  roles: [signaller]
  parent: ORS:PS.428
- id: ORS:PS.581
  kind: procedure
  title: "Udkobling af det mobile togkontrolanlæg"
  da: "Et tog, der kun kan køre med togkontrolanlægget udkoblet, flyttes med trafiklederens tilladelse."
  en: "A train that can move only with its onboard equipment isolated does so with the signaller's permission."
- id: ORS:PS.898
  kind: step
  roles: [signaller]
  parent: ORS:PS.581
  da: "Trafiklederen afgør, om toget skal flyttes, fx for at sætte passagerer af. Førere af berørte tog advares efter behov om mulig nødbremsning, før udkoblingen tillades."
  en: "The signaller decides whether the train must move, for instance to detrain passengers. Drivers of affected trains are warned as needed of possible emergency braking before isolation is allowed."
- id: ORS:PS.584
  kind: step
  roles: [signaller]
  parent: ORS:PS.581
  da: "Med passagerer skal toget på skriftlig ordre til nærmeste perron og tømmes. Står det i vejen, må det føres til nærmeste perron eller depot."
  en: "With passengers aboard, the train must go by written order to the nearest platform to be emptied. If it is in the way, it may be taken to the nearest platform or depot."
- id: ORS:PS.585
  kind: step
  roles: [signaller]
  parent: ORS:PS.581
  da: "Står toget ikke i vejen, eller kan det tømmes på stedet, melder trafiklederen det aflyst og aftaler parkering, reparation, hjælpetog eller flytning som defekt materiel."
  en: "Where the train is out of the way or can be emptied, the signaller tells the driver it is cancelled and agrees parking, repair, an assisting train or a move as defective stock."
- id: ORS:PS.1050
  kind: procedure
  title: "ICI-alarm"
  da: "Alarmen lyder, når et ICI-køretøj passerer et afsnitsmærke med rødt i panelet. Proceduren begrænser faren ved forbikørslen."
  en: "The alarm is raised when an ICI vehicle passes a marker with red on the panel. The procedure limits the danger from the overrun."
- id: ORS:PS.1053
  kind: step
  roles: [driver]
  parent: ORS:PS.1050
  da: "Ved ICI-alarm standser føreren omgående, melder til trafiklederen og kvitterer først derefter for alarmen."
  en: "On an ICI alarm the driver stops at once, reports to the signaller and only then acknowledges the alarm."
- id: ORS:PS.1055
  kind: step
  roles: [signaller]
  parent: ORS:PS.1050
  da: "Trafiklederen afgør, om et endepunkt er passeret til fare for andre, og standser i så fald trafikken mod fareområdet."
  en: "The signaller judges whether an end of authority was overrun to the danger of others and, if so, stops traffic towards the danger area."
- id: ORS:PS.1056
  kind: step
  roles: [signaller]
  parent: ORS:PS.1050
  da: "Er alarmen falsk og ingen i fare, kan trafiklederen føre køretøjet til næste afsnitsmærke efter proceduren for passage af endepunkt."
  en: "If the alarm was false and nobody is at risk, the signaller may move the vehicle to the next marker under the procedure for passing an end of authority."
- id: ORS:PS.1029
  kind: procedure
  title: "Fejl på ICI"
  da: "Et ICI-anlæg med fejl udkobles, og køretøjet føres hen, hvor det kan parkere."
  en: "Faulty ICI equipment is isolated and the vehicle is taken somewhere it can be parked."
- id: ORS:PS.1032
  kind: step
  roles: [driver]
  parent: ORS:PS.1029
  da: "Ved ICI-fejl eller visninger, der modsiger hinanden, standser føreren omgående og beder trafiklederen om lov at udkoble anlægget."
  en: "On an ICI fault or conflicting indications, the driver stops at once and asks the signaller's permission to isolate the equipment."
- id: ORS:PS.1033
  kind: step
  roles: [driver]
  parent: ORS:PS.1029
  da: "Et ICI-anlæg, der er udkoblet efter fejl, må først kobles ind, når en kvalificeret tekniker har efterset og godkendt det."
  en: "ICI equipment isolated for a fault stays off until a qualified technician has examined and passed it."
- id: ORS:PS.1034
  kind: step
  roles: [signaller]
  parent: ORS:PS.1029
  da: "Trafiklederen fører det holdende køretøj med udkoblet ICI til parkering efter proceduren for passage af endepunkt."
  en: "The signaller takes the stationary vehicle with isolated ICI to a parking place under the procedure for passing an end of authority."
- id: ORS:PS.2210
  kind: procedure
  title: "Fejl under kørsel"
  da: "Et ICI-køretøj får en fejl uden for ICI-anlægget og føres om nødvendigt til parkering."
  en: "An ICI vehicle develops a fault outside its ICI equipment and is taken to be parked if need be."
- id: ORS:PS.2213
  kind: step
  roles: [driver]
  parent: ORS:PS.2210
  da: "Fejl, der rammer køreplanen, meldes til trafiklederen. Rammer fejlen sikkerheden, skal føreren også standse."
  en: "A fault that affects the timetable is reported to the signaller. If it affects safety, the driver must also stop."
- id: ORS:PS.2214
  kind: step
  roles: [signaller]
  parent: ORS:PS.2210
  da: "Meldes køretøjet holdende, giver trafiklederen ordre Bliv holdende, noterer det som fejlramt og tilpasser ruteindstillingen efter tidsskønnet."
  en: "When the vehicle is reported stopped, the signaller issues a written order Hold, notes it as failed and adapts route setting to the time estimate."
- id: ORS:PS.2215
  kind: step
  roles: [driver]
  parent: ORS:PS.2210
  da: "S-baneføreren fejlsøger og melder: i orden, køreklar med restriktioner eller ikke til at flytte. Restriktioner meldes, inden der bedes om lov at køre."
  en: "The driver traces the fault and reports: fixed, able to run with restrictions, or immovable. Restrictions are reported before asking to move."
- id: ORS:PS.2216
  kind: step
  roles: [signaller]
  parent: ORS:PS.2210
  da: "Køretøjet sættes i gang igen med Skriftlig ordre - Fortsæt. Er der meldt begrænsninger, overvejer trafiklederen også følgerne for trafikken."
  en: "The vehicle is restarted with a written order Proceed. If limitations were reported, the signaller also weighs the effect on traffic."
- id: ORS:PS.2217
  kind: step
  roles: [signaller]
  parent: ORS:PS.2210
  da: "Et køretøj, som ikke mere er sikkert og klar, føres til parkering efter proceduren for passage af endepunkt. Kan det ikke køre, iværksættes hjælp."
  en: "A vehicle no longer safe and ready is taken to be parked under the procedure for passing an end of authority. If it cannot move, assistance is arranged."
- id: ORS:PS.639
  kind: procedure
  title: "Håndtering af glatte skinner"
  da: "Når et togs traktionskontrol registrerer glatte skinner, kompenseres der for det, så risikoen for forbikørsel af endepunkter mindskes."
  en: "When a train's traction control detects slippery rails, allowance is made for the poor adhesion to cut the risk of overrunning an end of authority."
- id: ORS:PS.644
  kind: step
  roles: [maintenance-coordinator]
  parent: ORS:PS.639
  da: "Et glat område kan justeres af D&V-koordinatoren, men kun på den teknisk driftsansvarliges betingelser."
  en: "The maintenance coordinator may adjust a low adhesion area, but only on the conditions set by the technical operations manager."
- id: ORS:PS.323
  kind: procedure
  title: "Håndtering af meldinger om infrastrukturfejl"
  da: "En infrastrukturfejl, som en person eller signalsystemet melder, håndteres hurtigt, og årsagen findes, før der sker mere."
  en: "An infrastructure fault reported by a person or the signalling system is dealt with promptly, and its cause found before more harm is done."
- id: ORS:PS.326
  kind: step
  roles: [maintenance-coordinator]
  parent: ORS:PS.323
  da: "D&V-koordinatoren drøfter den meldte fejl med trafiklederen og beslutter, hvad der skal gøres."
  en: "The maintenance coordinator discusses the reported fault with the signaller and decides what to do."
- id: ORS:PS.327
  kind: step
  roles: [signaller]
  parent: ORS:PS.323
  da: "Kræver fejlen en uventet hastighedsnedsættelse, inddrager og blokerer trafiklederen kørtilladelser til området, standser ikke-overvågede kørsler med højere tilladt hastighed og sørger så for besked til D&V-koordinatoren."
  en: "If the fault calls for an unexpected speed restriction, the signaller revokes and blocks authorities for the area, stops unsupervised movements allowed a higher speed, then sees the maintenance coordinator is told."
- id: ORS:PS.328
  kind: step
  roles: [signaller]
  parent: ORS:PS.323
  da: "Skønnes fejlen farlig, bruger trafiklederen fareområdeproceduren og ethvert middel til at stoppe trafik på vej mod stedet."
  en: "If the fault seems dangerous, the signaller uses the danger area procedure and every means available to stop approaching traffic."
- id: ORS:PS.329
  kind: step
  roles: [maintenance-coordinator]
  parent: ORS:PS.323
  da: "Kræver fejlen lavere hastighed, sætter D&V-koordinatoren en uventet hastighedsnedsættelse i værk."
  en: "If the fault calls for a lower speed, the maintenance coordinator starts implementing an unexpected speed restriction."
- id: ORS:PS.330
  kind: step
  roles: [maintenance-coordinator]
  parent: ORS:PS.323
  da: "Ændrer fejlen vilkårene for kørsel, går D&V-koordinatoren videre med proceduren for ændrede kørselsbetingelser."
  en: "If the fault alters how trains can run, the maintenance coordinator starts the procedure for changed running conditions."
- id: ORS:PS.331
  kind: step
  roles: [maintenance-coordinator]
  parent: ORS:PS.323
  da: "Reparationen planlægges af D&V-koordinatoren, som også sender bud efter en tekniker."
  en: "The maintenance coordinator plans the repair and calls out a technician."
- id: ORS:PS.334
  kind: procedure
  title: "Fejlretning af infrastrukturfejl"
  da: "Den tilkaldte tekniker er fremme og retter fejlen, uden at det går ud over jernbanesikkerheden."
  en: "The technician has arrived and repairs the fault without compromising railway safety."
- id: ORS:PS.337
  kind: step
  roles: [technician]
  parent: ORS:PS.334
  da: "Teknikeren kan gå i gang straks, hvis arbejdet ikke svækker sikkerheden. Ellers skal det planlægges med og tillades af trafiklederen."
  en: "The technician may start at once if the work does not reduce safety. Otherwise it must be planned with, and permitted by, the signaller."
- id: ORS:PS.338
  kind: step
  roles: [signaller]
  parent: ORS:PS.334
  da: "Trafiklederen sikrer arbejdet, standser trafik ved akut fare, planlægger med D&V-koordinatoren og logger restriktionerne, før teknikeren får lov. Ved store driftsgener overvejes udsættelse."
  en: "Before permitting the work, the signaller protects it, stops traffic if danger is imminent, plans with the maintenance coordinator and logs the restrictions. Postponement is considered if disruption would be heavy."
- id: ORS:PS.339
  kind: step
  roles: [technician]
  parent: ORS:PS.334
  da: "Teknikeren melder færdig til både trafikleder og D&V-koordinator og nævner, hvad der stadig er uløst."
  en: "The technician reports completion to both signaller and maintenance coordinator, naming anything left unresolved."
- id: ORS:PS.340
  kind: step
  roles: [maintenance-coordinator]
  parent: ORS:PS.334
  da: "Det, der stadig er uløst, behandler D&V-koordinatoren som en ny melding om infrastrukturfejl."
  en: "The maintenance coordinator treats anything unresolved as a fresh infrastructure fault report."
- id: ORS:PS.341
  kind: step
  roles: [signaller]
  parent: ORS:PS.334
  da: "Efter teknikerens færdigmelding kan trafiklederen fjerne arbejdets restriktioner fra signalsystemet. Loggen skal vise, hvilke der er fjernet."
  en: "After the technician reports completion, the signaller may lift the repair's restrictions in the signalling system. The log must show which were lifted."
- id: ORS:PS.344
  kind: procedure
  title: "Nulstilling af akseltællerafsnit"
  da: "Et akseltællerafsnit, der uventet vises besat eller med fejl, nulstilles, når det har talt forkert."
  en: "An axle counter section that unexpectedly shows occupied or faulty is reset after a miscount."
  simulated: in-part
- id: ORS:PS.348
  kind: step
  roles: [maintenance-coordinator]
  parent: ORS:PS.344
  da: "D&V-koordinatoren afklarer sammen med trafiklederen, om der faktisk står et tog eller ICI-køretøj i afsnittet."
  en: "The maintenance coordinator works out with the signaller whether a train or ICI vehicle really is in the section."
- id: ORS:PS.349
  kind: step
  roles: [signaller]
  parent: ORS:PS.344
  da: "På D&V-koordinatorens anmodning undersøger trafiklederen med ethvert middel, om afsnittet reelt er besat."
  en: "At the maintenance coordinator's request, the signaller uses every means available to find out whether the section is really occupied."
  simulated: in-part
- id: ORS:PS.350
  kind: step
  roles: [signaller]
  parent: ORS:PS.344
- id: ORS:PS.785
  kind: procedure
  title: "Ændring af kørselsbetingelserne"
  da: "Har en tekniker meldt ændret tilstand i infrastrukturen, opdateres signalsystemet, og driften indrettes efter begrænsningen."
  en: "When a technician reports a change in the infrastructure's condition, the signalling system is updated and operations adapted to the limitation."
- id: ORS:PS.788
  kind: step
  roles: [maintenance-coordinator]
  parent: ORS:PS.785
  da: "D&V-koordinatoren gennemgår med trafiklederen, hvad de nye kørselsbetingelser betyder for driften."
  en: "The maintenance coordinator reviews with the signaller what the new running conditions mean for operations."
- id: ORS:PS.789
  kind: step
  roles: [signaller]
  parent: ORS:PS.785
  da: "Trafiklederen gennemgår følgerne med D&V-koordinatoren, orienterer koordinationsgruppen og sørger for, at ændringen logges."
  en: "The signaller reviews the effects with the maintenance coordinator, informs the coordination group and sees that the change is logged."
- id: ORS:PS.790
  kind: step
  roles: [maintenance-coordinator]
  parent: ORS:PS.785
  da: "Det er D&V-koordinatoren, der lægger de nye betingelser ind i signalsystemet."
  en: "It is the maintenance coordinator who enters the new conditions in the signalling system."
- id: ORS:PS.2296
  kind: procedure
  title: "Omstilling af besat sporskifte"
  da: "Et sporskifte, der vises besat, skiftes uden fare for personale, materiel eller anlæg."
  en: "A point that shows occupied is thrown without danger to staff, rolling stock or infrastructure."
  simulated: in-part
- id: ORS:PS.2299
  kind: step
  roles: [signaller]
  parent: ORS:PS.2296
- id: ORS:PS.2300
  kind: step
  roles: [possession-manager]
  parent: ORS:PS.2296
  da: "Sporspærringslederen ser på anmodning efter hindringer i sporskiftet, og i begge, hvis det er koblet."
  en: "On request the possession manager inspects the point for obstructions, and both points if it is coupled."
- id: ORS:PS.2301
  kind: step
  roles: [signaller]
  parent: ORS:PS.2296
- id: ORS:PS.376
  kind: procedure
  title: "Detekter og log opskåret sporskifte"
  da: "Efter opskæring af et sporskifte standses trafikken på stedet, og begrænsningerne logges."
  en: "After a point has been run through, traffic there is stopped and the limitations are logged."
- id: ORS:PS.379
  kind: step
  roles: [driver]
  parent: ORS:PS.376
  da: "En fører, der ser en opskæring, søger at få det involverede materiel standset og melder så omgående til trafiklederen."
  en: "A driver who sees that a point has been run through tries to have the stock involved stopped, then tells the signaller at once."
- id: ORS:PS.381
  kind: step
  roles: [signaller]
  parent: ORS:PS.376
  da: "På melding om opskæring stopper trafiklederen al kørsel efter fareområdeproceduren."
  en: "On a report of a run-through, the signaller stops all movements under the danger area procedure."
- id: ORS:PS.382
  kind: step
  roles: [signaller]
  parent: ORS:PS.376
  da: "Når alt står stille, behandler trafiklederen opskæringen som en meldt infrastrukturfejl."
  en: "Once everything has stopped, the signaller handles the run-through as a reported infrastructure fault."
- id: ORS:PS.383
  kind: step
  roles: [signaller]
  parent: ORS:PS.376
  da: "Trafiklederen sørger for, at hver driftsbegrænsning efter opskæringen står i loggen."
  en: "The signaller sees that every operating limitation from the run-through is in the log."
- id: ORS:PS.397
  kind: procedure
  title: "Opskåret sporskifte"
  da: "Trafiklederen afgør, om der kan køres over et opskåret sporskifte, som er efterset og har fået låsebolte i ønsket stilling."
  en: "The signaller decides whether trains can use a run-through point that has been inspected and secured with locking bolts in the required position."
- id: ORS:PS.400
  kind: step
  roles: [signaller]
  parent: ORS:PS.397
  da: "Trafiklederen slår op i loggen, om noget forbyder kørsel over sporskiftet."
  en: "The signaller checks the log for anything that bars movements over the point."
- id: ORS:PS.401
  kind: step
  roles: [signaller]
  parent: ORS:PS.397
  da: "Forbyder loggen kørsel, får S-baneføreren besked om, at sporskiftet er ufarbart."
  en: "If the log bars movements, the driver is told that the point cannot be used."
- id: ORS:PS.402
  kind: step
  roles: [signaller]
  parent: ORS:PS.397
  da: "Står der intet til hinder i loggen, kan sporskiftet regnes for sikkert at køre over."
  en: "If nothing in the log bars it, the point may be treated as safe to pass."
- id: ORS:PS.405
  kind: procedure
  title: "Manglende kontrol på sporskifte"
  da: "Sådan kommer et holdende tog eller ICI-køretøj sikkert over et sporskifte, der ikke er i kontrol."
  en: "How a stationary train or ICI vehicle gets safely over a point that has lost detection."
- id: ORS:PS.408
  kind: step
  roles: [signaller]
  parent: ORS:PS.405
  da: "Trafiklederen afgør først, om kørslen gennem sporskiftet er medgående eller modgående."
  en: "The signaller first determines whether the move over the point is trailing or facing."
  simulated: in-part
- id: ORS:PS.409
  kind: step
  roles: [signaller]
  parent: ORS:PS.405
- id: ORS:PS.410
  kind: step
  roles: [signaller]
  parent: ORS:PS.405
- id: ORS:PS.412
  kind: step
  roles: [driver]
  parent: ORS:PS.405
- id: ORS:PS.749
  kind: procedure
  title: "Driftsopskæring"
  da: "Truer togophobning, kan et sporskifte, der mangler kontrol eller sidder fast i forkert stilling, skæres op med vilje i medgående retning."
  en: "When trains risk backing up, a point without detection or stuck in the wrong position may be deliberately run through in the trailing direction."
- id: ORS:PS.753
  kind: step
  roles: [signaller]
  parent: ORS:PS.749
  da: "Driftsopskæring kræver, at trafiklederen forinden har fået ja fra koordinationsgruppen."
  en: "The signaller needs the coordination group's permission before allowing a deliberate run-through."
- id: ORS:PS.754
  kind: step
  roles: [signaller]
  parent: ORS:PS.749
  da: "Opskæringen tillades på skriftlig ordre, som udpeger sporskiftet med nummer og kendetegn og sætter højst 25 km/t over det."
  en: "The run-through is authorised by a written order that identifies the point by number and description and sets at most 25 km/h over it."
- id: ORS:PS.755
  kind: step
  roles: [signaller]
  parent: ORS:PS.749
  da: "Efter opskæringen sætter trafiklederen fejlretning af sporskiftet i gang."
  en: "After the run-through the signaller starts the infrastructure repair procedure."
- id: ORS:PS.756
  kind: step
  roles: [signaller]
  parent: ORS:PS.749
  da: "Indtil eftersyn og klarmelding må det opskårne sporskifte kun befares medgående og i den stilling, det ligger i."
  en: "Until inspected and declared fit, the run-through point may be used only in the trailing direction and as it lies."
- id: ORS:PS.970
  kind: procedure
  title: "Indmelding af hændelse"
  da: "Sådan meldes og håndteres en hændelse, der kan bringe drift eller mennesker i fare."
  en: "How an incident that may endanger operations or people is reported and handled."
- id: ORS:PS.974
  kind: step
  roles: [all]
  parent: ORS:PS.970
  da: "Enhver, der ser en hændelse, melder den omgående til trafiklederen med navn, kontaktoplysninger, sted, art og andet af betydning."
  en: "Anyone who sees an incident reports it to the signaller at once, with name, contact details, place, type and anything else relevant."
- id: ORS:PS.975
  kind: step
  roles: [signaller]
  parent: ORS:PS.970
  da: "Enhver hændelse, trafiklederen ser, indgår i eller hører om, indberettes efter Banedanmarks proces."
  en: "Every incident the signaller sees, takes part in or hears of is reported under Banedanmark's process."
- id: ORS:PS.976
  kind: step
  roles: [signaller]
  parent: ORS:PS.970
  da: "Kan hændelsen blive værre, gør trafiklederen alt, hvad der er muligt, for at bremse udviklingen."
  en: "If the incident could get worse, the signaller does everything possible to contain it."
- id: ORS:PS.977
  kind: step
  roles: [signaller]
  parent: ORS:PS.970
  da: "Ved mulig førerfejl, påvirket fører eller defekt materiel må der først køres videre, når koordinationsgruppen har givet trafiklederen lov."
  en: "After a possible driver error, with a driver affected, or with defective stock as the cause, the signaller needs the coordination group's permission before the movement continues."
- id: ORS:PS.978
  kind: step
  roles: [signaller]
  parent: ORS:PS.970
  da: "Ved fejl eller skade på infrastrukturen venter trafiklederen med at køre igen, til D&V-koordinatoren har bekræftet, at det er sikkert."
  en: "Where infrastructure was at fault or is damaged, the signaller resumes traffic only when the maintenance coordinator confirms it is safe."
- id: ORS:PS.827
  kind: procedure
  title: "Observationer under kørslen"
  da: "Det, en S-banefører ser på banen og på andre tog, skal nå frem til trafiklederen og de øvrige førere."
  en: "What a driver notices about the line and other trains must reach the signaller and other drivers."
- id: ORS:PS.830
  kind: step
  roles: [driver]
  parent: ORS:PS.827
  da: "S-baneføreren holder hele tiden øje med banen og med de tog og køretøjer, der passerer."
  en: "The driver keeps constant watch on the infrastructure and on passing trains and vehicles."
- id: ORS:PS.831
  kind: step
  roles: [signaller]
  parent: ORS:PS.827
  da: "Trafiklederen kan bede en fører se særligt efter fejl, fx ved kørsel på sigt. Strækningens start og slut angives nøjagtigt, og der kræves tilbagemelding."
  en: "The signaller may ask a driver to look out for faults, for instance by running on sight. The area's exact start and end are given, and a report back is required."
- id: ORS:PS.832
  kind: step
  roles: [driver]
  parent: ORS:PS.827
  da: "Føreren holder det ønskede udkig på strækningen og fortæller bagefter trafiklederen, hvad der blev set."
  en: "The driver keeps the requested lookout through the area and afterwards tells the signaller what was seen."
- id: ORS:PS.833
  kind: step
  roles: [driver]
  parent: ORS:PS.827
  da: "Ved mulig fare for eget tog sætter føreren farten ned eller stopper og melder til trafiklederen."
  en: "On seeing a possible danger to their own train, the driver slows or stops and tells the signaller."
- id: ORS:PS.834
  kind: step
  roles: [driver]
  parent: ORS:PS.827
  da: "Ved mulig fare for anden trafik foretager føreren omgående nødopkald."
  en: "On seeing a possible danger to other traffic, the driver makes an emergency call at once."
- id: ORS:PS.835
  kind: step
  roles: [driver]
  parent: ORS:PS.827
  da: "Fejl, som føreren ser på banen eller på andet materiel, meldes til trafiklederen."
  en: "Faults the driver sees on the infrastructure or on other stock are reported to the signaller."
- id: ORS:PS.953
  kind: procedure
  title: "Trafiklederbeskyttet område efter anmodning af personale"
  da: "Trafiklederen beskytter et område, så personale kortvarigt kan gå i sporet. Det gælder ikke nødsituationer og infrastrukturarbejde."
  en: "The signaller protects an area so that staff can briefly go on the track. It is not for emergencies or infrastructure work."
- id: ORS:PS.956
  kind: step
  roles: [all]
  parent: ORS:PS.953
  da: "Den, der beder trafiklederen om beskyttelse, oplyser navn, om muligt telefonnummer, egen position, ønsket område og grunden."
  en: "Whoever asks the signaller for protection gives their name, a telephone number if possible, their position, the area wanted and the reason."
- id: ORS:PS.957
  kind: step
  roles: [signaller]
  parent: ORS:PS.953
  da: "Trafiklederen fastsætter områdets størrelse og husker, at personen måske ikke er stedkendt. Anmodningen kan afslås."
  en: "The signaller sizes the area, bearing in mind that the person may not know the place well. The request may be refused."
- id: ORS:PS.958
  kind: step
  roles: [signaller]
  parent: ORS:PS.953
  da: "Trafiklederen beskytter området med de midler, der findes."
  en: "The signaller protects the area with whatever means are available."
- id: ORS:PS.959
  kind: step
  roles: [signaller]
  parent: ORS:PS.953
  da: "Først når beskyttelsen er på plads, får personen områdets grænser oplyst af trafiklederen."
  en: "Once protection is in place, the signaller tells the requester the limits of the area."
- id: ORS:PS.960
  kind: step
  roles: [signaller]
  parent: ORS:PS.953
  da: "Beskyttelsen bliver stående, til den, der bad om den, selv melder den overflødig."
  en: "Protection stays until the person who asked for it confirms it is no longer needed."
- id: ORS:PS.962
  kind: procedure
  title: "Trafiklederbeskyttet område efter anmodning af beredskaberne"
  da: "Trafiklederen beskytter et område, så redningsberedskabet kan komme ud i sporet."
  en: "The signaller protects an area so that the emergency services can go on the track."
- id: ORS:PS.966
  kind: step
  roles: [signaller]
  parent: ORS:PS.962
  da: "På koordinationsgruppens anmodning beskytter trafiklederen området. Størrelsen vælges med tanke på, at beredskabet ikke har jernbaneuddannelse."
  en: "At the coordination group's request the signaller protects the area, sizing it for people with no railway training."
- id: ORS:PS.2308
  kind: step
  roles: [signaller]
  parent: ORS:PS.962
  da: "Trafiklederen bruger de midler, der findes, til at beskytte beredskabets område."
  en: "The signaller uses whatever means are available to protect the emergency services' area."
- id: ORS:PS.967
  kind: step
  roles: [signaller]
  parent: ORS:PS.962
  da: "Med beskyttelsen på plads får koordinationsgruppen områdets grænser oplyst af trafiklederen."
  en: "Once protection is in place, the signaller tells the coordination group the limits of the area."
- id: ORS:PS.968
  kind: step
  roles: [signaller]
  parent: ORS:PS.962
  da: "Beskyttelsen bliver stående, til koordinationsgruppen melder den overflødig."
  en: "Protection stays until the coordination group confirms it is no longer needed."
- id: ORS:PS.737
  kind: procedure
  title: "Håndtering af nødopkald"
  da: "Et nødopkald varsler trafiklederen og førerne i nærheden om en nødsituation og sætter indsatsen i gang."
  en: "An emergency call alerts the signaller and nearby drivers to an emergency and sets the response going."
- id: ORS:PS.741
  kind: step
  roles: [driver]
  parent: ORS:PS.737
  da: "En fører, der ser eller selv står i en nødsituation, alarmerer trafiklederen med nødopkald."
  en: "A driver who sees or is caught up in an emergency alerts the signaller by emergency call."
- id: ORS:PS.742
  kind: step
  roles: [driver]
  parent: ORS:PS.737
  da: "Førere, der hører et nødopkald, går omgående ned på 40 km/t og er klar til at stoppe, hvis det angår deres tog."
  en: "Drivers who hear an emergency call slow to 40 km/h at once and are ready to stop if it affects their train."
- id: ORS:PS.743
  kind: step
  roles: [signaller]
  parent: ORS:PS.737
  da: "Trafiklederen bedømmer, om nødopkaldet betyder fare for andre kørsler, og standser dem i så fald efter fareområdeproceduren."
  en: "The signaller judges whether the emergency endangers other traffic and, if so, stops it under the danger area procedure."
- id: ORS:PS.744
  kind: step
  roles: [signaller]
  parent: ORS:PS.737
  da: "Efter nødopkaldet går trafiklederen videre til proceduren for tilkald af beredskaberne."
  en: "After the emergency call the signaller goes on to the procedure for calling the emergency services."
- id: ORS:PS.745
  kind: step
  roles: [signaller]
  parent: ORS:PS.737
- id: ORS:PS.746
  kind: step
  roles: [signaller]
  parent: ORS:PS.737
  da: "Trafiklederen varsler de øvrige parter og følger de særlige procedurer, som områdets lokale instruktion foreskriver."
  en: "The signaller alerts the other parties and follows any special procedures in the area's local instruction."
- id: ORS:PS.699
  kind: procedure
  title: "Stop tog og ICI-køretøjer på vej ind i et fareområde"
  da: "Al kørsel i eller mod et fareområde standses for at afværge en alvorlig hændelse."
  en: "All movements in or towards a danger area are stopped to avert a serious incident."
- id: ORS:PS.704
  kind: step
  roles: [signaller]
  parent: ORS:PS.699
  da: "Overvågede tog med kørtilladelse til fareområdet stopper trafiklederen med stopordre eller manuel rutefrigivning."
  en: "The signaller stops supervised trains with authority in or into the danger area by stop order or manual route release."
- id: ORS:PS.705
  kind: step
  roles: [signaller]
  parent: ORS:PS.699
  da: "Trafiklederen sørger for, at ingen ruter stilles automatisk inden for eller ind til fareområdet."
  en: "The signaller makes sure automatic route setting is off within and into the danger area."
- id: ORS:PS.706
  kind: step
  roles: [signaller]
  parent: ORS:PS.699
  da: "Ikke-overvågede kørsler med tilladelse til fareområdet stoppes med nødopkald, og hver fører kaldes bagefter for at bekræfte standsning. Ansvarlige for parallelle baner varsles."
  en: "Unsupervised movements authorised into the danger area are stopped by emergency call, then each driver is called to confirm the stop. Those in charge of parallel railways are warned."
- id: ORS:PS.708
  kind: step
  roles: [driver]
  parent: ORS:PS.699
- id: ORS:PS.707
  kind: step
  roles: [signaller]
  parent: ORS:PS.699
  da: "Ligger der en sporspærring i fareområdet, pålægger trafiklederen dens leder at stoppe al kørsel dér."
  en: "If the danger area holds a possession, the signaller orders its manager to stop all movements there."
- id: ORS:PS.709
  kind: step
  roles: [possession-manager]
  parent: ORS:PS.699
  da: "På trafiklederens ordre stopper sporspærringslederen omgående alle bevægelser i spærringen."
  en: "On the signaller's order the possession manager stops all movements in the possession at once."
- id: ORS:PS.677
  kind: procedure
  title: "Påkørsel af objekt og/eller afsporing"
  da: "Efter påkørsel eller afsporing begrænses faren, hjælp tilkaldes, og materiel og bane efterses, før der køres igen."
  en: "After a collision with an object or a derailment, the danger is contained, help called, and stock and line inspected before traffic resumes."
- id: ORS:PS.680
  kind: step
  roles: [driver]
  parent: ORS:PS.677
  da: "Føreren bedømmer omgående, hvor alvorlig påkørslen eller afsporingen er, og om andre kørsler er truet."
  en: "The driver judges at once how serious the collision or derailment is and whether other traffic is at risk."
- id: ORS:PS.681
  kind: step
  roles: [driver]
  parent: ORS:PS.677
  da: "Ved fare for andre, eller tvivl om det, nødbremser føreren omgående, foretager nødopkald og giver trafiklederen alle oplysninger."
  en: "If others are at risk, or in doubt, the driver at once brakes in emergency, makes an emergency call and gives the signaller all the facts."
- id: ORS:PS.682
  kind: step
  roles: [railway-undertaking]
  parent: ORS:PS.677
  da: "Jernbanevirksomheden fastlægger, hvad der skal ske ved formodet personpåkørsel."
  en: "The railway undertaking lays down what happens when a person may have been struck."
  nothingToRun: organisational
- id: ORS:PS.683
  kind: step
  roles: [driver]
  parent: ORS:PS.677
  da: "Ved formodet personpåkørsel melder føreren til trafiklederen og følger sin virksomheds forskrift."
  en: "A driver who thinks a person was struck tells the signaller and follows the undertaking's procedure."
- id: ORS:PS.685
  kind: step
  roles: [signaller]
  parent: ORS:PS.677
  da: "Ved mulig personpåkørsel eller afsporing markerer trafiklederen toget fejlramt og stopper al kørsel på stedet efter fareområdeproceduren."
  en: "If a person may have been struck or the train derailed, the signaller marks it as failed and stops all movements there under the danger area procedure."
- id: ORS:PS.686
  kind: step
  roles: [driver]
  parent: ORS:PS.677
  da: "Efter standsning ser føreren, hvad der er ramt, bedømmer faren igen og melder nyt og et tidsskøn til trafiklederen. Kørtilladelsen må ventes afkortet."
  en: "Once stopped, the driver sees what was hit, reassesses the danger and gives the signaller any news and a time estimate. A shortened movement authority is to be expected."
- id: ORS:PS.687
  kind: step
  roles: [railway-undertaking]
  parent: ORS:PS.677
  da: "Jernbanevirksomheden fastlægger, hvornår en materielkyndig skal se på toget efter påkørsel, inden det kører videre."
  en: "The railway undertaking lays down when a rolling stock expert must examine a train after a collision before it goes on."
  nothingToRun: organisational
- id: ORS:PS.688
  kind: step
  roles: [driver]
  parent: ORS:PS.677
  da: "Efter meldingen til trafiklederen søger føreren at få overblik over skader på tog og bane uden at bringe nogen i fare."
  en: "After reporting to the signaller, the driver tries to establish the damage to stock and infrastructure without putting anyone at risk."
- id: ORS:PS.689
  kind: step
  roles: [driver]
  parent: ORS:PS.677
  da: "Ses ingen skade på banen, og kan toget køre normalt, må føreren bede om kørtilladelse. Efter nødbremsning kræves trafiklederens tilladelse."
  en: "With no visible infrastructure damage and the train fit to run normally, the driver may ask for a movement authority. After emergency braking, the signaller's permission is needed."
- id: ORS:PS.690
  kind: step
  roles: [driver]
  parent: ORS:PS.677
  da: "Begrænsninger på toget og synlige skader på banen meldes til trafiklederen, før føreren beder om kørtilladelse."
  en: "The driver reports train limitations and visible infrastructure damage to the signaller before asking for a movement authority."
- id: ORS:PS.691
  kind: step
  roles: [driver]
  parent: ORS:PS.677
  da: "Er toget ude af stand til at køre, melder føreren det til trafiklederen."
  en: "If the train is unable to move, the driver tells the signaller."
- id: ORS:PS.692
  kind: step
  roles: [signaller]
  parent: ORS:PS.677
  da: "Meldte skader på banen behandler trafiklederen som en infrastrukturfejl."
  en: "The signaller handles reported damage to the line as an infrastructure fault."
- id: ORS:PS.693
  kind: step
  roles: [signaller]
  parent: ORS:PS.677
  da: "Beder føreren om kørtilladelse uden meldte begrænsninger, ophæver trafiklederen markeringen som fejlramt, så tilladelsen kan sendes."
  en: "If the driver asks for a movement authority with no limitations reported, the signaller removes the failed marking so that it can be sent."
- id: ORS:PS.694
  kind: step
  roles: [signaller]
  parent: ORS:PS.677
  da: "Meldes toget køreklart med begrænsninger, overvejer trafiklederen følgerne for trafikken og ophæver markeringen som fejlramt."
  en: "If the train is reported able to run with limitations, the signaller weighs the effect on traffic and removes the failed marking."
- id: ORS:PS.695
  kind: step
  roles: [signaller]
  parent: ORS:PS.677
  da: "Kan toget ikke køre efter påkørslen, iværksætter trafiklederen hjælp til fejlramt materiel."
  en: "If the train cannot move after the collision, the signaller starts the procedure for assisting failed stock."
- id: ORS:PS.696
  kind: step
  roles: [signaller]
  parent: ORS:PS.677
  da: "Mangler trafiklederen overblik, kan førere bedes holde udkig efter proceduren for observationer under kørslen."
  en: "To learn more, the signaller may ask drivers to keep a lookout under the procedure for observations while running."
- id: ORS:PS.712
  kind: procedure
  title: "Tilkald beredskaberne"
  da: "Beredskaberne alarmeres hurtigt ved en hændelse eller nødsituation, og den videre indsats koordineres."
  en: "The emergency services are called quickly in an incident or emergency, and the response is then coordinated."
- id: ORS:PS.715
  kind: step
  roles: [signaller]
  parent: ORS:PS.712
  da: "Trafiklederen alarmerer omgående beredskaberne, når føreren beder om det, eller det i øvrigt synes nødvendigt."
  en: "The signaller calls the emergency services at once when the driver asks or it otherwise seems necessary."
- id: ORS:PS.2401
  kind: step
  roles: [signaller]
  parent: ORS:PS.712
  da: "Har ICI-køretøjet farligt gods med, oplyser trafiklederen ved alarmeringen godsets placering, RID-klasse og UN-nummer."
  en: "If the ICI vehicle carries dangerous goods, the signaller gives the rescue services their position, RID class and UN number when calling."
- id: ORS:PS.2402
  kind: step
  roles: [driver]
  parent: ORS:PS.712
  da: "Alarmerer føreren selv, er det føreren, der oplyser det farlige gods' placering, RID-klasse og UN-nummer."
  en: "A driver who calls the rescue services directly gives them the position, RID class and UN number of any dangerous goods."
- id: ORS:PS.716
  kind: step
  roles: [driver]
  parent: ORS:PS.712
  da: "Føreren giver trafiklederen besked, når beredskaberne er alarmeret af føreren selv eller, så vidt vides, af andre om bord."
  en: "The driver tells the signaller on having called the emergency services, or on learning that someone else aboard has."
- id: ORS:PS.718
  kind: step
  roles: [signaller]
  parent: ORS:PS.712
  da: "Er beredskaberne kaldt ud til et tog eller ICI-køretøj, orienterer trafiklederen koordinationsgruppen."
  en: "When the emergency services have been called to a train or ICI vehicle, the signaller informs the coordination group."
- id: ORS:PS.721
  kind: procedure
  title: "Evakuering af tog"
  da: "Et tog tømmes på sikker vis, når det er farligt at blive om bord."
  en: "A train is emptied safely when it is dangerous to stay aboard."
- id: ORS:PS.724
  kind: step
  roles: [railway-undertaking]
  parent: ORS:PS.721
  da: "Jernbanevirksomheden fastlægger for hver materieltype, hvornår og på hvilken måde der evakueres."
  en: "The railway undertaking lays down when and how each type of rolling stock is evacuated."
  nothingToRun: organisational
- id: ORS:PS.725
  kind: step
  roles: [driver]
  parent: ORS:PS.721
  da: "En fører, der vil evakuere, oplyser nøjagtig position og beder om et trafiklederbeskyttet område."
  en: "A driver who needs to evacuate gives the exact position and asks for a signaller-protected area."
- id: ORS:PS.727
  kind: step
  roles: [signaller]
  parent: ORS:PS.721
  da: "Trafiklederen markerer det tog, der skal evakueres, fejlramt og opretter beskyttet område som ved anmodning fra personale."
  en: "The signaller marks the train to be evacuated as failed and sets up a protected area as for a staff request."
- id: ORS:PS.728
  kind: step
  roles: [signaller]
  parent: ORS:PS.721
  da: "Kender trafiklederen til nedrevet køreledning nær toget, iværksættes nødkørestrømsafbrydelse."
  en: "If the signaller knows of overhead line down near the train, the emergency power isolation procedure is started."
- id: ORS:PS.730
  kind: step
  roles: [signaller]
  parent: ORS:PS.721
  da: "Trafiklederen tillader ikke evakuering, før samtlige krav i den lokale instruktion er på plads."
  en: "The signaller does not permit evacuation until every condition in the local instruction is met."
- id: ORS:PS.731
  kind: step
  roles: [signaller]
  parent: ORS:PS.721
  da: "Med området sikret kan trafiklederen tillade evakueringen og skal derefter orientere koordinationsgruppen."
  en: "With the area secured, the signaller may permit the evacuation and must then inform the coordination group."
- id: ORS:PS.732
  kind: step
  roles: [driver]
  parent: ORS:PS.721
  da: "Efter tilladelsen evakuerer føreren toget efter virksomhedens forskrift og den lokale instruktion."
  en: "Once permitted, the driver evacuates the train by the undertaking's procedure and the local instruction."
- id: ORS:PS.733
  kind: step
  roles: [driver]
  parent: ORS:PS.721
  da: "Føreren melder til trafiklederen, når toget er tømt, og ingen længere er i sporet."
  en: "The driver tells the signaller when the evacuation is over and nobody is left on the track."
- id: ORS:PS.734
  kind: step
  roles: [signaller]
  parent: ORS:PS.721
  da: "Efter melding om endt evakuering og frit spor kan trafiklederen ophæve markeringen som fejlramt og orientere koordinationsgruppen."
  en: "Told that the evacuation is over and the track clear, the signaller may remove the failed marking and inform the coordination group."
- id: ORS:PS.1571
  kind: procedure
  title: "Aktivering af en midlertidig hastighedsnedsættelse"
  da: "En planlagt hastighedsnedsættelse sættes i kraft, så systemet håndhæver den for overvågede tog og viser den til brug for ikke-overvågede kørsler."
  en: "A planned speed restriction is put into force, so that the system enforces it for supervised trains and displays it for briefing unsupervised movements."
- id: ORS:PS.1574
  kind: step
  roles: [technician]
  parent: ORS:PS.1571
  da: "Teknikeren beder trafiklederen aktivere nedsættelsen og oplyser dens id, sted og hastighed."
  en: "The technician asks the signaller to activate the restriction, giving its id, location and speed."
- id: ORS:PS.1575
  kind: step
  roles: [signaller]
  parent: ORS:PS.1571
  da: "Før aktivering skal sted og hastighed svare til signalsystemets, og alle tog i området stå stille. Ved uoverensstemmelse afslår trafiklederen og orienterer D&V-koordinatoren."
  en: "Before activation, location and speed must match the signalling system and all trains in the area be stationary. On a mismatch the signaller refuses and informs the maintenance coordinator."
- id: ORS:PS.1577
  kind: step
  roles: [signaller]
  parent: ORS:PS.1571
  da: "Trafiklederen melder først nedsættelsen aktiv til teknikeren, når skærmen viser den rigtigt. Systemet logger den selv."
  en: "The signaller tells the technician the restriction is active only once the screen shows it correctly. The system logs it automatically."
- id: ORS:PS.365
  kind: procedure
  title: "Implementering af en uventet hastighedsnedsættelse"
  da: "En uventet hastighedsnedsættelse, der er meldt til D&V-koordinatoren, lægges i signalsystemet, så togene overvåges efter den."
  en: "An unexpected speed restriction reported to the maintenance coordinator is entered in the signalling system so that trains are supervised to it."
- id: ORS:PS.368
  kind: step
  roles: [maintenance-coordinator]
  parent: ORS:PS.365
  da: "D&V-koordinatoren afklarer årsag og udstrækning, fastsætter hastigheden og orienterer trafiklederen."
  en: "The maintenance coordinator establishes the cause and extent, sets the speed and informs the signaller."
- id: ORS:PS.369
  kind: step
  roles: [maintenance-coordinator]
  parent: ORS:PS.365
  da: "D&V-koordinatoren bruger en relevant teknikers hastighed og sted; melder andre, gælder 10 km/t og 200 m ekstra til hver side. Årsagen skrives som DMI-tekst, og trafiklederen får detaljerne."
  en: "The maintenance coordinator uses a relevant technician's speed and location; for anyone else's report, 10 km/h with 200 m added each side. A DMI text gives the reason, and the signaller gets the details."
- id: ORS:PS.371
  kind: step
  roles: [signaller]
  parent: ORS:PS.365
  da: "Trafiklederen godkender kun, når hastighed og sted er oprettet, og alle tog i området står stille. Afviger oprettelsen fra meldingen, afvises den med besked til D&V-koordinatoren."
  en: "The signaller approves only with speed and location entered and all trains in the area stationary. If the entry differs from the report, it is rejected and the maintenance coordinator told."
- id: ORS:PS.2462
  kind: step
  roles: [signaller]
  parent: ORS:PS.365
  da: "Kom meldingen fra en tekniker, får denne først besked om aktiveringen, når trafiklederen har set nedsættelsen på skærmen."
  en: "A technician who made the report is told the restriction is active only after the signaller has seen it on the screen."
- id: ORS:PS.373
  kind: step
  roles: [maintenance-coordinator]
  parent: ORS:PS.365
  da: "Med nedsættelsen i systemet sætter D&V-koordinatoren fejlretningen i gang."
  en: "With the restriction in the system, the maintenance coordinator starts the infrastructure repair procedure."
- id: ORS:PS.2233
  kind: procedure
  title: "Markering af hastighedsnedsættelse ved brug af mærke for hastighedsnedsættelse"
  da: "En nedsættelse til under 70 km/t skiltes ved de afsnitsmærker, der omgiver stedet."
  en: "A restriction to below 70 km/h is signed at the markers that bound the area."
- id: ORS:PS.2236
  kind: step
  roles: [maintenance-coordinator]
  parent: ORS:PS.2233
  da: "D&V-koordinatoren afgør, hvilke af afsnittets grænsemærker der skal have hastighedsmærke, og om eksisterende skilte skal skiftes eller ned."
  en: "The maintenance coordinator decides which of the section's bounding markers need speed restriction boards, and whether existing boards must be changed or removed."
- id: ORS:PS.2237
  kind: step
  roles: [maintenance-coordinator]
  parent: ORS:PS.2233
  da: "D&V-koordinatoren laver en detaljeret skilteplan, sørger for, at trafiklederen får den, og tilkalder en tekniker til arbejdet."
  en: "The maintenance coordinator draws up a detailed plan for the boards, sees that the signaller gets it and has a technician called to carry it out."
- id: ORS:PS.2239
  kind: step
  roles: [technician]
  parent: ORS:PS.2233
  da: "Teknikeren melder til trafiklederen, når alle planens mærker er sat op eller taget ned."
  en: "The technician tells the signaller when every board in the plan has been put up or taken down."
- id: ORS:PS.2273
  kind: procedure
  title: "Fjernelse af hastighedsnedsættelse"
  da: "En hastighedsnedsættelse, der er udløbet, slettes eller afløses af en anden."
  en: "A speed restriction that no longer applies is removed or replaced by another."
- id: ORS:PS.2276
  kind: step
  roles: [technician]
  parent: ORS:PS.2273
  da: "Teknikeren beder D&V-koordinatoren fjerne nedsættelsen og oplyser dens id, sted og hastighed."
  en: "The technician asks the maintenance coordinator to remove the restriction, giving its id, location and speed."
- id: ORS:PS.2277
  kind: step
  roles: [maintenance-coordinator]
  parent: ORS:PS.2273
  da: "Før fjernelsen sammenholder D&V-koordinatoren det meldte sted og hastigheden med signalsystemet."
  en: "Before removal, the maintenance coordinator checks the stated location and speed against the signalling system."
- id: ORS:PS.2278
  kind: step
  roles: [maintenance-coordinator]
  parent: ORS:PS.2273
  da: "D&V-koordinatoren ser efter, om andre nedsættelser fortsat gælder."
  en: "The maintenance coordinator checks whether other restrictions still apply."
- id: ORS:PS.2279
  kind: step
  roles: [maintenance-coordinator]
  parent: ORS:PS.2273
  da: "Er nedsættelsen til under 70 km/t, sætter D&V-koordinatoren også nedtagning eller ændring af mærkerne i gang."
  en: "For a restriction to below 70 km/h, the maintenance coordinator also starts the procedure for removing or changing its boards."
- id: ORS:PS.2281
  kind: step
  roles: [maintenance-coordinator]
  parent: ORS:PS.2273
  da: "Gælder andre nedsættelser fortsat, retter D&V-koordinatoren signalsystemet til efter dem."
  en: "If other restrictions still apply, the maintenance coordinator updates the signalling system to match."
- id: ORS:PS.2282
  kind: step
  roles: [maintenance-coordinator]
  parent: ORS:PS.2273
  da: "Gælder ingen nedsættelse længere, sletter D&V-koordinatoren den i signalsystemet."
  en: "If no restriction applies any more, the maintenance coordinator deletes it from the signalling system."
- id: ORS:PS.2285
  kind: procedure
  title: "Fjernelse eller ændring af mærke for hastighedsnedsættelse"
  da: "Når en nedsættelse til under 70 km/t ophører, tages mærkerne ned eller rettes til den hastighed, der nu gælder."
  en: "When a restriction to below 70 km/h ends, its boards are taken down or changed to the speed that now applies."
- id: ORS:PS.2288
  kind: step
  roles: [maintenance-coordinator]
  parent: ORS:PS.2285
  da: "På trafiklederens besked om, at en nedsættelse under 70 km/t kan fjernes, udpeger D&V-koordinatoren ud fra planen de mærker, der skal ned eller skiftes."
  en: "Told by the signaller that a restriction below 70 km/h can go, the maintenance coordinator uses the plan to pick the boards to remove or change."
- id: ORS:PS.2289
  kind: step
  roles: [maintenance-coordinator]
  parent: ORS:PS.2285
  da: "D&V-koordinatoren får en tekniker ud til at nedtage eller skifte mærkerne."
  en: "The maintenance coordinator has a technician called to take down or change the boards."
- id: ORS:PS.2291
  kind: step
  roles: [technician]
  parent: ORS:PS.2285
  da: "Teknikeren melder til trafiklederen, når alle planens mærker er taget ned eller skiftet."
  en: "The technician tells the signaller when every board in the plan has been taken down or changed."
- id: ORS:PS.848
  kind: procedure
  title: "Underretning af S-banefører om en uventet hastighedsnedsættelse"
  da: "Opstår en uventet nedsættelse under 40 km/t, standses kørsler på skriftlig ordre og får en ny ordre."
  en: "When an unexpected restriction below 40 km/h arises, movements on a written order are stopped and given a new one."
- id: ORS:PS.851
  kind: step
  roles: [driver]
  parent: ORS:PS.848
  da: "Føreren melder til trafiklederen, så snart standsningen er sket."
  en: "The driver reports to the signaller once at a stand."
- id: ORS:PS.852
  kind: step
  roles: [signaller]
  parent: ORS:PS.848
  da: "Efter melding om standsning erstatter trafiklederen den hidtidige ordre med en ny Skriftlig ordre - Fortsæt, hvor nedsættelsen står."
  en: "Once the stop is reported, the signaller replaces the current order with a new written order Proceed that includes the restriction."
- id: ORS:PS.624
  kind: procedure
  title: "Aktivering af vindrelateret hastighedsnedsættelse"
  da: "Blæser det over den øvre grænse, sættes en hastighedsnedsættelse for vind i kraft i signalsystemet."
  en: "When the wind exceeds the upper limit, a wind speed restriction is put into force in the signalling system."
- id: ORS:PS.2399
  kind: step
  roles: [maintenance-coordinator]
  parent: ORS:PS.624
  da: "Ved vindalarm fortæller D&V-koordinatoren trafiklederen, at strækningens foruddefinerede nedsættelse skal aktiveres."
  en: "On a wind alarm, the maintenance coordinator tells the signaller that the predefined restriction for that part of the line is needed."
- id: ORS:PS.629
  kind: step
  roles: [signaller]
  parent: ORS:PS.624
  da: "Trafiklederen får alle tog til at holde eller køre langsommere end nedsættelsen, til den er aktiv, bekræfter det over for D&V-koordinatoren og orienterer koordinationsgruppen."
  en: "The signaller has all trains stop or run below the restricted speed until it is active, confirms this to the maintenance coordinator and informs the coordination group."
- id: ORS:PS.2403
  kind: step
  roles: [maintenance-coordinator]
  parent: ORS:PS.624
  da: "Nedsættelsen må først aktiveres, når trafiklederen har bekræftet, at hvert tog står stille eller kører under den nye hastighed."
  en: "The restriction may be activated only once the signaller confirms that every train is stationary or below the new speed."
- id: ORS:PS.632
  kind: procedure
  title: "Deaktivering af vindrelateret hastighedsnedsættelse"
  da: "Hastighedsnedsættelsen for vind ophæves, når blæsten har lagt sig til under grænsen."
  en: "The wind speed restriction is lifted once the wind has dropped below the limit."
- id: ORS:PS.635
  kind: step
  roles: [maintenance-coordinator]
  parent: ORS:PS.632
  da: "Er vinden under grænsen, kan D&V-koordinatoren ophæve nedsættelsen og giver bagefter trafiklederen besked."
  en: "With the wind below the limit, the maintenance coordinator may lift the restriction, and then tells the signaller."
- id: ORS:PS.636
  kind: step
  roles: [signaller]
  parent: ORS:PS.632
  da: "Trafiklederen orienterer koordinationsgruppen om, at vindnedsættelsen er ophævet."
  en: "The signaller informs the coordination group that the wind restriction has been lifted."
- id: ORS:PS.251
  kind: procedure
  title: "Anmod om kørestrømsafbrydelse"
  da: "Koblingslederen beder om at afbryde kørestrømmen, og trafiklederen tager først stilling til følgerne for driften."
  en: "The power controller asks to switch off traction power, and the signaller first considers the effect on operations."
- id: ORS:PS.255
  kind: step
  roles: [power-controller]
  parent: ORS:PS.251
  da: "Koblingslederen beder trafiklederen om lov at afbryde og oplyser meddelelsens nummer, de berørte segmenter eller begge dele."
  en: "The power controller asks the signaller's permission to switch off, giving the notice number, the power segments affected, or both."
- id: ORS:PS.256
  kind: step
  roles: [signaller]
  parent: ORS:PS.251
  da: "Trafiklederen overvejer følgerne for driften og går ved et ja videre til etablering af afbrydelsen."
  en: "The signaller weighs the effect on operations and, if agreeing, goes on to establish the power isolation."
- id: ORS:PS.260
  kind: step
  roles: [signaller]
  parent: ORS:PS.251
  da: "Et afslag meddeler trafiklederen til koblingslederen."
  en: "The signaller tells the power controller of a refusal."
- id: ORS:PS.263
  kind: procedure
  title: "Etabler kørestrømsafbrydelse"
  da: "Den ønskede kørestrømsafbrydelse gennemføres og beskyttes i signalsystemet."
  en: "The requested power isolation is carried out and protected in the signalling system."
- id: ORS:PS.2310
  kind: step
  roles: [signaller]
  parent: ORS:PS.263
  da: "Ved en ikke-planlagt afbrydelse kommer oplysningerne fra koblingslederen, og trafiklederen får dem ført ind i signalsystemet."
  en: "For an unplanned isolation the details come from the power controller, and the signaller has them entered in the signalling system."
- id: ORS:PS.269
  kind: step
  roles: [signaller]
  parent: ORS:PS.263
  da: "Trafiklederen beder jernbanevirksomheden få de berørte tog rigget ned med alle strømaftagere nede."
  en: "The signaller asks the railway undertaking to have the affected trains shut down with every pantograph lowered."
- id: ORS:PS.270
  kind: step
  roles: [railway-undertaking]
  parent: ORS:PS.263
  da: "På anmodning får jernbanevirksomheden strømaftagerne sænket og melder tilbage, når alle er nede."
  en: "On request the railway undertaking has the pantographs lowered and reports back when all are down."
- id: ORS:PS.2439
  kind: step
  roles: [signaller]
  parent: ORS:PS.263
  da: "Udkobling må først tillades, når tog i og mod området står stille, virksomheden har meldt alle strømaftagere nede, og området er spærret mod el-tog."
  en: "Switching off may be permitted only when trains in or approaching the area are stationary, the undertaking confirms all pantographs down, and the area is blocked against electric trains."
- id: ORS:PS.274
  kind: step
  roles: [power-controller]
  parent: ORS:PS.263
  da: "Med trafiklederens tilladelse kan koblingslederen afbryde de segmenter, der er planlagt eller aftalt."
  en: "With the signaller's permission, the power controller may switch off the segments specified or agreed."
- id: ORS:PS.284
  kind: procedure
  title: "Ophæv kørestrømsafbrydelse"
  da: "Efter endt arbejde sættes der sikkert strøm på de afbrudte segmenter igen."
  en: "When the work is over, power is safely restored to the isolated segments."
- id: ORS:PS.288
  kind: step
  roles: [power-controller]
  parent: ORS:PS.284
  da: "Er arbejdet slut og anlægget driftssikkert, kan koblingslederen sætte strøm på og melder det derefter til trafiklederen."
  en: "With the work finished and the infrastructure safe for use, the power controller may restore power, and then tells the signaller."
- id: ORS:PS.290
  kind: step
  roles: [signaller]
  parent: ORS:PS.284
  da: "Når strømmen er meldt tilbage, fjerner trafiklederen den tekniske beskyttelse og fortæller så jernbanevirksomheden, at afbrydelsen er slut, og strømaftagerne må hæves."
  en: "Told that power is back, the signaller removes the technical protection, then tells the railway undertaking that the isolation is over and pantographs may be raised."
- id: ORS:PS.292
  kind: step
  roles: [signaller]
  parent: ORS:PS.284
  da: "Efter ophævelsen kan trafiklederen lade trafikken køre normalt igen."
  en: "With the isolation lifted, the signaller may resume normal working."
- id: ORS:PS.295
  kind: procedure
  title: "Nødkørestrømsafbrydelse"
  da: "Kørestrømmen afbrydes øjeblikkeligt for at afværge skade, når overvågningssystemet eller en person opdager behovet."
  en: "Traction power is cut at once to prevent harm when the monitoring system or a person spots the need."
- id: ORS:PS.298
  kind: step
  roles: [power-controller]
  parent: ORS:PS.295
  da: "Ved en detekteret fejl kontrollerer koblingslederen, at systemet selv har afbrudt de ramte segmenter, og melder til trafiklederen."
  en: "For a detected fault, the power controller checks that the system has cut the affected segments by itself, and tells the signaller."
- id: ORS:PS.299
  kind: step
  roles: [power-controller]
  parent: ORS:PS.295
  da: "Melder en person fejlen, afgør koblingslederen behovet, afbryder om nødvendigt og oplyser de strømløse segmenter til trafiklederen."
  en: "For a fault reported by a person, the power controller judges the need, cuts power if necessary and tells the signaller which segments are off."
- id: ORS:PS.301
  kind: step
  roles: [signaller]
  parent: ORS:PS.295
  da: "Trafiklederen stopper al kørsel på stedet efter fareområdeproceduren, får førerne til at sænke alle strømaftagere og logger nødafbrydelsen."
  en: "The signaller stops all movements there under the danger area procedure, has drivers lower every pantograph and logs the emergency isolation."
- id: ORS:PS.304
  kind: procedure
  title: "Nødkørestrømsafbrydelse anmodet af beredskaberne"
  da: "Beredskaberne får via koordinationsgruppen kørestrømmen nødafbrudt, så de kan arbejde sikkert."
  en: "The emergency services, through the coordination group, have traction power cut so that they can work safely."
- id: ORS:PS.308
  kind: step
  roles: [signaller]
  parent: ORS:PS.304
  da: "Trafiklederen får trafikken ud eller standset, lukker området som beskyttet område for beredskaberne og beder så koblingslederen nødafbryde."
  en: "The signaller clears or stops traffic, closes the area as a protected area for the emergency services, then asks the power controller for an emergency isolation."
- id: ORS:PS.309
  kind: step
  roles: [power-controller]
  parent: ORS:PS.304
  da: "Koblingslederen afbryder området på trafiklederens anmodning og melder tilbage, når det er gjort."
  en: "The power controller switches off the area at the signaller's request and confirms when it is done."
- id: ORS:PS.310
  kind: step
  roles: [signaller]
  parent: ORS:PS.304
  da: "Efter koblingslederens bekræftelse melder trafiklederen gennem koordinationsgruppen til beredskaberne, at trafikken står stille, og strømmen er nødafbrudt."
  en: "After the power controller confirms, the signaller tells the emergency services, through the coordination group, that traffic is stopped and power cut."
- id: ORS:PS.314
  kind: procedure
  title: "Ophæv nødkørestrømsafbrydelse"
  da: "En nødkørestrømsafbrydelse bringes sikkert til ophør, efter at holdlederen er nået frem."
  en: "An emergency power isolation is safely ended after the team leader has reached the site."
- id: ORS:PS.319
  kind: step
  roles: [power-controller]
  parent: ORS:PS.314
  da: "Har beredskaberne bedt om afbrydelsen, må koblingslederen kun ophæve den med koordinationsgruppens bekræftelse."
  en: "If the emergency services asked for the isolation, the power controller may lift it only with the coordination group's confirmation."
- id: ORS:PS.320
  kind: step
  roles: [power-controller]
  parent: ORS:PS.314
  da: "Er nødafbrydelsen blevet overflødig, ophæver koblingslederen den som en almindelig kørestrømsafbrydelse."
  en: "When the emergency isolation is no longer needed, the power controller lifts it like an ordinary one."
- id: ORS:PS.132
  kind: procedure
  title: "Planlægge en fejlretningssporspærring"
  da: "En fejlretning aftalt med D&V-koordinatoren får sin sporspærring oprettet i signalsystemet med et id."
  en: "A repair agreed with the maintenance coordinator has its possession planned in the signalling system and given an id."
- id: ORS:PS.2467
  kind: step
  roles: [possession-manager]
  parent: ORS:PS.132
  da: "Sporspærringslederen beder trafiklederen planlægge spærringen og oplyser nøjagtigt fejlsted, afgrænsende afsnitsmærker eller sporstoppere og ventet varighed."
  en: "The possession manager asks the signaller to plan the possession, giving the exact repair site, the bounding markers or buffer stops and the expected duration."
- id: ORS:PS.2468
  kind: step
  roles: [signaller]
  parent: ORS:PS.132
  da: "Trafiklederen opretter spærringen i systemet og oplyser dens id til sporspærringslederen. Lader det sig ikke gøre, gives et begrundet afslag."
  en: "The signaller plans the possession in the system and gives its id to the possession manager. If that cannot be done, the request is refused with the reason."
- id: ORS:PS.2469
  kind: step
  roles: [possession-manager]
  parent: ORS:PS.132
  da: "Med id'et i hånden går sporspærringslederen videre til at anmode om spærringen."
  en: "With the id in hand, the possession manager goes on to request the possession."
- id: ORS:PS.2500
  kind: procedure
  title: "Anmode om en sporspærring"
  da: "En planlagt sporspærring frigives til den håndholdte terminal, og lederens kontaktoplysninger knyttes til den."
  en: "A planned possession is made available on the handheld terminal, and its manager's contact details are tied to it."
- id: ORS:PS.2504
  kind: step
  roles: [possession-manager]
  parent: ORS:PS.2500
  da: "Sporspærringslederen beder om adgang til spærringen og oplyser dens id samt eget navn og telefonnummer."
  en: "The possession manager asks for the possession to be made available, giving its id and their own name and telephone number."
- id: ORS:PS.2505
  kind: step
  roles: [signaller]
  parent: ORS:PS.2500
  da: "Trafiklederen tager stilling. Ved ja logges lederens navn og telefonnummer med spærringens id; et nej begrundes."
  en: "The signaller decides. On approval the manager's name and telephone number are logged with the possession id; a refusal comes with the reason."
- id: ORS:PS.2506
  kind: step
  roles: [possession-manager]
  parent: ORS:PS.2500
  da: "Ønskes ekstra teknisk beskyttelse, udpeger sporspærringslederen entydigt hvert sporskifte og hver afløbssko, der skal låses, og i hvilken stilling."
  en: "For extra technical protection, the possession manager tells the signaller exactly which points and derailers to lock, and in which position."
- id: ORS:PS.2507
  kind: step
  roles: [signaller]
  parent: ORS:PS.2500
  da: "Trafiklederen tager stilling til den ekstra beskyttelse, aftaler den med sporspærringslederen og føjer det aftalte til spærringen."
  en: "The signaller considers the extra protection, agrees it with the possession manager and adds what was agreed to the possession."
- id: ORS:PS.2508
  kind: step
  roles: [signaller]
  parent: ORS:PS.2500
  da: "Er der nedsættelser til under 25 km/t i spærringen, oplyser trafiklederen sporafsnit og hastighed til sporspærringslederen."
  en: "If the possession holds restrictions below 25 km/h, the signaller gives its manager the track sections and speeds."
- id: ORS:PS.2509
  kind: step
  roles: [signaller]
  parent: ORS:PS.2500
  da: "Til sidst gør trafiklederen spærringen tilgængelig via signalsystemet."
  en: "Finally the signaller makes the possession available through the signalling system."
- id: ORS:PS.2512
  kind: procedure
  title: "Etablere en sporspærring med håndholdt terminal"
  da: "Sporspærringslederen er på stedet og etablerer den tilgængelige spærring fra sin håndholdte terminal."
  en: "The possession manager is on site and establishes the available possession from the handheld terminal."
- id: ORS:PS.2516
  kind: step
  roles: [possession-manager]
  parent: ORS:PS.2512
  da: "Sporspærringslederen ser efter, om den ekstra tekniske beskyttelse svarer til aftalen."
  en: "The possession manager checks that any extra technical protection matches what was agreed."
- id: ORS:PS.2519
  kind: step
  roles: [possession-manager]
  parent: ORS:PS.2512
  da: "Stemmer beskyttelsen, begynder sporspærringslederen etableringen efter terminalens anvisninger. Ellers bedes trafiklederen rette fejlene."
  en: "If the protection is right, the possession manager begins establishing as the terminal directs. Otherwise the signaller is asked to correct it."
- id: ORS:PS.2517
  kind: step
  roles: [signaller]
  parent: ORS:PS.2512
  da: "Trafiklederen godkender etableringen, hvis den kan ske efter planen, eller giver et begrundet afslag."
  en: "The signaller approves establishment if it can go ahead as planned, or refuses and gives the reason."
- id: ORS:PS.2518
  kind: step
  roles: [possession-manager]
  parent: ORS:PS.2512
  da: "Efter godkendelsen gør sporspærringslederen sig bekendt med spærringens grænser på terminalen."
  en: "After approval, the possession manager studies the possession's limits on the terminal."
- id: ORS:PS.2520
  kind: step
  roles: [possession-manager]
  parent: ORS:PS.2512
  da: "Viser terminalen spærringen etableret, skriver sporspærringslederen klokkeslættet i logbogen og afmærker så arbejdsstedet."
  en: "When the terminal shows the possession established, its manager writes the time in the logbook and then marks the worksite."
- id: ORS:PS.166
  kind: procedure
  title: "Etablere en sporspærring uden håndholdt terminal"
  da: "Uden håndholdt terminal etablerer sporspærringslederen på stedet den tilgængelige spærring mundtligt med trafiklederen."
  en: "With no handheld terminal, the possession manager on site establishes the available possession verbally with the signaller."
- id: ORS:PS.2485
  kind: step
  roles: [possession-manager]
  parent: ORS:PS.166
  da: "Sporspærringslederen beder om etablering og oplyser spærringens id og grænser, samt hvorfor terminalen ikke kan bruges."
  en: "The possession manager asks for establishment, giving the possession's id and limits and why the terminal cannot be used."
- id: ORS:PS.2486
  kind: step
  roles: [signaller]
  parent: ORS:PS.166
  da: "Kan spærringen oprettes efter planen, godkender trafiklederen og aktiverer den i signalsystemet. Et afslag begrundes."
  en: "If the possession can go ahead as planned, the signaller approves and activates it in the signalling system. A refusal comes with the reason."
- id: ORS:PS.2487
  kind: step
  roles: [possession-manager]
  parent: ORS:PS.166
  da: "Efter godkendelsen nævner sporspærringslederen entydigt spærringens grænsemærker eller sporstoppere, og hvilken af spærringens mærker eller sporstoppere vedkommende står ved."
  en: "After approval, the possession manager names the bounding markers or buffer stops exactly, and the one belonging to the possession at which they are standing."
- id: ORS:PS.2488
  kind: step
  roles: [signaller]
  parent: ORS:PS.166
  da: "Med spærringen aktiv og lederens placering bekræftet giver trafiklederen den faste sikkerhedsmelding \"Der er etableret en sporspærring …\" med grænser, sporforløb og klokkeslæt."
  en: "With the possession active and the manager's position confirmed, the signaller gives the set safety message \"Der er etableret en sporspærring …\" with limits, path and time."
- id: ORS:PS.2489
  kind: step
  roles: [possession-manager]
  parent: ORS:PS.166
  da: "Efter trafiklederens bekræftelse skriver sporspærringslederen klokkeslættet i logbogen og afmærker så arbejdsstedet."
  en: "After the signaller confirms, the possession manager writes the time in the logbook and then marks the worksite."
- id: ORS:PS.186
  kind: procedure
  title: "Overdrage ansvaret for en sporspærring"
  da: "En ny sporspærringsleder overtager spærringen efter at være sat fuldt ind i den af forgængeren."
  en: "A new possession manager takes over the possession after a full briefing from the outgoing one."
- id: ORS:PS.2482
  kind: step
  roles: [possession-manager]
  parent: ORS:PS.186
  da: "Begge ledere overdrager via terminalen eller aftaler, hvis det ikke kan lade sig gøre, et tidspunkt. Begge skriver altid tidspunktet i logbogen."
  en: "Both managers hand over by terminal or, failing that, agree a time. Either way both write the time in their logbooks."
- id: ORS:PS.2483
  kind: step
  roles: [possession-manager]
  parent: ORS:PS.186
  da: "Den nye leder melder skiftet til trafiklederen med spærringens id, eget navn og telefonnummer, tidspunktet, og om terminal blev brugt."
  en: "The new manager reports the handover to the signaller with the possession id, their name and telephone number, the time and whether a terminal was used."
- id: ORS:PS.2484
  kind: step
  roles: [signaller]
  parent: ORS:PS.186
  da: "Trafiklederen logger, hvornår skiftet skete, og den nye leders navn og telefonnummer."
  en: "The signaller logs the time of handover and the new manager's name and telephone number."
- id: ORS:PS.2421
  kind: procedure
  title: "Opdele en sporspærring"
  da: "En sporspærring deles i to efter aftale med trafiklederen, så den ene del kan ophæves. Det kræver håndholdt terminal."
  en: "By agreement with the signaller a possession is split in two so that one part can be given up. A handheld terminal is required."
- id: ORS:PS.2478
  kind: step
  roles: [possession-manager]
  parent: ORS:PS.2421
  da: "Sporspærringslederen sikkerhedsplanlægger den del, der bliver tilbage, og skriver det i logbogen. Derefter instrueres personalet, og afmærkningen tilpasses."
  en: "The possession manager plans safety for the part that remains and records it in the logbook, then briefs the staff and adjusts the worksite marking."
- id: ORS:PS.2479
  kind: step
  roles: [possession-manager]
  parent: ORS:PS.2421
  da: "Når alt er klar, sender sporspærringslederen ønsket om opdeling til trafiklederen fra terminalen."
  en: "When all is ready, the possession manager sends the signaller the request to split from the terminal."
- id: ORS:PS.2480
  kind: step
  roles: [signaller]
  parent: ORS:PS.2421
  da: "Trafiklederen sammenholder opdelingen med aftalen og godkender eller giver et begrundet afslag."
  en: "The signaller checks the split against the agreement and approves, or refuses and gives the reason."
- id: ORS:PS.2481
  kind: step
  roles: [possession-manager]
  parent: ORS:PS.2421
  da: "Efter godkendelsen skriver sporspærringslederen klokkeslættet i logbogen og ophæver den overflødige del med terminalen."
  en: "After approval, the possession manager writes the time in the logbook and gives up the unneeded part by terminal."
- id: ORS:PS.209
  kind: procedure
  title: "Ophæve en sporspærring med håndholdt terminal"
  da: "Sporet gives tilbage til trafiklederen via terminalen, efter at restriktioner og parkeret materiel er meldt."
  en: "The track is handed back to the signaller by terminal, after any restrictions and parked stock have been reported."
- id: ORS:PS.2475
  kind: step
  roles: [possession-manager]
  parent: ORS:PS.209
  da: "Sporspærringslederen sender ønsket om ophævelse til trafiklederen fra terminalen."
  en: "The possession manager sends the signaller the request to end the possession from the terminal."
- id: ORS:PS.2476
  kind: step
  roles: [signaller]
  parent: ORS:PS.209
  da: "Trafiklederen tager stilling til ophævelsen og godkender eller giver et begrundet afslag."
  en: "The signaller considers whether the possession can end and approves, or refuses and gives the reason."
- id: ORS:PS.2477
  kind: step
  roles: [possession-manager]
  parent: ORS:PS.209
  da: "Efter godkendelsen følger sporspærringslederen terminalens anvisninger og skriver klokkeslættet i logbogen, når den viser spærringen ophævet."
  en: "After approval, the possession manager follows the terminal's prompts and writes the time in the logbook when it shows the possession ended."
- id: ORS:PS.225
  kind: procedure
  title: "Ophæve en sporspærring uden håndholdt terminal"
  da: "Uden terminal gives sporet mundtligt tilbage til trafiklederen, efter at restriktioner og parkeret materiel er meldt."
  en: "With no terminal, the track is handed back to the signaller verbally, after any restrictions and parked stock have been reported."
- id: ORS:PS.2470
  kind: step
  roles: [possession-manager]
  parent: ORS:PS.225
  da: "Sporspærringslederen beder om ophævelse og oplyser navn, telefonnummer, spærringens id og grænser, samt hvorfor terminalen ikke kan bruges."
  en: "The possession manager asks to end the possession, giving name, telephone number, its id and limits, and why the terminal cannot be used."
- id: ORS:PS.2471
  kind: step
  roles: [signaller]
  parent: ORS:PS.225
  da: "Trafiklederen efterprøver oplysningerne og godkender ophævelsen eller giver et begrundet afslag."
  en: "The signaller verifies the details and approves the ending, or refuses and gives the reason."
- id: ORS:PS.2472
  kind: step
  roles: [possession-manager]
  parent: ORS:PS.225
  da: "Efter godkendelsen ophæver sporspærringslederen med den faste sikkerhedsmelding, der nævner id, grænser og sporforløb og slutter \"Området er sikkert til brug i drift.\""
  en: "After approval, the possession manager ends it with the set safety message giving id, limits and path and closing \"Området er sikkert til brug i drift.\""
- id: ORS:PS.2473
  kind: step
  roles: [signaller]
  parent: ORS:PS.225
  da: "Trafiklederen giver først sporspærringslederen klokkeslættet og fjerner så spærringen i signalsystemet."
  en: "The signaller first gives the possession manager the time, then ends the possession in the signalling system."
- id: ORS:PS.2474
  kind: step
  roles: [possession-manager]
  parent: ORS:PS.225
  da: "Efter trafiklederens bekræftelse skriver sporspærringslederen ophævelsens klokkeslæt i logbogen."
  en: "After the signaller confirms, the possession manager writes the time of ending in the logbook."
- id: ORS:PS.943
  kind: procedure
  title: "Overlevering mellem trafikledere"
  da: "Ved vagtskifte går ansvaret for området og al viden af betydning videre til den nye trafikleder."
  en: "At a change of shift, responsibility for the area and all relevant knowledge pass to the incoming signaller."
- id: ORS:PS.947
  kind: step
  roles: [signaller]
  parent: ORS:PS.943
  da: "Afløseren læser det relevante i loggen, kvitterer for det og spørger forgængeren om det, der ikke står der."
  en: "The incoming signaller reads the relevant log entries, signs for them and asks the outgoing signaller for whatever is not logged."
- id: ORS:PS.949
  kind: step
  roles: [signaller]
  parent: ORS:PS.943
  da: "Den afgående trafikleder sørger for, at afløseren får alt af betydning at vide om driften."
  en: "The outgoing signaller makes sure the relief learns everything that matters about operations."
- id: ORS:PS.950
  kind: step
  roles: [signaller]
  parent: ORS:PS.943
  da: "Ansvaret skifter først, når afløseren har kvitteret for overtagelsen."
  en: "Responsibility passes only when the incoming signaller has signed for it."
- id: ORS:PS.123
  kind: procedure
  title: "Sporspærringer og midlertidige hastighedsnedsættelser"
  da: "Planlagte sporspærringer og midlertidige nedsættelser oplyses fra signalsystemet, så alle har samme oplysninger."
  en: "Details of planned possessions and temporary speed restrictions come from the signalling system, so that everyone has the same information."
- id: ORS:PS.128
  kind: step
  roles: [maintenance-coordinator]
  parent: ORS:PS.123
  da: "D&V-koordinatoren gennemgår hver planlagt spærring og midlertidig nedsættelse og noterer sin konklusion."
  en: "The maintenance coordinator assesses each planned possession and temporary speed restriction and records the outcome."
- id: ORS:PS.129
  kind: step
  roles: [maintenance-coordinator]
  parent: ORS:PS.123
  da: "Spærringer og nedsættelser, der kan skabe fare eller genere togtrafikken, skal D&V-koordinatoren sige nej til."
  en: "The maintenance coordinator must refuse a possession or restriction that could be dangerous or hinder train traffic."
