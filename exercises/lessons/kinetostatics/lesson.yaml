summary:
  ro: >-
    Cum se schimbă turația, momentul de torsiune și puterea de la un arbore la altul, într-un reductor cu una sau două
    trepte și într-unul planetar.
  en: How speed, torque and power change from shaft to shaft, in a reducer of one or two stages and in a planetary one.
goals:
  - ro: să aflați raportul de transmitere al unei trepte și al întregului reductor;
    en: find the ratio of a stage and of a whole reducer;
  - ro: să calculați turația, momentul și puterea oricărui arbore, pornind de la oricare capăt;
    en: find any shaft's speed, torque and power, starting from either end;
  - ro: să aflați raportul unui reductor planetar și să verificați dacă el se poate monta.
    en: find the ratio of a planetary reducer, and check that it can be assembled.
symbols:
  P: {unit: kW, name: {ro: puterea la arbore, en: power at the shaft}}
  n: {unit: rpm, name: {ro: turația arborelui, en: speed of the shaft}}
  Mt: {unit: N*mm, name: {ro: momentul de torsiune al arborelui, en: torque on the shaft}}
  n1: {unit: rpm, name: {ro: turația arborelui conducător, en: speed of the driving shaft}}
  n2: {unit: rpm, name: {ro: turația arborelui condus, en: speed of the driven shaft}}
  P1: {unit: kW, name: {ro: puterea la arborele conducător, en: power at the driving shaft}}
  P2: {unit: kW, name: {ro: puterea la arborele condus, en: power at the driven shaft}}
  Mt1: {unit: N*m, name: {ro: momentul arborelui conducător, en: torque on the driving shaft}}
  Mt2: {unit: N*m, name: {ro: momentul arborelui condus, en: torque on the driven shaft}}

