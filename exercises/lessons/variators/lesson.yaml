summary:
  ro: >-
    Cum schimbă un variator turația fără trepte, în ce poziție dă turația sau momentul extrem și cât de tare trebuie
    apăsat ca să nu patineze.
  en: >-
    How a variator changes speed without steps, which position gives the extreme speed or torque, and how hard it must
    be pressed not to slip.
goals:
  - ro: să aflați raportul de transmitere din razele de contact, la cele trei tipuri de variatoare;
    en: find the speed ratio from the contact radii, in three kinds of variator;
  - ro: să alegeți poziția care dă turația sau momentul extrem;
    en: choose the position that gives the extreme speed or torque;
  - ro: să calculați forța de apăsare care împiedică patinarea.
    en: work out the pressing force that prevents slipping.
symbols:
  R1: {unit: mm, name: {ro: raza de contact a elementului conducător, en: contact radius of the driving member}}
  R2: {unit: mm, name: {ro: raza de contact a elementului condus, en: contact radius of the driven member}}
  n2: {unit: rpm, name: {ro: turația la ieșire, en: output speed}}
  Mt1: {unit: N*mm, name: {ro: momentul de torsiune la intrare, en: input torque}}
  Mt2: {unit: N*mm, name: {ro: momentul de torsiune la ieșire, en: output torque}}
  G: {name: {ro: gama de reglare, en: speed range}}

