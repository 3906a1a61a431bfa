summary:
  ro: >-
    Cât de mari sunt forțele dintre dinți, încotro sunt îndreptate și ce încarcă ele pe arbore, la angrenajele
    cilindrice, conice și melcate.
  en: >-
    How large the forces between teeth are, which way they point, and what they put on the shaft, in cylindrical, bevel
    and worm gears.
goals:
  - ro: să calculați forțele tangențială, radială și axială, pornind de la putere sau de la moment;
    en: find the tangential, radial and axial forces from a power or a torque;
  - ro: să stabiliți sensul fiecărei forțe pe roata conducătoare și pe cea condusă;
    en: give each force's direction on the driving gear and on the driven one;
  - ro: să reduceți forțele la axa arborelui și să spuneți ce rulment preia forța axială.
    en: move the forces to the shaft's axis, and say which bearing takes the thrust.
symbols:
  Mt: {unit: N*mm, name: {ro: momentul de torsiune al roții, en: torque on the gear}}
  d: {unit: mm, name: {ro: diametrul de divizare, en: pitch diameter}}
  Ft: {unit: N, name: {ro: forța tangențială, en: tangential force}}
  Fr: {unit: N, name: {ro: forța radială, en: radial force}}
  Fa: {unit: N, name: {ro: forța axială, en: axial force}}
  Mi: {unit: N*mm, name: {ro: momentul încovoietor al forței axiale, en: bending moment of the axial force}}
  Mt1: {unit: N*mm, name: {ro: momentul arborelui conducător, en: torque on the driving shaft}}
  Mt2: {unit: N*mm, name: {ro: momentul arborelui condus, en: torque on the driven shaft}}
  spin: {choices: direction, symbol: "~omega_1", name: {ro: sensul rotației roții conducătoare, en: spin of the driver}}
  hand: {choices: hand, symbol: "", name: {ro: înclinarea roții conducătoare, en: hand of the driver}}
  Ft1_dir: {choices: direction, symbol: "~F_t1", name: {ro: forța tangențială, en: tangential force}}
  Fr1_dir: {choices: direction, symbol: "~F_r1", name: {ro: forța radială, en: radial force}}
  Fa1_dir: {choices: direction, symbol: "~F_a1", name: {ro: forța axială, en: axial force}}
  toward: {choices: direction, name: {ro: spre punctul de angrenare, en: toward the mesh point}}