sections:
  - id: ratio
    title: {ro: Raportul de transmitere, en: The ratio}
    explains: {steps: [z2, z2_calc, "n?"]}
    blocks:
      - text:
          ro: >-
            Un motor electric se rotește repede și dă un moment mic. Un transportor sau o macara cer tocmai invers.
            **Reductorul** dintre ele micșorează turația și mărește momentul. Cinetostatica urmărește aceste mărimi din
            arbore în arbore, la mers uniform; de la ele pornesc toate calculele de rezistență.

            O pereche de roți formează o **treaptă**. Indicele $1$ arată roata conducătoare, iar $2$ pe cea condusă;
            roata mai mică se numește **pinion**.
          en: >-
            An electric motor turns fast and gives little torque. A conveyor or a crane needs just the opposite. The
            **reducer** between them lowers the speed and raises the torque. This lesson follows those quantities from
            shaft to shaft, in steady running; every strength calculation starts from them.

            One pair of gears makes a **stage**. The index $1$ marks the driving gear and $2$ the driven one; the
            smaller gear is called the **pinion**.
      - derivation:
          - say:
              ro: >-
                Fiecare dinte al pinionului împinge exact un dinte al roții. Într-un minut trec deci prin angrenare tot
                atâția dinți de la fiecare.
              en: >-
                Each tooth of the pinion pushes exactly one tooth of the wheel. So in a minute, the same number of teeth
                of each gear pass through the mesh.
            maths: n1 * z1 = n2 * z2
          - say:
              ro: >-
                **Raportul de transmitere** este turația conducătoare împărțită la cea condusă. Numerele de dinți apar
                în ordine inversă, iar la un reductor raportul este mai mare decât unu.
              en: >-
                The **ratio** is the driving speed over the driven speed. The numbers of teeth come in the opposite
                order, and in a reducer the ratio is greater than one.
            maths: i = n1 / n2 = z2 / z1
      - drawing:
          caption:
            ro: Măriți roata condusă. Săgețile arată cât se rotește fiecare roată în același timp.
            en: Enlarge the driven wheel. The arrows show how far each gear turns in the same time.
          controls:
            z2: {range: [20, 80], step: 10, start: 60}
          givens: {z1: 20, n1: 1500}
          steps:
            i: tooth_ratio(z1, z2)
            n2: driven_speed(n1, i)
            r: 1.8 * z2
          show: [z1, n1, i, n2]
          figure:
            kind: sketch
            alt:
              ro: Două cercuri tangente se rotesc în sensuri opuse. Cel mare se rotește cu un unghi mai mic.
              en: Two touching circles turn opposite ways. The larger one turns through a smaller angle.
            shapes:
              - {circle: [-36, 0, 36]}
              - {circle: [=r, 0, =r]}
              - {dot: [-36, 0]}
              - {dot: [=r, 0]}
              - {turn: [-36, 0, 24, 180, -90], accent: true}
              - {turn: [=r, 0, =r - 12, 180, =180 + 270 / i], accent: true}
              - {text: [-36, 52], label: z_1}
              - {text: [=r, =r + 16], label: z_2}
      - formulas:
          - i = tooth_ratio(z1, z2)
          - n2 = driven_speed(n1, i)
          - n1 = driving_speed(n2, i)
      - text:
          ro: >-
            Regula este aceeași la toate angrenajele. La cel **melcat**, $z1$ este numărul de începuturi ale melcului:
            cu un singur început, roata înaintează cu un dinte la fiecare rotație. La cel **conic** cu axe
            perpendiculare, razele roților sunt catetele unui triunghi dreptunghic, deci raportul rezultă și din
            semiunghiul conului.

            Raportul numerelor de dinți, cel mare la cel mic, se notează și cu $u$. Un număr de dinți calculat dintr-un
            raport se rotunjește la întregul cel mai apropiat.
          en: >-
            The rule is the same for every kind of gear. In a **worm** pair, $z1$ is the number of the worm's starts:
            with one start, the wheel moves on by one tooth in each turn. In a **bevel** pair with its axes at right
            angles, the gears' radii are the legs of a right triangle, so the cone angle gives the ratio too.

            The ratio of the teeth, the larger number over the smaller, is also written $u$. A number of teeth that is
            worked out from a ratio is rounded to the nearest whole number.
      - formulas: ["u = bevel_ratio(delta1)"]
    check: Q1.1

  - id: power
    title: {ro: "Puterea, momentul și turația unui arbore", en: "A shaft's power, torque and speed"}
    symbols:
      Pcp: {unit: CP, name: {ro: puterea în cai-putere, en: power in metric horsepower}}
      Pkw: {unit: kW, name: {ro: puterea în kilowați, en: power in kilowatts}}
      Mlow: {unit: N*mm, name: {ro: momentul la turație mică, en: torque at the low speed}}
      nlow: {unit: rpm, name: {ro: turația mică, en: the low speed}}
    numbers:
      givens: {P: 3, n: 1500, nlow: 150, Pkw: 1}
      steps: {Mt: "torque(P, n)", Mlow: "torque(P, nlow)", Pcp: Pkw}
    blocks:
      - drawing:
          sheet: true
          caption:
            ro: O forță tangențială dă momentul $Mt = F*r$, iar punctul ei de aplicație are viteza $v = omega*r$.
            en: A tangential force gives the torque $Mt = F*r$, and the point where it acts moves at $v = omega*r$.
          figure:
            kind: sketch
            alt:
              ro: >-
                O roată de rază r se rotește cu viteza unghiulară omega. La marginea ei, forța F și viteza v sunt
                tangente.
              en: >-
                A wheel of radius r turns at the angular velocity omega. At its rim, the force F and the velocity v are
                tangent to it.
            shapes:
              - {circle: [0, 0, 66]}
              - {dot: [0, 0]}
              - {dot: [0, 66]}
              - {dimension: [[0, 0], [0, 66]], label: r}
              - {load: [[-95, 66], [0, 66]], label: F, accent: true}
              - {arrow: [[0, 66], [95, 66]], label: v}
              - {turn: [0, 0, 30, 340, 200]}
              - {text: [0, -46], label: omega}
      - derivation:
          - say:
              ro: >-
                Puterea este forța înmulțită cu viteza. Mutând raza de la viteză la forță, obținem momentul înmulțit cu
                viteza unghiulară.
              en: >-
                Power is force times velocity. Moving the radius from the velocity to the force gives torque times
                angular velocity.
            maths: P = F * omega * r = Mt * omega
          - say:
              ro: O rotație are $2*pi$ radiani, iar un minut are șaizeci de secunde.
              en: One turn is $2*pi$ radians, and a minute is sixty seconds.
            maths: omega = 2 * pi * n / 60 = pi * n / 30
          - say:
              ro: >-
                Cu puterea în wați, momentul iese în Nm. Lucrăm însă în kW și în Nmm, iar fiecare aduce un factor de o
                mie: de aici vine $10**6$.
              en: >-
                With the power in watts, the torque comes out in N·m. But we work in kW and N·mm, and each brings a
                factor of a thousand: that is where $10**6$ comes from.
      - formulas:
          - Mt = torque(P, n)
          - P = power(Mt, n)
          - n = speed_from_power(P, Mt)
      - text:
          ro: >-
            Este o singură relație, scrisă în trei feluri, iar cele trei mărimi trebuie să fie **ale aceluiași arbore**.
            O putere de {P} înseamnă {Mt} la {n}, dar {Mlow} la {nlow}. De aceea arborele lent al unui reductor este cel
            mai gros.

            La tractoare, puterea se dă uneori în cai-putere. Ca în curs, socotim {Pcp} pentru {Pkw}.
          en: >-
            This is one relation, written in three ways, and the three quantities must be **those of one shaft**. A
            power of {P} means {Mt} at {n}, but {Mlow} at {nlow}. That is why a reducer's slow shaft is its thickest.

            A tractor's power is sometimes given in metric horsepower, written CP. As in the course, we count {Pcp} to
            {Pkw}.
    check: Q1.2

  - id: efficiency
    title: {ro: Ce se pierde într-o treaptă, en: What a stage loses}
    explains: {steps: ["Mt?", "P?"]}
    blocks:
      - text:
          ro: >-
            Flancurile alunecă unul pe altul, iar frecarea transformă o parte din putere în căldură. **Randamentul**
            $eta$ este fracțiunea care trece mai departe. O treaptă cilindrică sau conică pierde câteva procente; una
            melcată poate pierde un sfert sau mai mult.

            Dinții nu pot patina, deci frecarea nu schimbă turația. Toată pierderea se vede în moment.
          en: >-
            The flanks slide on each other, and friction turns some of the power into heat. The **efficiency** $eta$ is
            the share that passes on. A cylindrical or bevel stage loses a few per cent; a worm stage may lose a quarter
            or more.

            Teeth cannot slip, so friction does not change the speed. All of the loss shows in the torque.
      - derivation:
          - say:
              ro: Scriem fiecare putere ca moment înmulțit cu viteza unghiulară.
              en: Write each power as torque times angular velocity.
            maths: Mt2 * omega2 = eta * Mt1 * omega1
          - say:
              ro: Raportul vitezelor unghiulare este chiar raportul de transmitere.
              en: The ratio of the angular velocities is the stage's ratio.
            maths: Mt2 = driven_torque(Mt1, i, eta)
      - drawing:
          caption:
            ro: >-
              Fiecare bară arată ieșirea, iar linia întreruptă intrarea. Raportul nu schimbă puterea, iar randamentul nu
              schimbă turația.
            en: >-
              Each bar shows the output, and the dashed line the input. The ratio does not change the power, and the
              efficiency does not change the speed.
          controls:
            i: {range: [1, 4], step: 0.5, start: 3}
            eta: {range: [0.7, 1], step: 0.05, start: 0.95}
          givens: {n1: 1500, P1: 3}
          steps:
            Mt1: torque(P1, n1)
            n2: driven_speed(n1, i)
            Mt2: driven_torque(Mt1, i, eta)
            P2: driven_power(P1, eta)
          show: [n1, n2, Mt1, Mt2, P1, P2]
          figure:
            kind: sketch
            alt:
              ro: >-
                Trei bare compară ieșirea cu intrarea. Turația se împarte la raport, momentul se înmulțește cu raportul
                și cu randamentul, iar puterea doar cu randamentul.
              en: >-
                Three bars compare the output with the input. The speed is divided by the ratio, the torque is
                multiplied by the ratio and the efficiency, and the power by the efficiency alone.
            shapes:
              - {polygon: [[0, 80], [=75 / i, 80], [=75 / i, 104], [0, 104]], fill: shade}
              - {polygon: [[0, 40], [=75 * i * eta, 40], [=75 * i * eta, 64], [0, 64]], fill: shade}
              - {polygon: [[0, 0], [=75 * eta, 0], [=75 * eta, 24], [0, 24]], fill: shade}
              - {line: [[0, 114], [0, -10], [300, -10]], pen: thin}
              - {line: [[75, -10], [75, 114]], pen: hidden}
              - {text: [-22, 92], label: n_2}
              - {text: [-22, 52], label: M_t2}
              - {text: [-22, 12], label: P_2}
              - {text: [75, 128], label: {ro: intrarea, en: the input}}
      - formulas:
          - P2 = driven_power(P1, eta)
          - Mt2 = driven_torque(Mt1, i, eta)
      - note:
          ro: >-
            **O convenție a cursului.** Se socotesc doar pierderile din angrenaje, nu și cele din lagăre. Un singur
            $eta$ dat pentru un reductor cu două trepte este randamentul fiecărei trepte.
          en: >-
            **A convention of the course.** Only the losses in the meshes are counted, not those in the bearings. A
            single $eta$ given for a two-stage reducer is the efficiency of each stage.
    check: Q1.3

  - id: backward
    title: {ro: De la ieșire înapoi la motor, en: From the output back to the motor}
    numbers:
      givens: {Mt2: 380, i: 4, eta: 0.95}
      steps: {Mt1: "driving_torque(Mt2, i, eta)"}
    blocks:
      - text:
          ro: >-
            Proiectantul știe de obicei ce cere mașina și caută motorul. Calculul merge atunci înapoi, dar puterea curge
            tot înainte: motorul trebuie să acopere și pierderile. De aceea, spre intrare, **se împarte** la randament.
          en: >-
            A designer usually knows what the machine needs, and is looking for the motor. The calculation then runs
            backward, but the power still flows forward: the motor has to cover the losses too. So on the way to the
            input you **divide** by the efficiency.
      - table:
          sheet: true
          head:
            - {ro: Mărimea, en: Quantity}
            - {ro: Spre ieșire, en: To the output}
            - {ro: Spre intrare, en: To the input}
          rows:
            - [{ro: turația, en: speed}, $n/i$, $n*i$]
            - [{ro: momentul, en: torque}, $Mt*i*eta$, $Mt/(i*eta)$]
            - [{ro: puterea, en: power}, $P*eta$, $P/eta$]
      - formulas:
          - P1 = driving_power(P2, eta)
          - Mt1 = driving_torque(Mt2, i, eta)
          - i = ratio_from_torques(Mt1, Mt2, eta)
      - text:
          ro: >-
            Pentru {Mt2} la ieșirea unei trepte cu raportul {i} și randamentul {eta}, la intrare sunt necesari {Mt1}.

            Uneori datele sunt împărțite între capete, de pildă puterea la intrare și momentul la ieșire. Mutați întâi
            una dintre ele la arborele celeilalte. Cu două mărimi ale aceluiași arbore o aflați pe a treia.
          en: >-
            For {Mt2} at the output of a stage with a ratio of {i} and an efficiency of {eta}, the input needs {Mt1}.

            Sometimes the data are split between the ends, such as the power at the input and the torque at the output.
            First carry one of them to the other's shaft. Any two quantities of one shaft give you the third.
    check: Q1.4

  - id: stages
    title: {ro: "Două trepte, trei arbori", en: "Two stages, three shafts"}
    explains: {steps: [i_I, i_II]}
    blocks:
      - text:
          ro: >-
            Un raport mare într-o singură treaptă cilindrică ar cere o roată uriașă, așa că îl împărțim în două. Roata
            treptei I și pinionul treptei II sunt fixate pe același **arbore intermediar**, deci au aceeași turație și
            transmit același moment. La un reductor **coaxial**, ieșirea se află în prelungirea intrării; calculul este
            același.
          en: >-
            A large ratio in one cylindrical stage would need a huge wheel, so we split it in two. The wheel of stage I
            and the pinion of stage II are fixed to one **intermediate shaft**, so they have the same speed and carry
            the same torque. In a **coaxial** reducer the output lies in line with the input; the calculation is the
            same.
      - drawing:
          sheet: true
          caption:
            ro: >-
              Arborii se numerotează de la intrare, iar treptele se notează cu cifre romane. Indicii $i$ și $e$ arată
              intrarea și ieșirea.
            en: >-
              The shafts are numbered from the input, and the stages take Roman numerals. The indices $i$ and $e$ mark
              the input and the output.
          figure:
            kind: reducer
            stages: [{type: cylindrical, ratio: 3}, {type: cylindrical, ratio: 3}]
            input: [P_i, n_i]
            output: [P_e, n_e]
      - derivation:
          - say:
              ro: >-
                A doua treaptă împarte turația pe care prima a împărțit-o deja. Rapoartele se înmulțesc, oricare ar fi
                tipul treptelor.
              en: >-
                The second stage divides a speed that the first has already divided. The ratios multiply, whatever kind
                the stages are.
            maths: ne = n2 / i_II = ni / (i_I * i_II)
          - say:
              ro: >-
                La fel, ea lasă să treacă o fracțiune din puterea rămasă după prima. Se înmulțesc deci și randamentele.
              en: >-
                Likewise, it passes on a share of the power that is left after the first. So the efficiencies multiply
                too.
            maths: |-
              Pe = Pi * eta_I * eta_II
              Mte = Mti * iR * eta_I * eta_II
      - formulas:
          - iR = overall_ratio(i_I, i_II)
          - i_II = remaining_ratio(iR, i_I)
      - text:
          ro: >-
            Faceți un tabel cu un rând pentru fiecare arbore și cu coloanele $n$, $Mt$ și $P$. Treceți datele, apoi
            completați-l din aproape în aproape. La sfârșit, verificați pe un rând că momentul și turația dau puterea.
          en: >-
            Make a table with a row for each shaft and the columns $n$, $Mt$ and $P$. Enter the data, then fill it in a
            stage at a time. At the end, check on one row that the torque and the speed give the power.
    check: Q1.5

  - id: sign
    title: {ro: Sensul de rotație și semnul raportului, en: The direction of rotation and the ratio's sign}
    symbols:
      mesh:
        symbol: ""
        choices: {external: {ro: exterior, en: external}, internal: {ro: interior, en: internal}}
        name: {ro: angrenajul, en: mesh}
      i: {limits: any, name: {ro: "raportul de transmitere, cu semn", en: signed ratio}}
    blocks:
      - text:
          ro: >-
            Când axele sunt paralele, raportul poate purta un semn: plus dacă arborii se rotesc în același sens, minus
            dacă se rotesc invers. Un angrenaj **exterior** inversează rotația. Unul **interior**, în care pinionul se
            află într-o coroană dințată, o păstrează.
          en: >-
            When the axes are parallel, the ratio may carry a sign: plus if the shafts turn the same way, and minus if
            they turn opposite ways. An **external** mesh reverses the rotation. An **internal** one, where the pinion
            sits inside a ring gear, keeps it.
      - drawing:
          caption:
            ro: >-
              În punctul de contact, ambele roți au aceeași viteză $v$. Schimbați angrenajul și urmăriți sensul roții
              mari.
            en: >-
              At the point of contact, both gears have the same velocity $v$. Change the mesh and watch which way the
              large gear turns.
          controls:
            mesh: {from: [external, internal], start: external}
          givens: {z1: 20, z2: 60}
          steps:
            i: signed_external_ratio(z1, z2) if mesh == "external" else tooth_ratio(z1, z2)
            side: 1 if mesh == "external" else -1
          show: [z1, z2, i]
          figure:
            kind: sketch
            alt:
              ro: >-
                Un pinion se rotește în sens orar. Din exterior, el rotește roata mare în sens invers; din interior, în
                același sens.
              en: >-
                A pinion turns clockwise. From outside it turns the large gear the opposite way, and from inside the
                same way.
            shapes:
              - {circle: [-32, 0, 32]}
              - {circle: [=96 * side, 0, 96]}
              - {dot: [-32, 0]}
              - {dot: [=96 * side, 0]}
              - {turn: [-32, 0, 19, 180, 0], accent: true}
              - {turn: [=96 * side, 0, 78, =90 - 35 * side, =90 + 35 * side], accent: true}
              - {arrow: [[0, 0], [0, -80]], label: v}
      - formulas: ["i = signed_external_ratio(z1, z2)"]
      - text:
          ro: >-
            Rapoartele se înmulțesc cu tot cu semne, deci două trepte exterioare readuc sensul de la intrare. O roată
            intermediară, care angrenează cu ambele vecine, schimbă doar semnul: dinții ei apar o dată la numărător și o
            dată la numitor. Pentru mărimea turațiilor și a momentelor, folosiți raportul în valoare absolută.
          en: >-
            Ratios multiply with their signs, so two external stages bring back the input's direction. An idler, which
            meshes with both of its neighbours, changes only the sign: its teeth appear once in the numerator and once
            in the denominator. For the sizes of speeds and torques, use the ratio's magnitude.
    check: Q1.6

  - id: planetary
    title: {ro: Reductorul planetar, en: The planetary reducer}
    symbols:
      z1: {as: sun_teeth}
      z2: {as: ring_teeth}
    numbers:
      givens: {z1: 24, z2: 72}
      steps:
        i0: carrier_held_ratio(z1, z2)
        i1H: sun_to_carrier_ratio(i0)
    blocks:
      - text:
          ro: >-
            **Roata solară** $1$ antrenează câțiva **sateliți**, care se rostogolesc în interiorul unei **coroane** fixe
            $2$. Axele lor sunt purtate de **portsatelitul** $H$, care este ieșirea. Sarcina se împarte între sateliți,
            așa că reductorul încape în butucul unei roți de tractor.
          en: >-
            The **sun** $1$ drives several **planets**, which roll inside a fixed **ring** $2$. Their axles are held by
            the **carrier** $H$, which is the output. The planets share the load, so the reducer fits inside the hub of
            a tractor's wheel.
      - drawing:
          sheet: true
          caption:
            ro: >-
              Un reductor planetar în butucul roții. Axele sateliților $S$ rotesc portsatelitul $H$, iar el antrenează
              janta $3$, cu anvelopa $4$.
            en: >-
              A planetary reducer in a wheel's hub. The axles of the planets $S$ turn the carrier $H$, which drives the
              rim $3$ with its tyre $4$.
          figure: {kind: final_drive, type: planetary, ratio: 3, planets: 3}
      - derivation:
          - say:
              ro: >-
                Regulile de până acum cer axe fixe. Închipuiți-vă deci că stați pe portsatelit: de acolo axele par
                nemișcate, iar din fiecare turație se scade $nH$.
              en: >-
                The rules so far need fixed axes. So imagine that you ride on the carrier: from there the axes stand
                still, and $nH$ is taken off every speed.
          - say:
              ro: >-
                Vedeți un angrenaj exterior urmat de unul interior, cu satelitul ca roată intermediară. Raportul lor
                este **raportul interior** $i0$. Aceasta este **relația lui Willis**.
              en: >-
                You see an external mesh followed by an internal one, with the planet as an idler. Their ratio is $i0$,
                the **ratio with the carrier held**. This is **Willis's equation**.
            maths: (n1 - nH) / (n2 - nH) = i0
          - say:
              ro: >-
                Coroana este fixă, deci $n2 = 0$. Rămâne raportul dintre turația roții solare și cea a portsatelitului.
              en: The ring is fixed, so $n2 = 0$. What remains gives the sun's speed over the carrier's.
            maths: |-
              n1 - nH = -i0 * nH
              n1 / nH = sun_to_carrier_ratio(i0)
      - formulas:
          - i0 = carrier_held_ratio(z1, z2)
          - i1H = sun_to_carrier_ratio(i0)
      - text:
          ro: >-
            Cu {z1} de dinți la roata solară și {z2} la coroană, raportul interior este {i0}, iar cel al reductorului
            {i1H}. El este pozitiv, deci ieșirea se rotește în sensul intrării. Fără pierderi, momentul crește în
            același raport; diferența o preia carcasa, prin coroană.
          en: >-
            With {z1} teeth on the sun and {z2} on the ring, the ratio with the carrier held is {i0}, and the reducer's
            is {i1H}. It is positive, so the output turns the same way as the input. With no losses the torque grows in
            the same ratio; the housing takes the difference, through the ring.
        explains: {steps: [Mti]}
      - text:
          ro: "Aceeași relație dă raportul oricare ar fi elementul fix: puneți turația lui egală cu zero."
          en: "The same equation gives the ratio whichever member is held: set that member's speed to zero."
      - table:
          sheet: true
          head:
            - {ro: Elementul fix, en: Member held}
            - {ro: Raportul turațiilor, en: Ratio of the speeds}
          rows:
            - [{ro: niciunul, en: none}, $(n1 - nH)/(n2 - nH) = i0$]
            - [{ro: portsatelitul, en: the carrier}, $n1/n2 = i0$]
            - [{ro: coroana, en: the ring}, $n1/nH = 1 - i0$]
            - [{ro: roata solară, en: the sun}, $n2/nH = 1 - 1/i0$]
    check: Q1.7

  - id: assembly
    title: {ro: "Se poate monta reductorul planetar?", en: "Can the planetary set be assembled?"}
    symbols:
      z1: {as: sun_teeth}
      z2: {as: ring_teeth}
    explains: {steps: ["check_*"]}
    blocks:
      - text:
          ro: >-
            Nu orice numere de dinți care dau raportul dorit dau și un reductor. Pentru roți nedeplasate, cu același
            modul, trebuie îndeplinite două condiții. În plus, sateliții vecini nu trebuie să se atingă.
          en: >-
            Not every set of teeth that gives the right ratio makes a reducer. For gears of one module, with no profile
            shift, two conditions must be met. Besides these, neighbouring planets must not touch.
      - derivation:
          - say:
              ro: >-
                **Coaxialitatea.** Pe diametrul coroanei trebuie să încapă exact roata solară și doi sateliți, cu câte
                $zs$ dinți. Diametrele sunt proporționale cu numerele de dinți.
              en: >-
                **Coaxiality.** The sun and two planets, of $zs$ teeth each, must exactly fill the ring's diameter. The
                diameters are in proportion to the numbers of teeth.
            maths: z2 = z1 + 2 * zs
          - say:
              ro: >-
                **Montajul.** Puneți primul dintre cei $ns$ sateliți și rotiți portsatelitul cu $1/ns$ dintr-o rotație,
                ca să îl puneți pe următorul în același loc. Roata solară se rotește de $i1H$ ori mai mult, adică cu $N$
                dinți.
              en: >-
                **Assembly.** Put in the first of the $ns$ planets, and turn the carrier through $1/ns$ of a turn, to
                put in the next at the same place. The sun turns $i1H$ times as far, which is $N$ teeth.
            maths: N = z1 * i1H / ns = assembly_quotient(z1, z2, ns)
          - say:
              ro: Satelitul următor intră doar dacă găsește dinții în aceeași poziție, deci dacă $N$ este **întreg**.
              en: >-
                The next planet goes in only if it finds the teeth in the same position, that is, if $N$ is a **whole
                number**.
      - formulas: ["N = assembly_quotient(z1, z2, ns)"]
      - table:
          sheet: true
          head:
            - {ro: Condiția, en: Condition}
            - {ro: Este îndeplinită dacă, en: It is met if}
          rows:
            - [{ro: de coaxialitate, en: coaxiality}, $z2 - z1 = 2*zs$]
            - [{ro: de montaj, en: assembly}, {ro: $N$ este întreg, en: $N$ is a whole number}]
      - drawing:
          caption:
            ro: Aceleași roți, cu alt număr de sateliți. Loc este de fiecare dată, dar dinții nu se potrivesc mereu.
            en: >-
              The same gears, with another number of planets. There is room each time, but the teeth do not always line
              up.
          controls:
            ns: {from: [3, 4, 5], start: 3}
          givens: {z1: 30, z2: 66, zs: 18}
          steps:
            N: assembly_quotient(z1, z2, ns)
            check_assembly: '"passes" if is_whole(N) else "fails"'
            t: 360 / ns
          show: [z1, zs, z2, N, check_assembly]
          figure:
            kind: sketch
            alt:
              ro: Sateliți așezați la unghiuri egale între roata solară și coroană.
              en: Planets set at equal angles between the sun and the ring.
            shapes:
              - {circle: [0, 0, 99], pen: thick}
              - {circle: [0, 0, 45]}
              - {circle: [0, 0, 72], pen: centre}
              - {circle: [0, 72, 27], accent: true}
              - {circle: [=72 * sin(t), =72 * cos(t), 27], accent: true}
              - {circle: [=72 * sin(2 * t), =72 * cos(2 * t), 27], accent: true}
              - {circle: [=72 * sin(3 * t), =72 * cos(3 * t), 27], accent: true, when: =ns > 3}
              - {circle: [=72 * sin(4 * t), =72 * cos(4 * t), 27], accent: true, when: =ns > 4}
              - {text: [0, 0], label: z_1}
              - {text: [0, 84], label: z_s}
              - {text: [92, 76], label: z_2}
    check: Q1.8

  - id: example
    title: {ro: Un exemplu și greșelile obișnuite, en: An example and the usual slips}
    blocks:
      - text:
          ro: >-
            Aici se cunoaște ieșirea, deci mergem înapoi. Urmăriți cum, spre intrare, turația și puterea cresc, iar
            momentul scade.
          en: >-
            Here the output is known, so we work backward. Watch how the speed and the power rise toward the input,
            while the torque falls.
      - example:
          problem: P2.3
          givens: {Pe: 4.56, ne: 120, i_I: 3, i_II: 4, eta_I: 0.95, eta_II: 0.96}
      - slips:
          - for: [unit_factor]
            say:
              ro: >-
                **Un factor de o mie.** Relația puterii cere kW, Nmm și rot/min. Un moment dat în Nm se trece întâi în
                Nmm. Citiți și în ce unitate se cere răspunsul.
              en: >-
                **A factor of a thousand.** The power formula takes kW, N·mm and rpm. Convert torques that are given in
                N·m, and read which unit the answer is asked in.
          - for: [inverted]
            say:
              ro: >-
                **Raportul răsturnat.** La turații, roata conducătoare este la numărător; la dinți, cea condusă. Într-un
                reductor, ieșirea trebuie să fie mai lentă și să aibă momentul mai mare.
              en: >-
                **The ratio upside down.** With speeds the driver goes on top, and with teeth the driven gear does. A
                reducer's output must be slower, and have the greater torque.
          - for: [factor]
            say:
              ro: >-
                **Randamentul uitat sau pus invers.** Oricum ați calcula, puterea trebuie să scadă de la intrare spre
                ieșire.
              en: >-
                **The efficiency left out or upside down.** Whichever way you work, the power must fall from the input
                to the output.
          - for: [both_meshes, wrong_mesh, loss_counted_again]
            say:
              ro: >-
                **Pierderile altei trepte.** Folosiți doar randamentele treptelor aflate între arborele dat și cel
                cerut. Dacă este același arbore, nu intervine niciunul.
              en: >-
                **Another stage's losses.** Use only the efficiencies of the stages between the given shaft and the one
                asked about. If it is the same shaft, none comes in.
          - for: [output_speed]
            say:
              ro: >-
                **Mărimi de la arbori diferiți.** Momentul de la intrare și turația de la ieșire nu dau nicio putere
                reală. Aduceți-le întâi la același arbore.
              en: >-
                **Quantities from different shafts.** The input torque and the output speed give no real power. Bring
                them to one shaft first.
          - for: [ratios_added]
            say:
              ro: >-
                **Rapoarte adunate.** Fiecare treaptă împarte turația primită de la cea dinainte, deci rapoartele se
                înmulțesc.
              en: >-
                **Ratios added.** Each stage divides the speed that it gets from the one before, so the ratios multiply.
          - for: [sign_forgotten, fixed_axes]
            say:
              ro: >-
                **Semnul și reductorul planetar.** Fiecare angrenaj exterior aduce un minus. $z2/z1$ ar fi mărimea
                raportului cu portsatelitul oprit; cu coroana fixă, raportul este mai mare cu unu.
              en: >-
                **The sign, and the planetary set.** Every external mesh brings a minus. $z2/z1$ would be the size of
                the ratio with the carrier held; with the ring fixed, the ratio is greater by one.
          - for: [radians]
            say:
              ro: >-
                **Calculatorul în radiani.** Semiunghiul conului este dat în grade. Verificați că afișajul arată DEG.
              en: "**A calculator in radians.** The cone angle is given in degrees. Check that the display shows DEG."
    check:
      problem: T005
      givens: {Pi: 5, ni: 1200, i_I: 4, eta: 0.96}