sections:
  - id: ratio
    title: {ro: Un raport care se poate regla, en: A ratio that can be adjusted}
    blocks:
      - text:
          ro: >-
            O cutie de viteze are câteva rapoarte fixe, fiindcă o roată are un număr întreg de dinți. Un **variator**
            renunță la dinți: transmite mișcarea prin frecare, între suprafețe netede, iar locul contactului se poate
            muta în mers. Turația de ieșire ia astfel orice valoare între două limite. Prețul este un randament mai mic
            și o apăsare mare pe lagăre.

            Cel mai simplu este **variatorul frontal mono**. O rolă conducătoare, de rază fixă $R1$, apasă pe fața unui
            disc și poate fi deplasată în lungul arborelui ei. Raza $R2$ se măsoară de la axa discului până la contact.
          en: >-
            A gearbox has a few fixed ratios, because teeth come in whole numbers. A **variator** does without teeth: it
            drives by friction between smooth surfaces, and the place of contact can be moved while it runs. The output
            speed can then take any value between two limits. The price is a lower efficiency and a heavy load on the
            bearings.

            The simplest is the **roller and disc variator**. A driving roller of fixed radius $R1$ presses on the face
            of a disc, and can slide along its own shaft. The radius $R2$ is measured from the disc's axis to the
            contact.
      - drawing:
          sheet: true
          caption:
            ro: >-
              Mutați rola spre marginea discului. Discul încetinește, fiindcă rola are de parcurs un cerc mai lung
              pentru fiecare rotație a lui.
            en: >-
              Move the roller toward the rim. The disc slows down, because the roller has a longer circle to cover for
              each turn of the disc.
          controls:
            R2: {range: [40, 160], step: 20, start: 120}
          givens: {R1: 60, n1: 1000}
          steps:
            i: radius_ratio(R1, R2)
            n2: driven_speed(n1, i)
            x: 0.8 * R2
          show: [R1, n1, i, n2]
          figure:
            kind: sketch
            alt:
              ro: >-
                O rolă de rază R1 stă pe fața unui disc, la distanța R2 de axa lui. Axele rolei și discului sunt
                perpendiculare.
              en: >-
                A roller of radius R1 stands on the face of a disc, at the distance R2 from its axis. The two axes are
                at right angles.
            shapes:
              - {polygon: [[-140, 0], [140, 0], [140, -12], [-140, -12]], fill: shade}
              - {line: [[0, -12], [0, -75]], pen: thick}
              - {line: [[-110, 48], [165, 48]], pen: thick}
              - {polygon: [[=x - 6, 0], [=x + 6, 0], [=x + 6, 96], [=x - 6, 96]], fill: paper, accent: true}
              - {line: [[140, 0], [180, 0]], pen: thin}
              - {line: [[165, 48], [180, 48]], pen: thin}
              - {dimension: [[176, 48], [176, 0]], label: R_1}
              - {dimension: [[0, 0], [=x, 0]], offset: -50, label: R_2}
              - {text: [-128, 48], label: n_1}
              - {text: [-18, -68], label: n_2}
      - derivation:
          - say:
              ro: Fără alunecare, în punctul de contact cele două suprafețe au aceeași viteză.
              en: With no slip, the two surfaces have the same speed at the point of contact.
            maths: omega_1 * R1 = omega_2 * R2
          - say:
              ro: >-
                Raportul de transmitere este turația de intrare împărțită la cea de ieșire. Razele intră deci invers:
                cea a elementului condus stă la numărător.
              en: >-
                The speed ratio is the input speed over the output speed. So the radii come the other way up, with that
                of the driven member on top.
            maths: i = n1 / n2 = R2 / R1
      - formulas:
          - i = radius_ratio(R1, R2)
          - n2 = driven_speed(n1, i)
      - note:
          ro: >-
            Rola are o lățime, iar sub marginea ei exterioară discul se mișcă mai repede decât sub cea interioară.
            Vitezele pot fi egale într-un singur punct; în rest apare **alunecarea geometrică**, care încălzește și
            uzează. De aceea rola este îngustă și nu lucrează aproape de centru. Problemele neglijează alunecarea.
          en: >-
            The roller has a width, and the disc moves faster under its outer edge than under its inner one. The speeds
            can match at one point only. Elsewhere there is **geometric slip**, which heats and wears the surfaces. So
            the roller is narrow, and is kept away from the centre. The problems neglect slip.
    check: Q10.1

  - id: extremes
    title: {ro: Pozițiile extreme și gama de reglare, en: The extreme positions and the speed range}
    numbers:
      givens: {R1: 60, R2min: 40, R2max: 160}
      steps:
        imax: radius_ratio(R1, R2max)
        imin: radius_ratio(R1, R2min)
        G: speed_range(imax, imin)
    blocks:
      - text:
          ro: >-
            Variatorul nu creează putere: ce se pierde din turație se câștigă în moment. Puterea la ieșire este cea de
            la intrare înmulțită cu randamentul, iar momentul este puterea împărțită la viteza unghiulară, ca la orice
            [transmisie](kinetostatics). Momentul la ieșire crește deci odată cu raportul.
          en: >-
            A variator makes no power: what is lost in speed is gained in torque. The output power is the input power
            times the efficiency, and torque is power over angular velocity, as in any [drive](kinetostatics). So the
            output torque grows with the ratio.
      - formulas:
          - P1 = driving_power(P2, eta)
          - Mt1 = torque(P1, n1)
          - Mt2 = driven_torque(Mt1, i, eta)
      - text:
          ro: >-
            Într-o problemă, alegeți întâi poziția și abia apoi calculați. Cu turația și momentul de la intrare
            constante, **turația minimă și momentul minim se află la capete opuse** ale cursei.
          en: >-
            In a problem, choose the position first and only then calculate. With a constant input speed and torque,
            **the lowest speed and the lowest torque lie at opposite ends** of the travel.
      - table:
          sheet: true
          head:
            - {ro: Raza condusă, en: Driven radius}
            - $i$
            - $n2$
            - $Mt2$
          rows:
            - [{ro: maximă, en: largest}, {ro: maxim, en: largest}, {ro: minimă, en: lowest}, {ro: maxim, en: highest}]
            - [{ro: minimă, en: smallest}, {ro: minim, en: smallest}, {ro: maximă, en: highest}, {ro: minim, en: lowest}]
      - text:
          ro: >-
            **Gama de reglare** $G$ arată de câte ori este mai mare turația maximă la ieșire decât cea minimă. Turația
            de intrare se simplifică și rămân rapoartele extreme.
          en: >-
            The **speed range** $G$ is the highest output speed divided by the lowest. The input speed cancels, which
            leaves the two extreme ratios.
      - formulas: ["G = speed_range(imax, imin)"]
      - text:
          ro: >-
            În primul desen, rola cu raza de {R1} merge între razele de {R2min} și {R2max}. Raportul variază de la
            {imin} la {imax}, deci gama este {G}: chiar raportul razelor extreme. Un raport subunitar înseamnă că
            ieșirea se rotește mai repede decât intrarea.
          en: >-
            In the first drawing, the roller, of radius {R1}, travels between radii of {R2min} and {R2max}. The ratio
            runs from {imin} to {imax}, so the range is {G}, which is just the ratio of the extreme radii. A ratio below
            one means that the output turns faster than the input.
    check: Q10.2

  - id: pressing
    title: {ro: Apăsarea care împiedică patinarea, en: The pressing force that prevents slipping}
    blocks:
      - text:
          ro: >-
            Frecarea nu poate depăși o anumită parte din forța de apăsare. Dacă sarcina cere mai mult, rola
            **patinează** și își tocește suprafața. Un arc ține deci discul apăsat pe rolă cu forța $Q$.
          en: >-
            Friction cannot exceed a certain share of the pressing force. If the load asks for more, the roller
            **slips** and wears its surface away. So a spring keeps the disc pressed on the roller with a force $Q$.
      - drawing:
          sheet: true
          caption:
            ro: >-
              Forțele discului asupra rolei, la aceeași scară. Micșorați frecarea, ca și cum ar ajunge ulei în contact,
              și urmăriți apăsarea necesară.
            en: >-
              The disc's forces on the roller, to one scale. Lower the friction, as if oil had reached the contact, and
              watch the pressing force that is needed.
          controls:
            mu: {range: [0.15, 0.45], step: 0.05, start: 0.3}
          givens: {Mt1: 12000, D1: 120, c: 1.5}
          steps:
            Ft: useful_force(Mt1, D1)
            Q: pressing_force(Ft, mu, c)
            across: Ft / 9
            up: Q / 9
          show: [Ft, c, Q]
          figure:
            kind: sketch
            alt:
              ro: >-
                Rola, văzută în lungul axei, se rotește în sens antiorar. Discul o apasă de jos cu Q și se opune
                mișcării cu Ft, care este mult mai mică.
              en: >-
                The roller, seen along its axis, turns anticlockwise. The disc presses it from below with Q, and resists
                the motion with the much smaller Ft.
            shapes:
              - {circle: [0, 55, 55]}
              - {line: [[-130, 0], [130, 0]], pen: thin}
              - {turn: [0, 55, 36, 20, 160]}
              - {text: [0, 73], label: M_t1}
              - {dot: [0, 55]}
              - {dimension: [[0, 110], [0, 0]], offset: 85, label: D_1}
              - {load: [[0, =-up], [0, 0]], label: Q, accent: true}
              - {arrow: [[0, 0], [=-across, 0]], accent: true}
              - {text: [-32, -17], label: F_t, accent: true}
      - derivation:
          - say:
              ro: >-
                Momentul de la intrare este echilibrat de **forța tangențială** din contact, al cărei braț este raza
                rolei, adică jumătate din $D1$. Raza nu se schimbă, deci nici forța nu depinde de poziție.
              en: >-
                The input torque is balanced by the **tangential force** at the contact, whose arm is the roller's
                radius, half of $D1$. That radius never changes, so the force is the same in every position.
            maths: Mt1 = Ft * R1
          - say:
              ro: >-
                Frecarea poate da cel mult $mu*Q$. Cerem să poată da de $c$ ori forța necesară, fiindcă apar șocuri, iar
                $mu$ nu se cunoaște precis. Numărul $c$ este **coeficientul de siguranță la patinare**.
              en: >-
                Friction can supply at most $mu*Q$. We ask it to be able to supply $c$ times the force needed, since
                there are shocks and $mu$ is not known closely. The number $c$ is the **safety factor against
                slipping**.
            maths: mu * Q = c * Ft
        explains: {steps: [D1]}
      - formulas:
          - {is: "Ft = useful_force(Mt1, D1)", title: {ro: Forța tangențială, en: Tangential force}}
          - Q = pressing_force(Ft, mu, c)
      - text:
          ro: >-
            Apăsarea iese de câteva ori mai mare decât forța transmisă și încarcă arborii, lagărele și contactul. Ea
            este cea care limitează puterea unui variator. Randamentul nu apare aici, fiindcă forța se calculează din
            întregul moment de la intrare.
          en: >-
            The pressing force comes out several times the force transmitted, and it loads the shafts, the bearings and
            the contact. This is what limits a variator's power. The efficiency does not appear here, because the force
            is found from the whole input torque.
    check: {problem: T120, givens: {Mt1: 9.6, R1: 64, eta: 0.88, mu: 0.25, c: 1.4}}

  - id: discs
    title: {ro: Două discuri și o rolă intermediară, en: Two discs and an idler}
    blocks:
      - text:
          ro: >-
            La **variatorul frontal duo**, ambii arbori poartă discuri, iar între ele se rotește liber o **rolă
            intermediară**. Când rola se depărtează de axa unui disc, se apropie de axa celuilalt. Se schimbă deci
            ambele raze deodată, iar suma lor rămâne egală cu distanța dintre axe.
          en: >-
            In the **two-disc variator**, both shafts carry discs, and an **idler roller** turns freely between them. As
            the roller moves away from one disc's axis, it nears the other's. So both radii change at once, and their
            sum stays equal to the distance between the axes.
      - drawing:
          caption:
            ro: >-
              Mutați rola de la un capăt la celălalt. Apoi schimbați-i raza: turația la ieșire nu se modifică.
            en: >-
              Move the roller from one end to the other. Then change its radius: the output speed does not alter.
          controls:
            R1: {range: [40, 120], step: 20, start: 60}
            R: {from: [30, 45], start: 30}
          givens: {n1: 1000}
          steps:
            R2: 160 - R1
            i: radius_ratio(R1, R2)
            n2: driven_speed(n1, i)
            x: 0.85 * R1
            top: 1.7 * R
          show: [R2, n1, i, n2]
          figure:
            kind: sketch
            alt:
              ro: >-
                O rolă între două discuri cu axe paralele. Ea atinge discul conducător, jos, la raza R1 și discul
                condus, sus, la raza R2.
              en: >-
                A roller between two discs on parallel shafts. It touches the driving disc, below, at the radius R1, and
                the driven disc, above, at R2.
            shapes:
              - {polygon: [[-112, 0], [112, 0], [112, -10], [-112, -10]], fill: shade}
              - {polygon: [[24, =top], [248, =top], [248, =top + 10], [24, =top + 10]], fill: shade}
              - {line: [[0, -10], [0, -70]], pen: thick}
              - {line: [[136, =top + 10], [136, =top + 70]], pen: thick}
              - {line: [[-10, =top / 2], [146, =top / 2]], pen: thick}
              - {polygon: [[=x - 5, 0], [=x + 5, 0], [=x + 5, =top], [=x - 5, =top]], fill: paper, accent: true}
              - {dimension: [[0, 0], [=x, 0]], offset: -48, label: R_1}
              - {dimension: [[=x, =top], [136, =top]], offset: 32, label: R_2}
              - {text: [-18, -62], label: n_1}
              - {text: [154, =top + 62], label: n_2}
      - derivation:
          - say:
              ro: >-
                Rola primește viteza periferică a primului disc și o dă neschimbată celui de-al doilea. Raza ei, $R$, se
                simplifică.
              en: >-
                The roller takes the surface speed of the first disc and hands it unchanged to the second. Its own
                radius, $R$, cancels.
            maths: i = \frac{R}{R_1} \cdot \frac{R_2}{R} = \frac{R_2}{R_1}
          - say:
              ro: >-
                La un capăt, raza conducătoare este minimă și cea condusă maximă; la celălalt, invers. Rapoartele
                extreme sunt inverse unul altuia, deci gama este pătratul celei date de un singur disc.
              en: >-
                At one end the driving radius is least and the driven one greatest; at the other they swap. The extreme
                ratios are each other's inverse, so the range is the square of what one disc gives.
            maths: G = (Rmax / Rmin)^2
      - formulas:
          - {is: "imax = radius_ratio(Rmin, Rmax)", title: {ro: Raportul maxim, en: Largest ratio}}
          - {is: "imin = radius_ratio(Rmax, Rmin)", title: {ro: Raportul minim, en: Smallest ratio}}
    check: {problem: T121, givens: {n1: 1425, R: 50, Rmax: 180, Rmin: 60}}

  - id: cones
    title: {ro: Conuri deplasabile și curea, en: Sliding cones and a belt}
    symbols:
      position:
        symbol: ""
        name: {ro: turația la ieșire, en: output speed}
        choices:
          slowest: {ro: minimă, en: lowest}
          middle: {ro: intermediară, en: in between}
          fastest: {ro: maximă, en: highest}
    blocks:
      - text:
          ro: >-
            Un singur contact mic nu poate transmite puterea unui automobil. În cutia lui de viteze, fiecare roată este
            făcută din două conuri, între care se împănează o curea, ca o [curea trapezoidală](belts#wedge) în canalul
            ei. Când conurile se apropie, cureaua este împinsă la o rază mai mare. Lungimea ei fiind fixă, conurile
            celeilalte roți trebuie să se depărteze.

            **Cureaua metalică de împingere** este un șir de plăcuțe de oțel, ținute de benzi subțiri. Plăcuțele se
            împing una pe alta de la roata conducătoare la cea condusă. Viteza curelei este aceeași pe ambele roți, deci
            rapoartele sunt cele de la variatorul duo.
          en: >-
            One small contact cannot carry the power of a car. In a car's transmission, each pulley is made of two
            cones, and a belt wedges between them like a [V-belt](belts#wedge) in its groove. When the cones close, the
            belt is forced out to a larger radius. Its length is fixed, so the other pulley's cones must open.

            A **metal push belt** is a row of steel plates held by thin bands. The plates push each other from the
            driving pulley to the driven one. The belt has the same speed on both pulleys, so the ratios are those of
            the two-disc variator.
      - drawing:
          sheet: true
          caption:
            ro: >-
              Ghiciți înainte să apăsați: care pereche de conuri se strânge pentru turația maximă la ieșire?
            en: >-
              Guess before you press: which pair of cones closes for the highest output speed?
          controls:
            position: {from: [slowest, middle, fastest], start: slowest}
          givens: {Rmin: 40, Rmax: 80, n1: 2000}
          steps:
            R1: Rmin if position == "slowest" else Rmax if position == "fastest" else (Rmin + Rmax) / 2
            R2: Rmin + Rmax - R1
            i: radius_ratio(R1, R2)
            n2: driven_speed(n1, i)
          show: [R1, R2, n1, n2]
          figure: {kind: variator, type: cones, Rmin: =Rmin, Rmax: =Rmax, position: =position}
      - formulas: ["i = radius_ratio(R1, R2)"]
    check: Q10.7

  - id: example
    title: {ro: Un exemplu și greșelile obișnuite, en: An example and the usual slips}
    blocks:
      - example: {problem: T123, givens: {n1: 955, P1: 1.5, Rmax: 200, Rmin: 80, eta: 0.85}}
      - slips:
          - for: [wrong_extreme]
            say:
              ro: >-
                **Celălalt capăt al cursei.** „Minim” în întrebare nu înseamnă mereu raza minimă. Turația minimă cere
                raza condusă maximă; momentul minim o cere pe cea minimă.
              en: >-
                **The other end of the travel.** “Lowest” in a question does not always mean the smallest radius. The
                lowest speed needs the largest driven radius, and the lowest torque needs the smallest.
          - for: [inverted]
            say:
              ro: >-
                **Raportul răsturnat.** La turații, intrarea stă la numărător; la raze, ieșirea. Elementul cu raza mai
                mare se rotește mai încet.
              en: >-
                **The ratio upside down.** With speeds the input is on top, and with radii the output is. The member
                with the larger radius turns more slowly.
          - for: [idler_counted]
            say:
              ro: >-
                **Rola intermediară pusă în raport.** Raza ei hotărăște numai turația ei. Enunțul o poate da fără să fie
                nevoie de ea.
              en: >-
                **Counting the idler.** Its radius sets only its own speed. A problem may give it without needing it.
          - for: [range_for_ratio]
            say:
              ro: >-
                **Gama în locul raportului.** Un raport descrie o singură poziție. Gama compară două poziții, și numai
                în ea apare pătratul.
              en: >-
                **The range for the ratio.** A ratio describes one position. The range compares two, and only there does
                the square appear.
          - for: [safety_factor, friction_inverted]
            say:
              ro: >-
                **O apăsare prea mică.** Mai multă siguranță și mai puțină frecare cer amândouă un arc mai tare. Deci
                $c$ înmulțește, $mu$ împarte, iar $Q$ iese mult peste $Ft$.
              en: >-
                **Too little pressing force.** More safety and less friction both call for a stronger spring. So $c$
                multiplies, $mu$ divides, and $Q$ comes out well above $Ft$.
          - for: [factor]
            say:
              ro: >-
                **Randamentul uitat sau pus invers.** Spre ieșire, puterea și momentul se înmulțesc cu el; spre intrare,
                se împart. Turația nu depinde de el.
              en: >-
                **The efficiency left out or misplaced.** Toward the output it multiplies the power and the torque, and
                toward the input it divides them. The speed does not depend on it.
          - for: [diameter_for_radius, unit_factor]
            say:
              ro: >-
                **Brațul și unitățile.** Forța tangențială este momentul, în Nmm, împărțit la raza rolei, în mm. Cu
                diametrul, ea iese pe jumătate.
              en: >-
                **The arm and the units.** The tangential force is the torque, in N·mm, over the roller's radius, in mm.
                With the diameter it comes out halved.
    check: {problem: T119, givens: {Mt1: 12, R1: 80, R2max: 210, R2min: 64, eta: 0.85}}