sections:
  - id: tangential
    title: {ro: Forța care transmite momentul, en: The force that carries the torque}
    numbers:
      givens: {Mt: 40000, d: 50, alpha_n: 20}
      steps:
        Ft: tangential_force(Mt, d)
        Fr: radial_force(Ft, alpha_n, 0)
    blocks:
      - text:
          ro: >-
            O roată dințată o rotește pe cealaltă apăsând cu dinții pe dinții ei. Apăsarea nu se oprește la dinți: ea
            încovoaie arborii și încarcă rulmenții. De aceea calculul [arborilor](shafts) și al
            [rulmenților](rolling-bearings) începe cu forțele din angrenaj.

            Fără frecare, un flanc poate împinge doar perpendicular pe el însuși. Înlocuim toată apăsarea cu o singură
            **forță normală** $Fn$, aplicată în polul angrenării $C$, la mijlocul lățimii danturii. Apoi o descompunem
            după direcțiile care contează pentru arbore. Indicele $1$ arată roata conducătoare, iar $2$ pe cea condusă.
          en: >-
            One gear turns another by pressing its teeth on the other's. That pressure does not stop at the teeth: it
            bends the shafts and loads the bearings. So the design of [shafts](shafts) and
            [bearings](rolling-bearings) starts from the mesh forces.

            Without friction, a flank can only push perpendicular to itself. We replace all of the pressure with one
            **normal force** $Fn$, at the pitch point $C$, in the middle of the face. Then we resolve it along the
            directions that matter to the shaft. The index $1$ marks the driving gear, and $2$ the driven one.
      - drawing:
          sheet: true
          caption:
            ro: Forțele pe o roată conducătoare cu dinți drepți. Roata condusă, deasupra, se opune rotației.
            en: The forces on a driving spur gear. The driven gear, above it, resists the motion.
          figure:
            kind: sketch
            alt:
              ro: >-
                O roată se rotește în sens orar. În polul angrenării, sus, Ft este spre stânga și Fr spre axă; suma lor,
                Fn, face unghiul alfa cu Ft.
              en: >-
                A gear turns clockwise. At the pitch point, on top, Ft points left and Fr toward the axis; their sum Fn
                makes the angle alpha with Ft.
            shapes:
              - {circle: [0, 0, 80]}
              - {arc: [0, 230, 150, 232, 308], pen: centre}
              - {line: [[-160, 80], [-160, 22], [0, 22]], pen: hidden}
              - {arrow: [[0, 80], [-160, 80]], label: F_t1, accent: true}
              - {arrow: [[0, 80], [0, 22]], accent: true}
              - {text: [22, 46], label: F_r1, accent: true}
              - {arrow: [[0, 80], [-160, 22]], label: F_n}
              - {angle: [0, 80, 105, 180, 200], label: alpha}
              - {dot: [0, 80], label: C}
              - {dot: [0, 0]}
              - {turn: [0, 0, 36, 340, 200]}
              - {text: [0, -54], label: omega_1}
              - {dimension: [[-80, 0], [80, 0]], offset: -112, label: d}
      - derivation:
          - say:
              ro: >-
                **Forța radială** $Fr$ trece prin axă, deci nu rotește nimic. Ea doar depărtează roțile una de alta.
              en: >-
                The **radial force** $Fr$ passes through the axis, so it turns nothing. It only pushes the gears apart.
          - say:
              ro: >-
                **Forța tangențială** $Ft$ are ca braț raza cercului de divizare. La turație constantă, momentul ei
                echilibrează momentul de torsiune al arborelui.
              en: >-
                The **tangential force** $Ft$ has the pitch radius as its arm. At a steady speed, its moment balances
                the torque on the shaft.
            maths: Mt = tangential_couple(Ft, d)
          - say:
              ro: Cele două sunt catetele unui triunghi dreptunghic, în care $alpha$ este unghiul de presiune.
              en: The two are the legs of a right triangle, in which $alpha$ is the pressure angle.
            maths: Fr = Ft * tan(alpha)
      - formulas: ["Ft = tangential_force(Mt, d)"]
      - text:
          ro: >-
            Un pinion cu diametrul de {d}, care transmite {Mt}, primește o forță tangențială de {Ft}. La unghiul de
            presiune standardizat, {alpha_n}, forța radială este de {Fr}. Calculați întotdeauna întâi $Ft$: toate
            celelalte forțe rezultă din ea.
          en: >-
            A {d} pinion that carries {Mt} takes a tangential force of {Ft}. At the standard pressure angle, {alpha_n},
            the radial force is {Fr}. Always find $Ft$ first: every other force follows from it.
    check: Q4.1

  - id: torque
    title: {ro: Momentul și diametrul fiecărei roți, en: Each gear's torque and diameter}
    symbols:
      P: {unit: kW, name: {ro: puterea la arborele roții, en: power at the gear's shaft}}
      n: {unit: rpm, name: {ro: turația arborelui roții, en: speed of the gear's shaft}}
    explains:
      steps: ["Mt?", "z?_I*", "d2_I*", iR, i_I]
      functions: [driven_power, driving_power, driven_speed, driving_speed, speed_from_power, pitch_diameter]
    blocks:
      - text:
          ro: >-
            În formula forței tangențiale, momentul și diametrul trebuie să fie **ale aceleiași roți**. Enunțul dă de
            obicei puterea sau momentul la un capăt al reductorului, așa că mergeți de acolo, treaptă cu treaptă, până
            la arborele roții cerute.

            Spre ieșire, fiecare treaptă împarte turația la raportul $i$ și înmulțește puterea cu randamentul $eta$.
            Momentul, care este puterea împărțită la viteza unghiulară, se înmulțește deci cu amândouă. Spre intrare,
            operațiile se inversează. Lecția de [cinetostatică](kinetostatics) le ia pe larg.
          en: >-
            In the formula for the tangential force, the torque and the diameter must be **those of one gear**. A
            problem usually gives the power or the torque at one end of the reducer, so work from there, a stage at a
            time, to the shaft of the gear that is asked about.

            Toward the output, each stage divides the speed by its ratio $i$ and multiplies the power by its efficiency
            $eta$. Torque is power over angular velocity, so it is multiplied by both. Toward the input, undo each
            operation. The lesson on [speeds, torques and power](kinetostatics) goes through this at length.
      - formulas:
          - Mt = torque(P, n)
          - i = tooth_ratio(z1, z2)
          - iR = overall_ratio(i_I, i_II)
          - Mt2 = driven_torque(Mt1, i, eta)
          - d = helical_diameter(mn, z, beta)
        explains: {functions: [driving_torque, remaining_ratio]}
      - note:
          ro: >-
            **O convenție a cursului.** Forțele unei roți se calculează din momentul arborelui ei. În realitate,
            forțele de pe cele două roți sunt egale; cu această convenție, cele de pe roata condusă ies de $eta$ ori
            cele de pe pinion. Fără pierderi, diferența dispare.
          en: >-
            **A convention of the course.** A gear's forces are taken from the torque on its own shaft. The true forces
            on the two gears are equal; by this convention, the driven gear's come out $eta$ times the pinion's. With
            no losses the difference vanishes.
        explains: {steps: ["F?2_I*"]}
    check: Q4.2

  - id: helical
    title: {ro: Dinții înclinați adaugă o forță axială, en: Helical teeth add an axial force}
    blocks:
      - text:
          ro: >-
            Un dinte înclinat cu unghiul $beta$ față de axă intră în angrenare treptat, deci merge mai liniștit. Dar
            forța, perpendiculară pe dinte, se înclină odată cu el și capătă o componentă de-a lungul arborelui:
            **forța axială** $Fa$.
          en: >-
            A tooth set at the angle $beta$ to the axis comes into mesh gradually, so it runs more quietly. But the
            force is perpendicular to the tooth and tilts with it, gaining a part along the shaft: the **axial force**
            $Fa$.
      - drawing:
          sheet: true
          caption:
            ro: >-
              Roata este privită dinspre punctul de angrenare. Înclinați dintele: $Fa$ crește repede, iar $Fr$, care
              intră în pagină, crește puțin.
            en: >-
              The gear is seen from the mesh point. Tilt the tooth: $Fa$ grows quickly, while $Fr$, which points into
              the page, grows only a little.
          controls:
            beta: {range: [0, 35], step: 5, start: 25}
          givens: {Ft: 1000, alpha_n: 20}
          steps:
            Fa: axial_force(Ft, beta)
            Fr: radial_force(Ft, alpha_n, beta)
            slope: tan(beta)
          show: [Ft, Fa, Fr]
          figure:
            kind: sketch
            alt:
              ro: >-
                Un dinte face unghiul beta cu axa. Forța R, perpendiculară pe el, se descompune în Ft, perpendiculară
                pe axă, și Fa, în lungul axei.
              en: >-
                A tooth makes the angle beta with the axis. The force R, perpendicular to it, resolves into Ft across
                the axis and Fa along it.
            shapes:
              - {polygon: [[-110, -82], [110, -82], [110, 82], [-110, 82]], pen: thin}
              - {line: [[-150, 0], [150, 0]], pen: centre}
              - {line: [[-110, =-110 * slope], [110, =110 * slope]], pen: thick}
              - {arrow: [[0, 0], [0, 135]], label: F_t, accent: true}
              - {line: [[0, 135], [=-135 * slope, 135], [=-135 * slope, 0]], pen: hidden, when: =beta > 0}
              - {arrow: [[0, 0], [=-135 * slope, 0]], label: F_a, accent: true, when: =beta > 0}
              - {arrow: [[0, 0], [=-135 * slope, 135]], label: R, when: =beta > 0}
              - {angle: [0, 0, 75, 0, =beta], label: beta, when: =beta > 5}
      - derivation:
          - say:
              ro: >-
                În planul tangent la cilindru, forța $R$ este perpendiculară pe dinte, deci face unghiul $beta$ cu
                $Ft$. Ea este ipotenuza, iar $Ft$ și $Fa$ sunt catetele.
              en: >-
                In the plane tangent to the cylinder, the force $R$ is perpendicular to the tooth, so it makes the angle
                $beta$ with $Ft$. It is the hypotenuse, and $Ft$ and $Fa$ are the legs.
            maths: R = Ft / cos(beta)
          - say:
              ro: >-
                În planul normal pe dinte, profilul este cel al unui dinte drept, cu unghiul $alpha_n$. Acolo $R$
                joacă rolul pe care îl avea $Ft$.
              en: >-
                In the plane normal to the tooth, the profile is that of a spur tooth with the angle $alpha_n$. There
                $R$ plays the part that $Ft$ did.
            maths: Fr = R * tan(alpha_n)
      - formulas:
          - Fa = axial_force(Ft, beta)
          - Fr = radial_force(Ft, alpha_n, beta)
    check: Q4.3

  - id: directions
    title: {ro: Încotro este îndreptată fiecare forță, en: Which way each force points}
    blocks:
      - text:
          ro: >-
            Sensurile se dau într-un reper drept. O rotație se scrie ca vector: îndoiți degetele mâinii drepte în sensul
            rotației, iar degetul mare arată vectorul $omega$. Găsiți întâi forțele de pe **roata conducătoare**, cu
            trei întrebări: încotro se mișcă punctul de angrenare, unde este axa și cum este înclinat dintele.
          en: >-
            Directions are given in a right-handed frame. A spin is written as a vector: curl your right hand's fingers
            the way the gear turns, and the thumb shows $omega$. First find the forces on the **driving gear**, by
            asking three things: which way the mesh point moves, where the axis is, and how the tooth slants.
      - rules: [tangential_direction, radial_direction, axial_direction, reaction]
      - text:
          ro: >-
            Ca să recunoașteți înclinarea, țineți axa roții vertical: dinții unei roți **pe dreapta** urcă spre dreapta,
            ca filetul unui șurub obișnuit. Un astfel de șurub înaintează în sensul lui $omega$, și tot într-acolo este
            împinsă roata conducătoare.
          en: >-
            To tell the hand, hold the gear's axis upright: the teeth of a **right-hand** gear rise to the right, like
            the thread of an ordinary screw. Such a screw advances along $omega$, and the driving gear is pushed the
            same way.
      - drawing:
          caption:
            ro: >-
              Ghiciți înainte să apăsați: ce forțe se întorc când inversați rotația? Dar când schimbați înclinarea?
            en: "Guess before you press: which forces turn round when you reverse the spin? And when you change the hand?"
          controls:
            spin: {from: ["+x", "-x"], start: "+x"}
            hand: {from: [right, left], start: right}
          givens: {toward: "+y"}
          steps:
            Ft1_dir: tangential_direction(spin, toward)
            Fr1_dir: radial_direction(toward)
            Fa1_dir: axial_direction(spin, hand)
          show: [Ft1_dir, Fr1_dir, Fa1_dir]
          figure:
            kind: reducer
            spin: =spin
            stages: [{type: cylindrical, ratio: 2, toward: =toward, hand: =hand}]
            vectors:
              - {gear: 1_I, label: F_t1, direction: =Ft1_dir}
              - {gear: 1_I, label: F_r1, direction: =Fr1_dir}
              - {gear: 1_I, label: F_a1, direction: =Fa1_dir}
              - {gear: 2_I, label: F_t2, direction: =reaction(Ft1_dir)}
              - {gear: 2_I, label: F_r2, direction: =reaction(Fr1_dir)}
              - {gear: 2_I, label: F_a2, direction: =reaction(Fa1_dir)}
      - text:
          ro: >-
            Pe **roata condusă** nu mai este nimic de dedus: inversați fiecare forță. Forța ei tangențială ajunge astfel
            în sensul mișcării, cum este firesc, fiindcă ea o rotește. Roata condusă se rotește invers față de pinion,
            iar punctul de angrenare se află de partea opusă a axei ei. La un reductor cu două trepte, duceți această
            rotație la pinionul treptei următoare și reluați cele trei întrebări.
          en: >-
            On the **driven gear** there is nothing more to work out: reverse each force. Its tangential force then
            follows the motion, as it should, since that force is what turns it. The driven gear turns the opposite way
            to the pinion, and the mesh point lies on the opposite side of its axis. In a two-stage reducer, carry that
            spin to the next stage's pinion and ask the three questions again.
        explains: {functions: [driven_tangential_direction, cylindrical_wheel_spin, wheel_arm]}
    check: Q4.4

  - id: bevel
    title: {ro: Angrenaje conice, en: Bevel gears}
    symbols:
      delta: {unit: deg, name: {ro: semiunghiul conului roții considerate, en: cone angle of the gear in question}}
      de: {unit: mm, name: {ro: diametrul de divizare exterior, en: outer pitch diameter}}
      dm: {unit: mm, name: {ro: diametrul de divizare mediu, en: mean pitch diameter}}
    explains: {steps: ["delta?", dm2_I, b_I]}
    blocks:
      - text:
          ro: >-
            Dintele unei roți conice se micșorează spre vârful conului. Forțele se aplică la mijlocul lui, deci $Ft$ se
            calculează cu **diametrul mediu** $dm$.

            La dinți drepți, forța care depărtează roțile este tot $Ft*tan(alpha)$, dar acum este perpendiculară pe
            generatoarea conului. Cum generatoarea face unghiul $delta$ cu axa, această forță are o parte radială și una
            axială.
          en: >-
            A bevel gear's tooth shrinks toward the cone's apex. The forces act at its middle, so $Ft$ is found with the
            **mean diameter** $dm$.

            With straight teeth, the force that parts the gears is still $Ft*tan(alpha)$, but now it is perpendicular to
            the side of the cone. That side makes the angle $delta$ with the axis, so the force has a radial part and an
            axial one.
      - drawing:
          sheet: true
          caption:
            ro: Pinionul conic în secțiune axială. $Ft$ este perpendiculară pe pagină.
            en: The bevel pinion, cut along its axis. $Ft$ is perpendicular to the page.
          figure:
            kind: sketch
            alt:
              ro: >-
                Un trunchi de con cu vârful V în dreapta. La mijlocul generatoarei, Fr este îndreptată spre axă, iar Fa
                dinspre vârf.
              en: >-
                A cut-off cone with its apex V on the right. Halfway along its side, Fr points toward the axis and Fa
                away from the apex.
            shapes:
              - {polygon: [[-250, 117], [-110, 51], [-110, -51], [-250, -117]]}
              - {line: [[-265, 0], [20, 0]], pen: centre}
              - {line: [[-110, 51], [0, 0], [-110, -51]], pen: thin}
              - {line: [[-214, 84], [-214, 11], [-180, 11]], pen: hidden}
              - {arrow: [[-180, 84], [-214, 11]]}
              - {arrow: [[-180, 84], [-180, 11]], accent: true}
              - {text: [-162, 38], label: F_r, accent: true}
              - {arrow: [[-180, 84], [-214, 84]], accent: true}
              - {text: [-230, 70], label: F_a, accent: true}
              - {angle: [0, 0, 72, 155, 180], label: delta}
              - {dot: [0, 0], label: V}
              - {dimension: [[-180, -84], [-180, 84]], offset: 100, label: d_m}
      - formulas:
          - dm = mid_face_diameter(de, b, delta)
          - delta1 = pinion_cone_angle(u)
          - Fr = bevel_radial_force(Ft, alpha, delta)
          - Fa = bevel_axial_force(Ft, alpha, delta)
        explains: {functions: [bevel_ratio, wheel_pitch_cone]}
      - text:
          ro: >-
            Axele fiind perpendiculare, cele două semiunghiuri însumează un unghi drept, iar ceea ce este radial pentru
            pinion este axial pentru roată: $Fa2 = Fr1$ și $Fr2 = Fa1$, cu sensuri opuse. Forța tangențială și cea
            radială urmează aceleași reguli de sens ca la roțile cilindrice.
          en: >-
            With the axes perpendicular to each other, the two cone angles add up to a right angle, and what is radial
            for the pinion is axial for the wheel: $Fa2 = Fr1$ and $Fr2 = Fa1$, in opposite directions. The tangential
            and radial forces follow the same rules of direction as on cylindrical gears.
      - rules: [bevel_axial_direction, bevel_wheel_spin]
        explains: {functions: [bevel_wheel_arm]}
      - table:
          sheet: true
          head:
            - {ro: Pe pinion, en: On the pinion}
            - {ro: "Pe roată, egală și opusă", en: "On the wheel, equal and opposite"}
          rows:
            - [$Ft1$, $Ft2$]
            - [$Fr1$, $Fa2$]
            - [$Fa1$, $Fr2$]
    check: Q4.5

  - id: worm
    title: {ro: Angrenaje melcate, en: Worm gears}
    symbols:
      z1: {as: worm_starts}
      Ft1: {unit: N, name: {ro: forța tangențială a melcului, en: tangential force on the worm}}
      Ft2_dir: {choices: direction, symbol: "~F_t2", name: {ro: forța care rotește roata, en: force that turns the wheel}}
      spin: {choices: direction, symbol: "~omega_1", name: {ro: sensul rotației melcului, en: spin of the worm}}
      hand: {choices: hand, symbol: "", name: {ro: sensul spirei melcului, en: hand of the worm}}
    explains: {steps: [mx_I, "Fa1_I*"]}
    blocks:
      - text:
          ro: >-
            Melcul este un șurub care nu poate înainta, așa că împinge el dinții roții. Axele se încrucișează în unghi
            drept, deci forțele își schimbă rolurile: forța axială a melcului este cea care rotește roata, $Fa1 = Ft2$,
            iar forța lui tangențială împinge roata în lungul arborelui ei, $Ft1 = Fa2$.

            Calculați fiecare forță tangențială din momentul și diametrul roții ei. Cele două **nu sunt egale**: de
            regulă, $Ft2$ este de câteva ori mai mare. Diametrul melcului este $q*mx$, nu modulul înmulțit cu numărul de
            începuturi.
          en: >-
            A worm is a screw that cannot advance, so it pushes the wheel's teeth along instead. The axes are at right
            angles, so the forces swap roles: the worm's axial force is what turns the wheel, $Fa1 = Ft2$, and its
            tangential force pushes the wheel along its shaft, $Ft1 = Fa2$.

            Find each tangential force from its own gear's torque and diameter. The two **are not equal**: as a rule,
            $Ft2$ is several times larger. The worm's diameter is $q*mx$, not the module times the number of starts.
      - drawing:
          caption:
            ro: Melcul urmează regulile unei roți conducătoare cu dinți înclinați. Urmăriți încotro este împinsă roata.
            en: The worm follows the rules of a driving helical gear. Watch which way the wheel is pushed.
          controls:
            spin: {from: ["+x", "-x"], start: "+x"}
            hand: {from: [right, left], start: right}
          givens: {toward: "+z"}
          steps:
            Ft1_dir: tangential_direction(spin, toward)
            Fa1_dir: axial_direction(spin, hand)
            Ft2_dir: reaction(Fa1_dir)
          show: [Ft1_dir, Fa1_dir, Ft2_dir]
          figure:
            kind: reducer
            spin: =spin
            stages: [{type: worm, toward: =toward, hand: =hand}]
            vectors:
              - {gear: 1_I, label: F_t1, direction: =Ft1_dir}
              - {gear: 1_I, label: F_r1, direction: =radial_direction(toward)}
              - {gear: 1_I, label: F_a1, direction: =Fa1_dir}
              - {gear: 2_I, label: F_t2, direction: =Ft2_dir}
              - {gear: 2_I, label: F_r2, direction: =toward}
              - {gear: 2_I, label: F_a2, direction: =reaction(Ft1_dir)}
      - rules: [worm_wheel_spin]
      - derivation:
          - say:
              ro: >-
                Desfășurată, spira este un plan înclinat cu unghiul $gamma$. Alunecarea este mare, deci frecarea nu se
                mai poate neglija: ea rotește cu unghiul $phi$ forța $R$ din planul tangent.
              en: >-
                Unrolled, the thread is a ramp at the lead angle $gamma$. There is much sliding, so friction can no
                longer be left out: it tilts the force $R$ in the tangent plane by the angle $phi$.
            maths: |-
              Ft1 = R * sin(gamma + phi)
              Fa1 = R * cos(gamma + phi)
          - say:
              ro: Forța radială provine doar din partea lui $R$ perpendiculară pe spiră. Eliminând $R$, obținem formula.
              en: >-
                Only the part of $R$ perpendicular to the thread gives a radial force. Eliminating $R$ gives the
                formula.
            maths: Fr = R * cos(phi) * tan(alpha_n)
          - say:
              ro: Randamentul compară forța $Ft1$ necesară fără frecare cu cea reală. Din el se află $phi$.
              en: The efficiency compares the force $Ft1$ needed without friction with the true one. It gives $phi$.
            maths: eta = tan(gamma) / tan(gamma + phi)
      - formulas:
          - gamma = worm_reference_lead(z1, q)
          - phi = worm_friction_from_efficiency(gamma, eta)
          - Fr = worm_radial_force(Ft1, alpha_n, gamma, phi)
          - Fr = frictionless_worm_radial_force(Ft1, alpha_n, gamma)
      - table:
          sheet: true
          head:
            - {ro: Pe melc, en: On the worm}
            - {ro: "Pe roată, egală și opusă", en: "On the wheel, equal and opposite"}
          rows:
            - [$Ft1$, $Fa2$]
            - [$Fr1$, $Fr2$]
            - [$Fa1$, $Ft2$]
    check: Q4.6

  - id: shaft
    title: {ro: De la dinte la axa arborelui, en: From the tooth to the shaft's axis}
    symbols:
      a: {unit: mm, name: {ro: distanța de la A la roată, en: distance from A to the gear}}
      l: {unit: mm, name: {ro: distanța dintre lagăre, en: distance between the bearings}}
      RA: {unit: N, name: {ro: reacțiunea din A, en: reaction at A}}
      RB: {unit: N, name: {ro: reacțiunea din B, en: reaction at B}}
    blocks:
      - text:
          ro: >-
            Arborele se calculează ca o grindă, deci forțele trebuie mutate de pe dinte pe axa lui. O forță mutată
            paralel cu ea însăși aduce cu sine un moment: forța înmulțită cu distanța, aici raza roții.
          en: >-
            A shaft is worked out as a beam, so the forces must be moved from the tooth to its axis. A force that is
            moved parallel to itself brings a moment with it: the force times the distance, which here is the gear's
            radius.
      - table:
          head:
            - {ro: Forța, en: Force}
            - {ro: Momentul adăugat, en: Moment added}
            - {ro: Ce face arborelui, en: What it does to the shaft}
          rows:
            - [$Ft$, $Mt$, {ro: îl răsucește și îl încovoaie, en: twists and bends it}]
            - [$Fr$, {ro: niciunul, en: none}, {ro: îl încovoaie, en: bends it}]
            - [$Fa$, $Mi$, {ro: îl împinge axial și îl încovoaie, en: pushes it endwise and bends it}]
      - formulas:
          - Mt = tangential_couple(Ft, d)
          - Mi = axial_couple(Fa, d)
      - rules: [moment_direction]
      - drawing:
          caption:
            ro: >-
              Mutați roata: lagărul mai apropiat preia mai mult. Apoi schimbați forța axială: momentul ei face un salt
              în diagramă. Este desenat doar planul forțelor $Fr$ și $Fa$.
            en: >-
              Move the gear: the nearer bearing takes more. Then change the axial force: its moment makes a jump in the
              diagram. Only the plane of $Fr$ and $Fa$ is drawn.
          controls:
            a: {range: [50, 150], step: 10, start: 80}
            Fa: {from: [-400, 0, 400], start: 400}
          givens: {Fr: 1000, d: 80, l: 200}
          steps:
            Mi: axial_couple(Fa, d)
            RA: support_reaction(Fr * (l - a), -Mi, l)
            RB: support_reaction(Fr * a, Mi, l)
          show: [l, d, Fr, Mi, RA, RB]
          figure:
            kind: shaft
            unit: 100
            stations:
              - {type: bearing, name: A}
              - type: gear
                name: "1"
                gap: =a / 100
                dimension: a
                diameter: =d
                mesh: "+z"
                loads: [{label: F_r, direction: "-z", value: =Fr}, {label: F_a, direction: "+x", value: =Fa}]
              - {type: bearing, name: B, gap: =(l - a) / 100, dimension: l − a}
            reactions:
              - {at: A, label: R_A, direction: "+z", value: =RA}
              - {at: B, label: R_B, direction: "+z", value: =RB}
              - {at: A, label: F_aA, direction: "+x", value: =stopped_thrust(-Fa)}
              - {at: B, label: F_aB, direction: "-x", value: =stopped_thrust(Fa)}
            diagrams: true
    check: Q4.7

  - id: thrust
    title: {ro: Două roți pe același arbore, en: Two gears on one shaft}
    symbols:
      Fa1: {unit: N, name: {ro: forța axială a pinionului, en: axial force on the pinion}}
      Fa2: {unit: N, name: {ro: forța axială a roții, en: axial force on the wheel}}
      FaA: {unit: N, name: {ro: preluată de rulmentul A, en: taken by bearing A}}
      FaB: {unit: N, name: {ro: preluată de rulmentul B, en: taken by bearing B}}
      rightward: {unit: N, name: {ro: rezultanta spre dreapta, en: net force to the right}}
      hands:
        symbol: ""
        name: {ro: înclinările celor două roți, en: hands of the two gears}
        choices: {same: {ro: la fel, en: alike}, opposite: {ro: opuse, en: opposite}}
    blocks:
      - text:
          ro: >-
            Arborele intermediar poartă roata condusă a primei trepte și pinionul celei de-a doua. Ele se rotesc
            împreună, dar una este condusă, iar cealaltă conduce. De aceea, dacă au dinții înclinați **în același
            sens**, forțele lor axiale sunt opuse și rulmenții preiau doar diferența. Dacă forțele se adună, remediul
            este să inversați înclinarea ambelor roți ale unei trepte. La rulmenții radial-axiali se adaugă și
            [forțele induse](rolling-bearings#pair).
          en: >-
            The intermediate shaft carries the first stage's driven wheel and the second stage's pinion. They turn
            together, but one is driven and the other drives. So if they have **the same hand**, their axial forces are
            opposed, and the bearings take only the difference. Where the forces add up, the remedy is to reverse the
            hand of both gears of one stage. Angular-contact bearings also carry
            [induced forces](rolling-bearings#pair).
      - rules: [thrust_relation]
      - drawing:
          caption:
            ro: >-
              Fiecare rulment oprește arborele într-un singur sens. Măriți forța pinionului și vedeți când trece sarcina
              de la A la B.
            en: >-
              Each bearing stops the shaft in one direction only. Raise the pinion's force, and see when the thrust
              passes from A to B.
          controls:
            Fa1: {range: [200, 1200], step: 100, start: 400}
            hands: {from: [same, opposite], start: same}
          givens: {Fa2: 600}
          steps:
            rightward: (Fa1 if hands == "same" else -Fa1) - Fa2
            FaA: stopped_thrust(-rightward)
            FaB: stopped_thrust(rightward)
          show: [Fa2, FaA, FaB]
          figure:
            kind: shaft
            dimensioned: false
            spin: "+x"
            stations:
              - {type: bearing, name: A}
              - type: gear
                name: "2"
                diameter: 120
                hand: right
                mesh: "+z"
                loads: [{label: F_a2, direction: "-x", value: =Fa2}]
              - type: gear
                name: "1"
                gap: 1.5
                diameter: 60
                hand: '="right" if hands == "same" else "left"'
                mesh: "+z"
                loads: [{label: F_a1, direction: '="+x" if hands == "same" else "-x"', value: =Fa1}]
              - {type: bearing, name: B}
            reactions:
              - {at: A, label: F_aA, direction: "+x", value: =FaA}
              - {at: B, label: F_aB, direction: "-x", value: =FaB}
    check: Q4.8

  - id: example
    title: {ro: Un exemplu și greșelile obișnuite, en: An example and the usual slips}
    blocks:
      - text:
          ro: >-
            Ordinea este mereu aceeași: momentul arborelui, diametrul roții, $Ft$, celelalte forțe și, la sfârșit,
            sensurile. Enunțurile dau adesea și mărimi de care nu aveți nevoie.
          en: >-
            The order is always the same: the shaft's torque, the gear's diameter, $Ft$, the other forces, and last the
            directions. A problem often gives quantities that you do not need.
      - example:
          problem: T046
          givens: {Mti: 42.5, mn_I: 2.5, z1_I: 22, beta_I: 14, beta_II: 12, alpha_n: 20, eta: 1, spin: "+x",
            toward_I: "+y", hand_I: left}
      - slips:
          - for: [unit_factor]
            say:
              ro: >-
                **Nm amestecați cu mm.** Momentul se dă de obicei în Nm, iar diametrul în mm. Treceți momentul în Nmm,
                altfel forța iese de o mie de ori mai mică.
              en: >-
                **Mixing N·m and mm.** The torque is usually given in N·m and the diameter in mm. Turn the torque into
                N·mm, or the force comes out a thousand times too small.
          - for: [diameter_for_radius]
            say:
              ro: >-
                **Diametrul luat drept braț.** Brațul oricărei forțe din angrenaj este raza, $d/2$. Cu diametrul, forța
                iese pe jumătate, iar momentele ies duble.
              en: >-
                **The diameter as the arm.** The arm of every mesh force is the radius, $d/2$. With the diameter, a
                force comes out half its size and a moment double.
          - for: [opposite]
            say:
              ro: >-
                **Regula aplicată pe roata greșită.** Regulile pentru $Ft$ și $Fa$ sunt ale roții conducătoare; pe cea
                condusă, sensurile se inversează. Nu uitați că fiecare treaptă cilindrică exterioară întoarce rotația.
              en: >-
                **The rule used on the wrong gear.** The rules for $Ft$ and $Fa$ are the driving gear's; on the driven
                one they are reversed. Remember too that every external cylindrical stage reverses the spin.
          - for: [factor]
            say:
              ro: >-
                **Un factor uitat sau răsturnat.** $cos(beta)$ stă la numitor, atât în diametru, cât și în $Fr$.
                Randamentul înmulțește când mergeți spre ieșire și împarte când mergeți spre intrare.
              en: >-
                **A factor left out or upside down.** $cos(beta)$ goes in the denominator, both in the diameter and in
                $Fr$. The efficiency multiplies on the way to the output, and divides on the way back.
          - for: [inverted, ratios_added]
            say:
              ro: >-
                **Rapoartele de transmitere.** Într-un reductor, turația scade și momentul crește spre ieșire.
                Rapoartele treptelor se înmulțesc, nu se adună.
              en: >-
                **The ratios.** In a reducer the speed falls and the torque grows toward the output. The stages' ratios
                multiply; they do not add.
          - for: [sine_for_tangent]
            say:
              ro: >-
                **Sinus în loc de tangentă.** $Ft$ este o catetă, nu ipotenuza, deci $Fa$ se obține cu $tan(beta)$. La
                unghiuri mici diferența este mică și trece ușor neobservată.
              en: >-
                **The sine for the tangent.** $Ft$ is a leg, not the hypotenuse, so $Fa$ takes $tan(beta)$. At small
                angles the difference is slight and easy to miss.
          - for: [radial_for_axial, outer_for_mean]
            say:
              ro: >-
                **La roțile conice** se folosesc diametrul mediu și semiunghiul roții cerute. Ca verificare, pinionul
                unui reductor are conul ascuțit, deci la el $Fr$ este mai mare decât $Fa$; la roată este invers.
              en: >-
                **On bevel gears,** use the mean diameter, and the cone angle of the gear that is asked about. As a
                check, a reducer's pinion has a slender cone, so its $Fr$ exceeds its $Fa$; on the wheel it is the other
                way round.
          - for: [helix_for_lead]
            say:
              ro: >-
                **Unghiul melcului.** $gamma$ se măsoară de la planul perpendicular pe axă și este mic. Unghiul măsurat
                de la axă, ca $beta$, este complementul lui.
              en: >-
                **The worm's angle.** $gamma$ is measured from the plane perpendicular to the axis, and is small. The
                angle from the axis, like $beta$, is its complement.
          - for: [radians]
            say:
              ro: "**Calculatorul în radiani.** Unghiurile sunt în grade. Verificați că afișajul arată DEG."
              en: "**A calculator in radians.** The angles are in degrees. Check that the display shows DEG."
    check: Q4.9
