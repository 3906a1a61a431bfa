summary:
  ro: >-
    Cum poartă un strat subțire de ulei greutatea unui arbore, de ce lagărul se uzează mai ales la pornire și cum se
    verifică fusul.
  en: >-
    How a thin layer of oil carries a shaft, why the bearing wears mostly at start-up, and how the journal is checked.
goals:
  - ro: să deosebiți frecarea uscată, cea mixtă și cea fluidă și să spuneți când apare fiecare;
    en: tell dry, mixed and fluid friction apart, and say when each occurs;
  - ro: să explicați cum se formează pana de ulei;
    en: explain how the oil wedge forms;
  - ro: să calculați presiunea, viteza, pierderile și tensiunea de încovoiere ale unui fus.
    en: find a journal's pressure, speed, losses and bending stress.
symbols:
  pm: {unit: MPa, name: {ro: presiunea medie, en: mean pressure}}
  n: {unit: rpm, name: {ro: turația arborelui, en: shaft speed}}
  v: {unit: m/s, name: {ro: viteza periferică a fusului, en: surface speed of the journal}}
  J: {unit: mm, name: {ro: jocul diametral, en: diametral clearance}}
  epsilon: {name: {ro: excentricitatea relativă, en: eccentricity ratio}}
  h_min: {unit: mm, name: {ro: grosimea minimă a filmului, en: least film thickness}}
  mu: {name: {ro: coeficientul de frecare, en: coefficient of friction}}
  Mf: {unit: N*mm, name: {ro: momentul de frecare, en: friction torque}}
  Pf: {unit: kW, name: {ro: puterea pierdută prin frecare, en: power lost to friction}}

sections:
  - id: load
    title: {ro: "Fusul, cuzinetul și presiunea", en: "Journal, bush and pressure"}
    numbers:
      givens: {Fr: 6000, d: 50, B: 40}
      steps: {pm: "mean_bearing_pressure(Fr, B, d)"}
    blocks:
      - text:
          ro: >-
            Un lagăr susține arborele și îl lasă să se rotească. În lagărul cu alunecare nu există bile sau role: o
            porțiune netedă a arborelui, **fusul**, alunecă într-o bucșă fixă, **cuzinetul**. Cuzinetul se face dintr-un
            material mai moale decât fusul, de pildă din bronz, ca să se uzeze piesa ieftină și ușor de înlocuit.

            Față de [rulmenți](rolling-bearings), un astfel de lagăr ocupă puțin loc pe rază, amortizează șocurile și
            poate fi făcut din două jumătăți, ca la un arbore cotit. În schimb, are frecare mare la pornire și depinde
            de ungere.
          en: >-
            A bearing holds a shaft up and lets it turn. A plain bearing has no balls or rollers: a smooth length of
            the shaft, the **journal**, slides in a fixed sleeve, the **bush**. The bush is made of something softer
            than the journal, such as bronze, so that the part which wears is the cheap one that is easy to replace.

            Compared with a [rolling bearing](rolling-bearings), it takes little radial space, damps shocks, and can be
            made in two halves, as on a crankshaft. In return, it has high friction at start-up and depends on its oil.
      - drawing:
          caption:
            ro: Un fus de capăt în cuzinetul lui. Treapta din stânga este umărul arborelui.
            en: An end journal in its bush. The step on the left is the shaft's shoulder.
          figure: {kind: plain_bearing, view: side, d: 50, B: 60}
      - derivation:
          - say:
              ro: >-
                Presiunea reală variază în jurul fusului. Pentru dimensionare o înlocuim cu una uniformă, $pm$, pe
                jumătatea încărcată.
              en: >-
                The true pressure varies around the journal. For sizing we replace it with an even one, $pm$, over the
                loaded half.
          - say:
              ro: >-
                Presiunea apasă perpendicular pe suprafață. Componentele laterale se anulează două câte două, iar cele
                paralele cu sarcina se adună ca și cum ar acționa pe umbra fusului: un dreptunghi cu laturile $B$ și $d$.
              en: >-
                Pressure acts perpendicular to the surface. Its sideways parts cancel in pairs, and the parts along the
                load add up as if they acted on the journal's shadow: a rectangle with sides $B$ and $d$.
            maths: Fr = pm * B * d
      - formulas: ["pm = mean_bearing_pressure(Fr, B, d)"]
      - text:
          ro: >-
            De exemplu, o sarcină de {Fr} pe un fus cu diametrul de {d} și lungimea de {B} dă {pm}. Valoarea se compară
            cu presiunea admisibilă a materialului cuzinetului.
          en: >-
            For example, {Fr} on a journal {d} across and {B} long gives {pm}. This is compared with the pressure that
            the bush's material allows.
    check: Q9.1

  - id: friction
    title: {ro: De la frecarea uscată la cea fluidă, en: From dry to fluid friction}
    blocks:
      - text:
          ro: >-
            Același lagăr trece prin trei regimuri la fiecare pornire. Le deosebește un singur lucru: cât din sarcină
            se sprijină pe asperitățile metalului și cât pe ulei.
          en: >-
            One bearing passes through three regimes each time it starts. One thing tells them apart: how much of the
            load rests on the metal's high spots, and how much on the oil.
      - list:
          - ro: >-
              **Frecarea uscată**, sau la limită. În repaus, sarcina a împins uleiul afară dintre suprafețe, așa că
              primele rotații se fac metal pe metal. Regimul ține până la turația $nt$.
            en: >-
              **Dry friction**, or boundary friction. At rest the load has squeezed the oil out, so the first turns are
              metal on metal. This lasts up to the speed $nt$.
          - ro: >-
              **Frecarea mixtă.** Fusul antrenează tot mai mult ulei, care preia o parte din sarcină. Frecarea scade
              repede, dar vârfurile asperităților încă se ating.
            en: >-
              **Mixed friction.** The journal drags in more and more oil, which takes part of the load. Friction falls
              quickly, but the highest spots still touch.
          - ro: >-
              **Frecarea fluidă.** Un film continuu desparte suprafețele și uzura practic încetează. Frecarea crește din
              nou, încet, fiindcă uleiul este forfecat tot mai repede.
            en: >-
              **Fluid friction.** An unbroken film parts the surfaces, and wear all but stops. Friction rises again,
              slowly, because the oil is sheared ever faster.
      - drawing:
          sheet: true
          caption:
            ro: Curba lui Stribeck, schematic. Lagărul trebuie să lucreze la dreapta minimului.
            en: The Stribeck curve, in outline. A bearing should run to the right of the lowest point.
          figure:
            kind: sketch
            alt:
              ro: >-
                Coeficientul de frecare în funcție de turație: mare la frecarea uscată, scade abrupt la cea mixtă și
                crește încet la cea fluidă.
              en: >-
                The coefficient of friction against speed: high in dry friction, falling steeply in mixed friction, and
                rising slowly in fluid friction.
            shapes:
              - {arrow: [[0, 0], [370, 0]], label: n}
              - {arrow: [[0, 0], [0, 190]], label: mu}
              - {line: [[70, 0], [70, 180]], pen: hidden}
              - {line: [[185, 0], [185, 180]], pen: hidden}
              - curve: [[0, 142], [40, 140], [72, 130], [105, 82], [140, 32], [175, 18], [240, 27], [350, 52]]
                accent: true
              - {text: [36, 165], label: {ro: uscată, en: dry}}
              - {text: [128, 165], label: {ro: mixtă, en: mixed}}
              - {text: [270, 165], label: {ro: fluidă, en: fluid}}
              - {text: [70, -16], label: n_t}
      - text:
          ro: >-
            Uleiul este antrenat de suprafața fusului, deci contează viteza acestei suprafețe. La o rotație, un punct de
            pe ea parcurge circumferința $pi*d$. Numitorul formulei trece minutele în secunde și milimetrii în metri.
            Pentru $n = nt$ se obține viteza $vt$ la care încetează frecarea uscată.
          en: >-
            It is the journal's surface that drags the oil, so the speed of that surface is what counts. In one turn a
            point on it travels the circumference, $pi*d$. The formula's denominator turns minutes into seconds and
            millimetres into metres. With $n = nt$ it gives the speed $vt$ at which dry friction ends.
      - formulas: ["v = surface_speed(d, n)"]
    check: {problem: T116, givens: {d: 64, nt: 210}}

  - id: wedge
    title: {ro: Pana de ulei, en: The oil wedge}
    blocks:
      - text:
          ro: >-
            Alezajul cuzinetului este mai mare decât fusul cu **jocul** $J$. Sarcina scoate fusul din centru, iar
            spațiul dintre piese capătă forma unei pene. Uleiul aderă la fus și este tras spre partea îngustă, unde nu
            mai are loc. Presiunea lui crește până când ridică fusul. Aceasta este **ungerea hidrodinamică**: fusul
            însuși face munca unei pompe.

            Sunt necesare trei lucruri deodată: un spațiu care se îngustează, viteză și un ulei vâscos, în cantitate
            suficientă. Distanța dintre centre, împărțită la jocul radial $J/2$, este **excentricitatea relativă**
            $epsilon$. Ea crește cu sarcina și scade cu turația și cu vâscozitatea.
          en: >-
            The bush's bore is larger than the journal by the **clearance** $J$. The load moves the journal off centre,
            and the gap takes the shape of a wedge. Oil clings to the journal and is dragged toward the narrow end,
            where there is no room for it. Its pressure rises until it lifts the journal. This is **hydrodynamic
            lubrication**: the journal does the work of a pump.

            It takes three things at once: a gap that narrows, speed, and enough viscous oil. The distance between the
            centres, over the radial clearance $J/2$, is the **eccentricity ratio** $epsilon$. It grows with the load,
            and falls with speed and viscosity.
      - drawing:
          caption:
            ro: >-
              Măriți excentricitatea, ca și cum ați încărca lagărul, și urmăriți filmul. Jocul este mult exagerat, iar
              drumul centrului este aproximativ.
            en: >-
              Raise the eccentricity, as more load would, and watch the film. The clearance is much enlarged, and the
              centre's path is approximate.
          controls:
            epsilon: {range: [0.1, 0.9], step: 0.1, start: 0.6}
          givens: {J: 0.08}
          steps:
            h_min: least_film_thickness(J, epsilon)
            across: sqrt(1 - epsilon^2)
            x: 22 * epsilon * across
            y: -22 * epsilon^2
          show: [J, h_min]
          figure:
            kind: sketch
            alt:
              ro: >-
                Fusul, văzut din capăt, stă excentric în cuzinet. Filmul de ulei este cel mai subțire puțin după linia
                sarcinii, în sensul rotației.
              en: >-
                The journal, seen from its end, sits off centre in the bush. The oil film is thinnest a little past the
                line of the load, in the direction of rotation.
            shapes:
              - {circle: [0, 0, 104], hatch: 45}
              - {circle: [0, 0, 90], fill: paper}
              - {circle: [0, 0, 90], fill: shade}
              - {circle: [=x, =y, 68], fill: paper}
              - {turn: [=x, =y, 44, 200, 340]}
              - {load: [[=x, 135], [=x, =y + 68]], label: F_r}
              - {dot: [=x, =y]}
              - {load: [[=135 * across, =-135 * epsilon], [=90 * across, =-90 * epsilon]], label: h_min, accent: true}
              - {line: [[-74, -38], [-122, -100]], pen: thin}
              - {text: [-112, -114], label: {ro: pana de ulei, en: oil wedge}}
      - formulas: ["h_min = least_film_thickness(J, epsilon)"]
      - note:
          ro: >-
            Frecarea este fluidă numai dacă $h_min$ depășește suma înălțimilor asperităților celor două suprafețe.
            Uleiul se introduce în zona neîncărcată: un canal tăiat în zona încărcată ar lăsa presiunea să scape.
          en: >-
            Friction is fluid only while $h_min$ exceeds the roughness of the two surfaces together. Oil is fed in on
            the unloaded side: a groove across the loaded side would let the pressure escape.
    check: Q9.4

  - id: heat
    title: {ro: Pierderile și încălzirea, en: Losses and heat}
    symbols:
      mu_mixed: {name: {ro: coeficientul la frecare mixtă, en: coefficient in mixed friction}}
      Pf_mixed: {unit: kW, name: {ro: pierderea la frecare mixtă, en: loss in mixed friction}}
    numbers:
      givens: {Fr: 6000, d: 50, n: 1000, mu: 0.004, mu_mixed: 0.05}
      steps:
        Pf: power(journal_friction_torque(mu, Fr, d), n)
        Pf_mixed: power(journal_friction_torque(mu_mixed, Fr, d), n)
    blocks:
      - text:
          ro: >-
            Forța de frecare $mu*Fr$ acționează pe suprafața fusului, deci brațul ei este raza. Momentul obținut,
            înmulțit cu viteza unghiulară, dă o putere care se transformă în întregime în căldură.
          en: >-
            The friction force $mu*Fr$ acts at the journal's surface, so its arm is the radius. That torque, times the
            angular velocity, is a power that turns wholly into heat.
      - formulas:
          - Mf = journal_friction_torque(mu, Fr, d)
          - {is: "Pf = power(Mf, n)", title: {ro: Puterea pierdută prin frecare, en: Power lost to friction}}
      - text:
          ro: >-
            Un fus de {d}, încărcat cu {Fr} la {n}, pierde {Pf} dacă frecarea este fluidă și coeficientul este {mu}.
            La frecare mixtă, cu coeficientul {mu_mixed}, același fus pierde {Pf_mixed}.

            Căldura subțiază uleiul, un ulei mai subțire dă un film mai subțire, iar contactul produce și mai multă
            căldură. Așa se ajunge la **gripare**. Căldura degajată pe unitatea de arie proiectată este $mu*pm*v$; de
            aceea cataloagele limitează, pe lângă presiune, și produsul $pm*v$.
          en: >-
            A {d} journal that carries {Fr} at {n} loses {Pf} in fluid friction, with a coefficient of {mu}. In mixed
            friction, with a coefficient of {mu_mixed}, the same journal loses {Pf_mixed}.

            Heat thins the oil, thinner oil gives a thinner film, and contact makes still more heat. This is how a
            bearing comes to **seize**. The heat given off by each unit of projected area is $mu*pm*v$, which is why
            catalogues limit the product $pm*v$ as well as the pressure.
    check: Q9.6

  - id: bending
    title: {ro: Încovoierea fusului de capăt, en: Bending of an end journal}
    blocks:
      - text:
          ro: >-
            Un fus mai lung micșorează presiunea, dar depărtează sarcina de umăr. Fusul de capăt lucrează ca o grindă
            în consolă, așa că trebuie verificat și la încovoiere.
          en: >-
            A longer journal lowers the pressure, but moves the load away from the shoulder. An end journal works as a
            cantilever, so it must be checked in bending too.
      - derivation:
          - say:
              ro: >-
                Presiunea este repartizată uniform pe lungime, deci rezultanta ei, $Fr$, cade la mijlocul fusului.
                Momentul crește de la capătul liber și este maxim la umăr, unde brațul este $B/2$.
              en: >-
                The pressure is spread evenly along the length, so its resultant $Fr$ acts at mid-length. The moment
                grows from the free end and is greatest at the shoulder, where the arm is $B/2$.
          - say:
              ro: >-
                În secțiune, tensiunea crește liniar de la axa neutră și este maximă la distanța $d/2$. Momentul de
                inerție al cercului, împărțit la această distanță, este **modulul de rezistență axial**.
              en: >-
                Across the section, the stress grows linearly from the neutral axis and peaks at the distance $d/2$.
                The circle's second moment of area, over that distance, is the **section modulus**.
            maths: W_z = \frac{\pi \cdot d^4 / 64}{d / 2}
          - say:
              ro: Tensiunea maximă este momentul împărțit la acest modul. Ea nu trebuie să o depășească pe cea admisibilă.
              en: The greatest stress is the moment over that modulus. It must not exceed the allowable stress.
        explains: {steps: [sigma_i]}
      - formulas:
          - Mi = journal_moment(Fr, B)
          - Wz = section_modulus(d)
          - sigma_i = stress_in_bending(Mi, Wz)
      - drawing:
          sheet: true
          caption:
            ro: >-
              Lungiți fusul: presiunea scade, dar tensiunea crește. Apoi îngroșați-l: scad amândouă, iar tensiunea mult
              mai repede.
            en: >-
              Lengthen the journal: the pressure falls, but the stress rises. Then thicken it: both fall, and the
              stress much faster.
          controls:
            B: {range: [30, 70], step: 5, start: 40}
            d: {range: [35, 60], step: 5, start: 50}
          givens: {Fr: 6000}
          steps:
            pm: mean_bearing_pressure(Fr, B, d)
            sigma_i: stress_in_bending(journal_moment(Fr, B), section_modulus(d))
          show: [Fr, pm, sigma_i]
          figure: {kind: plain_bearing, view: side, d: =d, B: =B, solved: true}
    check: Q9.7

  - id: example
    title: {ro: Un exemplu și greșelile obișnuite, en: An example and the usual slips}
    blocks:
      - example: {problem: T115, givens: {d: 45, B: 50, Fr: 7230}}
      - slips:
          - for: [moment_arm]
            say:
              ro: >-
                **Brațul forței.** Sarcina este repartizată pe toată lungimea, deci rezultanta stă la mijloc. Brațul $B$
                ar pune-o la capăt, iar $Fr*B/4$ este momentul unei grinzi pe două reazeme, cu forța la mijloc, nu al
                unei console.
              en: >-
                **The force's arm.** The load is spread over the whole length, so its resultant is in the middle. An arm
                of $B$ would put it at the tip, and $Fr*B/4$ belongs to a beam on two supports with the force at
                mid-span, not to a cantilever.
          - for: [polar_modulus]
            say:
              ro: >-
                **Modulul polar în locul celui axial.** Modulul polar ține de torsiune și este de două ori mai mare. Cu
                el, tensiunea iese pe jumătate, iar fusul pare mai sigur decât este.
              en: >-
                **The polar modulus for the axial one.** The polar modulus belongs to torsion and is twice as large. It
                halves the stress, so the journal looks safer than it is.
          - for: [diameter_for_radius]
            say:
              ro: >-
                **Diametrul în locul razei.** Viteza periferică este $omega*d/2$. Scrisă cu turația, formula conține
                circumferința $pi*d$, nu $2*pi*d$.
              en: >-
                **The diameter for the radius.** The surface speed is $omega*d/2$. Written with the shaft speed, the
                formula contains the circumference $pi*d$, not $2*pi*d$.
          - for: [unit_factor]
            say:
              ro: >-
                **Unitățile.** Cu forțe în N și lungimi în mm, momentul iese în Nmm și tensiunea direct în MPa. Viteza
                se cere în m/s, deci acolo milimetrii și minutele trebuie transformate.
              en: >-
                **Units.** With forces in N and lengths in mm, the moment comes out in N·mm and the stress straight in
                MPa. The speed is asked in m/s, so there the millimetres and the minutes must be converted.
    check: {problem: T115, givens: {d: 30, B: 36, Fr: 4120}}
