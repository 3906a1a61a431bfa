summary:
  ro: >-
    Cum se trece de la forțele de pe roți la reacțiunile din lagăre, la diagramele de momente și la diametrul arborelui.
  en: How to get from the forces on the gears to the bearing reactions, the moment diagrams and the shaft's diameter.
goals:
  - ro: să calculați reacțiunile din lagăre, în două plane, și să spuneți care lagăr preia forța axială;
    en: find the bearing reactions in two planes, and say which bearing takes the thrust;
  - ro: să trasați diagrama momentelor încovoietoare, cu saltul dat de o forță axială;
    en: draw the bending moment diagram, with the jump that an axial force makes;
  - ro: să dimensionați sau să verificați o secțiune solicitată la încovoiere și la torsiune;
    en: size or check a section that is both bent and twisted;
  - {ro: să verificați un arbore la oboseală și o pană la strivire., en: check a shaft for fatigue and a key for crushing.}
symbols:
  a: {unit: mm, name: {ro: distanța de la A la roată, en: distance from A to the gear}}
  c: {unit: mm, name: {ro: lungimea consolei, en: length of the overhang}}
  Fr: {unit: N, name: {ro: forța radială pe roată, en: radial force on the gear}}
  Fa: {unit: N, name: {ro: forța axială pe roată, en: axial force on the gear}}
  Ma: {unit: N*mm, name: {ro: momentul forței axiale, en: couple of the axial force}}
  Mi: {unit: N*mm, name: {ro: momentul încovoietor, en: bending moment}}
  Mt: {unit: N*mm, name: {ro: momentul de torsiune, en: torque}}
  Mech: {unit: N*mm, name: {ro: momentul încovoietor echivalent, en: equivalent bending moment}}
  RA: {unit: N, name: {ro: reacțiunea din A, en: reaction at A}}
  RB: {unit: N, name: {ro: reacțiunea din B, en: reaction at B}}

sections:
  - id: beam
    title: {ro: Arborele ca grindă, en: The shaft as a beam}
    explains: {steps: [l, "l?", d1]}
    blocks:
      - text:
          ro: >-
            Un **arbore** poartă roți dințate, roți de curea sau cuplaje și transmite momentul de torsiune de la una la
            alta. Forțele de pe ele îl și încovoaie. O **osie** doar susține piesele care se rotesc, deci nu este
            răsucită.

            Arborele real are trepte: **fusurile** stau în lagăre, iar umerii țin piesele la locul lor. Pentru calcul îl
            înlocuim cu axa lui, așezată pe două reazeme. Partea rămasă în afara lagărelor se numește **consolă**.
          en: >-
            A **shaft** carries gears, pulleys or couplings, and passes torque from one to another. The forces on them
            also bend it. An **axle** only supports the parts that turn, so it is not twisted.

            A real shaft is stepped: its **journals** sit in the bearings, and its shoulders hold the parts in place. To
            work it out, we replace it with its axis, resting on two supports. A part that reaches beyond the bearings
            is an **overhang**.
      - drawing:
          caption:
            ro: Un arbore cu o roată între lagăre și cu un capăt în consolă, iar dedesubt schema lui de calcul.
            en: A shaft with a gear between its bearings and an overhung end. Below it is the beam that stands for it.
          figure:
            kind: sketch
            alt:
              ro: >-
                Un arbore în trepte, cu doi rulmenți și o roată. Dedesubt, o grindă pe reazemele A și B, cu o forță în
                dreptul roții și una pe consolă.
              en: >-
                A stepped shaft with two bearings and a gear. Below it, a beam on the supports A and B, with one force
                at the gear and one on the overhang.
            shapes:
              - polygon: [[-150, 13], [-70, 13], [-70, 21], [-55, 21], [-55, 17], [50, 17], [50, 13], [105, 13],
                  [105, 10], [180, 10], [180, -10], [105, -10], [105, -13], [50, -13], [50, -17], [-55, -17],
                  [-55, -21], [-70, -21], [-70, -13], [-150, -13]]
              - {line: [[-165, 0], [195, 0]], pen: centre}
              - {polygon: [[-55, 17], [-5, 17], [-5, 62], [-55, 62]], hatch: 45}
              - {polygon: [[-55, -17], [-5, -17], [-5, -62], [-55, -62]], hatch: 45}
              - {polygon: [[-147, 13], [-123, 13], [-123, 37], [-147, 37]]}
              - {polygon: [[-147, -13], [-123, -13], [-123, -37], [-147, -37]]}
              - {polygon: [[50, 13], [74, 13], [74, 37], [50, 37]]}
              - {polygon: [[50, -13], [74, -13], [74, -37], [50, -37]]}
              - {circle: [-135, 25, 7]}
              - {circle: [-135, -25, 7]}
              - {circle: [62, 25, 7]}
              - {circle: [62, -25, 7]}
              - {text: [-135, 54], label: {ro: lagăr, en: bearing}}
              - {text: [-30, 78], label: {ro: roată, en: gear}}
              - {text: [62, 54], label: {ro: lagăr, en: bearing}}
              - {text: [146, 28], label: {ro: consolă, en: overhang}}
              - {line: [[-135, -140], [145, -140]], pen: thick}
              - {polygon: [[-135, -140], [-145, -157], [-125, -157]]}
              - {polygon: [[62, -140], [52, -157], [72, -157]]}
              - {text: [-135, -124], label: A}
              - {text: [62, -124], label: B}
              - {load: [[-30, -98], [-30, -140]], label: F_r, accent: true}
              - {load: [[145, -98], [145, -140]], label: F_re, accent: true}
              - {dimension: [[-135, -160], [-30, -160]], offset: -28, label: a}
              - {line: [[-30, -140], [-30, -160]], pen: thin}
              - {dimension: [[-135, -160], [62, -160]], offset: -58, label: l}
              - {dimension: [[62, -160], [145, -160]], offset: -58, label: c}
              - {line: [[145, -140], [145, -160]], pen: thin}
      - list:
          - ro: >-
              Fiecare lagăr este un reazem punctual: oprește deplasarea transversală, dar lasă arborele să se încline.
            en: "Each bearing is a point support: it stops the shaft from moving sideways, but lets it tilt."
          - ro: Fiecare roată apasă într-un singur punct, la mijlocul lățimii ei. Greutățile se neglijează.
            en: Each gear loads the shaft at one point, in the middle of its width. Weights are neglected.
          - ro: >-
              Momentul de torsiune există doar între locul prin care intră și cel prin care iese. Lagărele nu preiau
              nimic din el.
            en: >-
              There is torque only between the place where it enters and the place where it leaves. The bearings take
              none of it.
      - text:
          ro: >-
            Calculul are mereu aceeași ordine: [forțele din angrenaje](gear-forces), reacțiunile, momentele
            încovoietoare și, la sfârșit, diametrul sau tensiunea. Când lungimile sunt date ca multipli ai unei lungimi
            de referință, calculați-le de la început și treceți-le pe schemă.
          en: >-
            The work always runs in the same order: the [mesh forces](gear-forces), the reactions, the bending moments,
            and last the diameter or the stress. Where the lengths are given as multiples of a reference length, work
            them out first and write them on your sketch.
    check: Q5.1

  - id: reactions
    title: {ro: Reacțiunile din lagăre, en: The bearing reactions}
    symbols:
      R: {unit: N, name: {ro: reacțiunea unui lagăr, en: reaction of one bearing}}
      M:
        unit: N*mm
        name: {ro: suma momentelor forțelor transversale față de celălalt lagăr, en: moments of the transverse forces about the other bearing}
      Ma:
        unit: N*mm
        name: {ro: "suma momentelor forțelor axiale, cu semn", en: signed sum of the axial forces' couples}
    explains: {steps: ["R?_*", "Fr?_*", FrA, FrB, Fr]}
    blocks:
      - text:
          ro: >-
            Arborele nu se deplasează și nu se răstoarnă, deci forțele și momentele de pe el se echilibrează.
            Necunoscutele sunt cele două **reacțiuni**, forțele cu care lagărele împing arborele. Scrieți ecuația de
            momente față de un lagăr: reacțiunea lui nu are braț și dispare, așa că rămâne o singură necunoscută.
          en: >-
            The shaft neither moves off nor tips over, so the forces and moments on it balance. The unknowns are the two
            **reactions**, the forces with which the bearings push on the shaft. Take moments about one bearing: its own
            reaction has no arm and drops out, which leaves a single unknown.
      - derivation:
          - say:
              ro: >-
                Presupuneți ambele reacțiuni în sus. Față de A, cele două sarcini rotesc arborele într-un sens, iar $RB$
                în celălalt. Toate brațele se măsoară de la A.
              en: >-
                Assume that both reactions point up. About A, the two loads turn the shaft one way and $RB$ turns it the
                other. Every arm is measured from A.
            maths: RB * l = Fr * a + Fre * (l + c)
          - say:
              ro: Față de B, forța de pe consolă se află de cealaltă parte, deci momentul ei schimbă semnul.
              en: About B, the force on the overhang lies on the other side, so its moment changes sign.
            maths: RA * l = Fr * (l - a) - Fre * c
          - say:
              ro: Ecuația de forțe a rămas nefolosită. Păstrați-o ca verificare.
              en: The balance of forces has not been used. Keep it as a check.
            maths: RA + RB = Fr + Fre
      - drawing:
          caption:
            ro: >-
              Măriți forța de pe consolă. B ajunge să preia mai mult decât ambele sarcini la un loc, iar reacțiunea din
              A se întoarce.
            en: >-
              Raise the force on the overhang. B comes to carry more than both loads together, and the reaction at A
              turns round.
          controls:
            Fre: {range: [200, 2000], step: 200, start: 400}
          givens: {Fr: 1000, a: 100, l: 200, c: 100}
          steps:
            RA: support_reaction(Fr * (l - a) - Fre * c, 0, l)
            RB: support_reaction(Fr * a + Fre * (l + c), 0, l)
          show: [Fr, a, l, c, RA, RB]
          figure:
            kind: shaft
            unit: 100
            stations:
              - {type: bearing, name: A}
              - {type: gear, dimension: a, diameter: 70, mesh: "+z", loads: [{label: F_r, direction: "-z", value: =Fr}]}
              - {type: bearing, name: B, dimension: l − a}
              - {type: end, dimension: c, loads: [{label: F_re, direction: "-z", value: =Fre}]}
            reactions:
              - {at: A, label: R_A, direction: "+z", value: =RA}
              - {at: B, label: R_B, direction: "+z", value: =RB}
      - text:
          ro: >-
            În general, adunați momentele față de celălalt lagăr și împărțiți la distanța dintre lagăre. Un moment este
            pozitiv dacă se opune reacțiunii presupuse. Termenul $Ma$ apare doar la roțile cu forță axială, [explicate
            mai jos](shafts#couple).
          en: >-
            In general, add up the moments about the other bearing and divide by the span. A moment is positive if it
            opposes the assumed reaction. The term $Ma$ arises only for gears with an axial force, which are [explained
            below](shafts#couple).
      - formulas: ["R = support_reaction(M, Ma, l)"]
      - note:
          ro: >-
            **O reacțiune negativă nu este o greșeală.** Ea are sensul opus celui presupus. Problemele cer de obicei
            valoarea absolută, dar în calculul momentelor reacțiunea intră cu semnul ei.
          en: >-
            **A negative reaction is no mistake.** It points against the direction that you assumed. Problems usually
            ask for its magnitude, but it keeps its sign when you go on to the moments.
        explains: {functions: [with_sign_of]}
    check: Q5.2

  - id: diagram
    title: {ro: Diagrama momentelor încovoietoare, en: The bending moment diagram}
    symbols:
      Mi1: {unit: N*m, name: {ro: momentul în dreptul roții, en: moment at the gear}}
      MiB: {unit: N*m, name: {ro: momentul în dreptul lui B, en: moment at B}}
    explains: {steps: ["Mi?_*", "M_x?"]}
    blocks:
      - text:
          ro: >-
            Tăiați în gând arborele și păstrați doar una dintre bucăți. **Momentul încovoietor** din tăietură este suma
            momentelor tuturor forțelor de pe acea bucată, inclusiv reacțiunile. Ambele bucăți dau același rezultat, așa
            că alegeți-o pe cea cu mai puține forțe.
          en: >-
            Imagine the shaft cut through, and keep only one of the pieces. The **bending moment** at the cut is the sum
            of the moments of all the forces on that piece, reactions included. Both pieces give the same result, so
            choose the one with fewer forces.
      - derivation:
          - say:
              ro: >-
                Între A și roată, în stânga tăieturii se află doar $RA$. Momentul crește liniar cu distanța $x$ de la A.
              en: >-
                Between A and the gear, only $RA$ lies left of the cut. The moment grows in proportion to the distance
                $x$ from A.
            maths: Mi = RA * x
          - say:
              ro: Dincolo de roată se adaugă $Fr$, care rotește invers. Diagrama se frânge, dar rămâne o linie dreaptă.
              en: >-
                Past the gear $Fr$ joins in, turning the other way. The diagram has a corner there, but goes on as a
                straight line.
            maths: Mi = RA * x - Fr * (x - a)
          - say:
              ro: >-
                În B este mai simplu să priviți spre dreapta, unde se află doar forța de pe consolă. Ea curbează
                arborele în sens opus, de unde semnul minus.
              en: >-
                At B it is simpler to look to the right, where there is only the force on the overhang. It curves the
                shaft the opposite way, hence the minus sign.
            maths: MiB = -Fre * c
      - drawing:
          sheet: true
          caption:
            ro: >-
              Mutați roata: vârful diagramei o urmează și, fără forță pe consolă, este cel mai mare la mijloc. Încărcați
              apoi consola și urmăriți momentul din B.
            en: >-
              Move the gear: the diagram's peak follows it and, with no force on the overhang, is greatest at mid-span.
              Then load the overhang and watch the moment at B.
          controls:
            a: {range: [40, 160], step: 10, start: 80}
            Fre: {from: [0, 400, 800], start: 400}
          givens: {Fr: 2000, l: 200, c: 60}
          steps:
            RA: support_reaction(Fr * (l - a) - Fre * c, 0, l)
            RB: support_reaction(Fr * a + Fre * (l + c), 0, l)
            Mi1: RA * a
            MiB: -Fre * c
          show: [Fr, l, c, RA, RB, Mi1, MiB]
          figure:
            kind: shaft
            unit: 100
            stations:
              - {type: bearing, name: A}
              - type: gear
                name: "1"
                gap: =a / 100
                dimension: a
                diameter: 60
                mesh: "+z"
                loads: [{label: F_r, direction: "-z", value: =Fr}]
              - {type: bearing, name: B, gap: =(l - a) / 100, dimension: l − a}
              - {type: end, gap: =c / 100, dimension: c, loads: [{label: F_re, direction: "-z", value: =Fre}]}
            reactions:
              - {at: A, label: R_A, direction: "+z", value: =RA}
              - {at: B, label: R_B, direction: "+z", value: =RB}
            diagrams: true
      - text:
          ro: >-
            Ajunge deci să calculați momentul în dreptul fiecărei forțe și să uniți punctele prin drepte. Diagrama se
            desenează **de partea fibrei întinse**. Ea pornește de la zero și trebuie să se închidă tot la zero; dacă nu
            se închide, o reacțiune este greșită.
          en: >-
            So it is enough to find the moment at each force and to join the points with straight lines. The diagram is
            drawn **on the side that is stretched**. It starts from zero and must come back to zero; if it does not, a
            reaction is wrong.
    check: Q5.3

  - id: couple
    title: {ro: Forța axială face un salt în diagramă, en: An axial force makes the diagram jump}
    symbols:
      d:
        unit: mm
        name: {ro: "diametrul de divizare al roții (cel mediu, la roți conice)", en: pitch diameter of the gear (the mean one for a bevel gear)}
      Mleft: {symbol: M_i^A, unit: N*m, name: {ro: momentul imediat la stânga roții, en: moment just left of the gear}}
      Mright:
        symbol: M_i^B
        unit: N*m
        name: {ro: momentul imediat la dreapta roții, en: moment just right of the gear}
      Ma: {unit: N*m, name: {ro: momentul forței axiale, en: couple of the axial force}}
    explains: {steps: [Mi1, Mi2]}
    blocks:
      - text:
          ro: >-
            Forța axială a unei roți cu dinți înclinați sau a unei roți conice acționează în punctul de angrenare, la o
            rază distanță de axă. Ea tinde să răstoarne roata, iar roata încovoaie arborele cu un **moment concentrat**
            $Ma$.

            Sensul lui se citește pe desen. O forță spre dreapta, aplicată deasupra axei, rotește în sens orar; aplicată
            dedesubt, rotește invers. În ecuațiile de echilibru, $Ma$ nu se mai înmulțește cu niciun braț. El mărește o
            reacțiune și o micșorează pe cealaltă cu tot atât.
          en: >-
            The axial force on a helical or bevel gear acts at the mesh point, one radius away from the axis. It tries
            to tip the gear over, and the gear bends the shaft with a **couple** $Ma$.

            Read its direction off the drawing. A force to the right turns clockwise if it acts above the axis, and
            anticlockwise if it acts below. In the equations of balance, $Ma$ takes no further arm. It raises one
            reaction and lowers the other by as much.
      - formulas:
          - Ma = axial_couple(Fa, d)
          - Mright = moment_past_gear(Mleft, Ma)
      - drawing:
          sheet: true
          caption:
            ro: >-
              Schimbați forța axială, apoi întoarceți-o. Saltul este mereu egal cu $Ma$, iar maximul trece de pe o parte
              a roții pe cealaltă.
            en: >-
              Change the axial force, then reverse it. The jump always equals $Ma$, and the peak passes from one side of
              the gear to the other.
          controls:
            Fa: {range: [-800, 800], step: 200, start: 600}
          givens: {Fr: 2000, d: 100, a: 80, l: 200}
          steps:
            Ma: axial_couple(Fa, d)
            RA: support_reaction(Fr * (l - a), -Ma, l)
            RB: support_reaction(Fr * a, Ma, l)
            Mleft: RA * a
            Mright: moment_past_gear(Mleft, Ma)
          show: [Ma, RA, RB, Mleft, Mright]
          figure:
            kind: shaft
            unit: 100
            stations:
              - {type: bearing, name: A}
              - type: gear
                gap: =a / 100
                dimension: a
                diameter: =d
                mesh: "+z"
                loads: [{label: F_r, direction: "-z", value: =Fr}, {label: F_a, direction: "+x", value: =Fa, couple: M_a}]
              - {type: bearing, name: B, gap: =(l - a) / 100, dimension: l − a}
            reactions:
              - {at: A, label: R_A, direction: "+z", value: =RA}
              - {at: B, label: R_B, direction: "+z", value: =RB}
              - {at: A, label: F_aA, direction: "+x", value: =stopped_thrust(-Fa)}
              - {at: B, label: F_aB, direction: "-x", value: =stopped_thrust(Fa)}
            couples: true
            diagrams: true
      - text:
          ro: >-
            O tăietură imediat înaintea roții nu cuprinde momentul $Ma$, iar una imediat după ea îl cuprinde. În dreptul
            roții există deci **două valori**. Calculați-le pe amândouă: $Ma$ se adună dacă încovoaie arborele în
            același sens cu momentul dinaintea lui și se scade în caz contrar.
          en: >-
            A cut just before the gear leaves $Ma$ out, and a cut just after it takes it in. So there are **two values**
            at the gear. Find both: $Ma$ is added if it bends the shaft the same way as the moment before it, and taken
            away if not.
    check: Q5.4

  - id: planes
    title: {ro: "Două plane, o singură rezultantă", en: "Two planes, one resultant"}
    symbols:
      RV: {unit: N, name: {ro: reacțiunea în plan vertical, en: reaction in the vertical plane}}
      RH: {unit: N, name: {ro: reacțiunea în plan orizontal, en: reaction in the horizontal plane}}
      R: {unit: N, name: {ro: reacțiunea radială a lagărului, en: radial reaction of the bearing}}
      MV: {symbol: M_iV, unit: N*mm, name: {ro: momentul în plan vertical, en: moment in the vertical plane}}
      MH: {symbol: M_iH, unit: N*mm, name: {ro: momentul în plan orizontal, en: moment in the horizontal plane}}
    numbers:
      givens: {RV: 900, RH: 1200}
      steps: {R: "two_plane_resultant(RV, RH)"}
    blocks:
      - text:
          ro: >-
            Forța tangențială este perpendiculară pe cea radială, deci arborele nu se încovoaie într-un singur plan.
            Desenați-l de două ori, o dată pentru fiecare plan, și rezolvați două grinzi separate. Tabelul arată ce
            intră în fiecare, pentru o roată care angrenează deasupra sau dedesubtul axei. Dacă ea angrenează lateral,
            planele își schimbă rolurile.
          en: >-
            The tangential force is perpendicular to the radial one, so the shaft does not bend in just one plane. Draw
            it twice, once for each plane, and solve two separate beams. The table shows what goes into each, for a gear
            that meshes above or below the axis. If it meshes at the side, the planes swap roles.
      - table:
          sheet: true
          head:
            - {ro: Planul, en: Plane}
            - {ro: Sarcinile roții, en: The gear's loads}
            - {ro: "Diagrama, la roată", en: The diagram at the gear}
          rows:
            - - {ro: "vertical, prin punctul de angrenare", en: "vertical, through the mesh point"}
              - $Fr$, $Ma$
              - {ro: se frânge și sare, en: has a corner and a jump}
            - [{ro: orizontal, en: horizontal}, $Ft$, {ro: doar se frânge, en: has only a corner}]
      - drawing:
          caption:
            ro: Un fus, privit în lungul axei. Lagărul simte o singură forță, diagonala dreptunghiului.
            en: A journal, seen along its axis. The bearing feels a single force, the diagonal of the rectangle.
          figure:
            kind: sketch
            alt:
              ro: Din centrul unui cerc pornesc o reacțiune verticală, una orizontală și rezultanta lor, pe diagonală.
              en: A vertical reaction, a horizontal one and their diagonal resultant start from the centre of a circle.
            shapes:
              - {circle: [0, 0, 34]}
              - {line: [[0, 105], [140, 105], [140, 0]], pen: hidden}
              - {arrow: [[0, 0], [0, 105]], label: R_V}
              - {arrow: [[0, 0], [140, 0]], label: R_H}
              - {arrow: [[0, 0], [140, 105]], label: R, accent: true}
              - {dot: [0, 0]}
      - formulas:
          - {is: "R = two_plane_resultant(RV, RH)", title: {ro: Reacțiunea rezultantă, en: Resultant reaction}}
          - {is: "Mi = two_plane_resultant(MV, MH)", title: {ro: Momentul încovoietor rezultant, en: Resultant bending moment}}
      - text:
          ro: >-
            Componentele de {RV} și {RH} dau o reacțiune de {R}; cu ea se alege [rulmentul](rolling-bearings). Momentele
            se compun la fel, fiindcă o secțiune circulară rezistă la fel în orice direcție. Compuneți doar valori din
            **aceeași secțiune** și de aceeași parte a roții.
          en: >-
            Components of {RV} and {RH} make a reaction of {R}, and the [bearing](rolling-bearings) is chosen for that.
            Moments combine in the same way, because a round section is equally strong in every direction. Combine only
            values from **the same section**, on the same side of the gear.
    check: Q5.5

  - id: thrust
    title: {ro: Care lagăr preia forța axială, en: Which bearing takes the thrust}
    explains: {steps: [Fx, Fx_rev, Fa, FaA]}
    blocks:
      - text:
          ro: >-
            În lungul axei există o singură ecuație de echilibru. Adunați forțele axiale, cu semnele lor, într-o
            rezultantă $Fx$. În montajul din probleme, fiecare lagăr oprește arborele într-un singur sens. Lagărul spre
            care este împins arborele preia **toată rezultanta**, iar celălalt nimic, oriunde s-ar afla roțile.
          en: >-
            Along the axis there is only one equation of balance. Add the axial forces, with their signs, into a net
            force $Fx$. In the problems' arrangement, each bearing stops the shaft in one direction only. The bearing
            toward which the shaft is pushed takes **all of the net force** and the other takes none, wherever the gears
            are.
      - table:
          sheet: true
          head:
            - {ro: "Rezultanta, pozitivă spre B", en: "Net force, positive toward B"}
            - $FaA$
            - $FaB$
          rows:
            - [$Fx > 0$, $0$, $Fx$]
            - [$Fx < 0$, $-Fx$, $0$]
        explains: {functions: [stopped_thrust]}
      - text:
          ro: >-
            Puteți [încerca regula pe un desen](gear-forces#thrust). La inversarea rotației, forța axială a unei roți
            cilindrice cu dinți înclinați se întoarce. Cea a unei roți conice cu dinți drepți **nu se întoarce**: ea
            împinge mereu dinspre vârful conului. Pe un arbore care le poartă pe amândouă, forțele se adună la un sens
            de rotație și se scad la celălalt.
          en: >-
            You can [try the rule on a drawing](gear-forces#thrust). When the rotation is reversed, a helical gear's
            axial force turns round. That of a straight bevel gear **does not**: it always pushes away from the cone's
            apex. On a shaft that carries both, the forces add up for one direction of rotation and oppose each other
            for the other.
      - note:
          ro: >-
            **O convenție a cursului.** Roțile sunt fixate axial pe arbore, iar forțele axiale care iau naștere în
            rulmenți se neglijează aici. Ele se adaugă la [calculul rulmenților](rolling-bearings).
          en: >-
            **A convention of the course.** The gears are fixed to the shaft, and the axial forces that arise inside the
            bearings are left out here. They are added when the [bearings are worked out](rolling-bearings).
    check: Q5.6

  - id: equivalent
    title: {ro: Încovoiere și torsiune deodată, en: Bending and torsion together}
    explains: {steps: ["Mech?"]}
    numbers:
      givens: {Mi: 45000, Mt: 100000, alpha: 0.6}
      steps: {Mech: "equivalent_moment(Mi, Mt, alpha)"}
    blocks:
      - text:
          ro: >-
            Forțele stau pe loc, dar arborele se rotește sub ele. O fibră de la suprafață este întinsă, iar după o
            jumătate de rotație este comprimată: încovoierea urmează un **ciclu alternant simetric**, cel mai dăunător
            la oboseală. Torsiunea păstrează același sens și doar crește și scade odată cu sarcina. O socotim un **ciclu
            pulsator**, pe care oțelul îl suportă mai bine.
          en: >-
            The forces stand still, but the shaft turns beneath them. A fibre at the surface is stretched, and half a
            turn later it is compressed: bending follows a **fully reversed cycle**, the most harmful kind in fatigue.
            The torsion keeps its direction, and only rises and falls with the load. We count it as a **pulsating
            cycle**, which steel bears better.
      - drawing:
          caption:
            ro: Tensiunile într-un punct de pe suprafața arborelui, în timp.
            en: The stresses at one point of the shaft's surface, over time.
          figure:
            kind: sketch
            alt:
              ro: Tensiunea de încovoiere oscilează în jurul lui zero. Cea de torsiune variază între zero și un maxim.
              en: The bending stress swings about zero. The torsional stress varies between zero and a peak.
            shapes:
              - {arrow: [[0, -45], [0, 58]], label: sigma}
              - {arrow: [[0, 0], [150, 0]], label: t}
              - curve: [[0, 0], [8, 27], [16, 38], [24, 27], [32, 0], [40, -27], [48, -38], [56, -27], [64, 0], [72, 27],
                  [80, 38], [88, 27], [96, 0], [104, -27], [112, -38], [120, -27], [128, 0]]
                accent: true
              - {text: [72, -66], label: {ro: alternant simetric, en: fully reversed}}
              - {arrow: [[200, -45], [200, 58]], label: tau}
              - {arrow: [[200, 0], [350, 0]], label: t}
              - curve: [[200, 0], [208, 6], [216, 19], [224, 32], [232, 38], [240, 32], [248, 19], [256, 6], [264, 0],
                  [272, 6], [280, 19], [288, 32], [296, 38], [304, 32], [312, 19], [320, 6], [328, 0]]
                accent: true
              - {text: [272, -66], label: {ro: pulsator, en: pulsating}}
      - derivation:
          - say:
              ro: >-
                Ambele tensiuni sunt maxime la suprafață. La o secțiune circulară, modulul de rezistență la torsiune
                este dublul celui la încovoiere, $W$.
              en: >-
                Both stresses are greatest at the surface. For a round section, the section modulus in torsion is twice
                that in bending, $W$.
            maths: |-
              sigma = Mi / W
              tau = Mt / (2 * W)
          - say:
              ro: >-
                Vom compara rezultatul cu tensiunea admisibilă a ciclului alternant simetric, $sigma_aIII$. Reducem deci
                torsiunea în raportul dintre aceasta și tensiunea admisibilă a ciclului pulsator, $sigma_aII$.
              en: >-
                We shall compare the result with the allowable stress for a fully reversed cycle, $sigma_aIII$. So we
                scale the torsion down by the ratio of that stress to the one for a pulsating cycle, $sigma_aII$.
            maths: alpha = sigma_aIII / sigma_aII
          - say:
              ro: >-
                O tensiune normală și una tangențială nu se pot aduna. Teoria tensiunii tangențiale maxime dă tensiunea
                normală care ar fi la fel de periculoasă.
              en: >-
                A normal stress and a shear stress cannot be added. The maximum shear stress theory gives the normal
                stress that would be just as dangerous.
            maths: sigma_ech = sqrt(sigma**2 + 4 * (alpha * tau)**2)
          - say:
              ro: >-
                La înlocuire, factorul $4$ se simplifică, iar $W$ iese de sub radical. Radicalul rămas este **momentul
                echivalent**.
              en: >-
                On substituting, the factor $4$ cancels and $W$ comes out of the root. The root that remains is the
                **equivalent moment**.
            maths: sigma_ech = equivalent_moment(Mi, Mt, alpha) / W
      - formulas: ["Mech = equivalent_moment(Mi, Mt, alpha)"]
      - text:
          ro: >-
            Un moment încovoietor de {Mi} și unul de torsiune de {Mt}, cu factorul {alpha}, solicită secțiunea cât o
            încovoiere simplă de {Mech}.

            Lângă o roată, de obicei doar una dintre părți transmite momentul de torsiune. Calculați $Mech$ de fiecare
            parte, cu momentele ei, și păstrați valoarea mai mare. Pe partea fără torsiune, $Mech = Mi$.
          en: >-
            A bending moment of {Mi} and a torque of {Mt}, with a factor of {alpha}, load the section as much as plain
            bending of {Mech}.

            Beside a gear, usually only one side carries the torque. Find $Mech$ on each side, from that side's moments,
            and keep the greater. On the side with no torque, $Mech = Mi$.
    check: Q5.7

  - id: sizing
    title: {ro: Dimensionare și verificare, en: Sizing and checking}
    symbols:
      d: {unit: mm, name: {ro: diametrul arborelui, en: shaft diameter}}
      dmin: {unit: mm, name: {ro: diametrul minim, en: least diameter}}
      df1: {unit: mm, name: {ro: diametrul de picior al pinionului, en: pinion root diameter}}
      sigma_ech: {unit: MPa, name: {ro: tensiunea echivalentă, en: equivalent stress}}
      verdict: {symbol: "", choices: verdict, name: {ro: condiția de rezistență, en: strength check}}
    explains: {steps: ["sigma_ech?", verdict, "check*"]}
    blocks:
      - text:
          ro: >-
            La încovoiere, tensiunea crește liniar de la axă spre suprafață. Materialul de la margine este și cel mai
            solicitat, și cel cu brațul cel mai lung. De aceea **modulul de rezistență** $W$, adică momentul preluat
            pentru fiecare unitate de tensiune, crește cu cubul diametrului.
          en: >-
            In bending, the stress grows in proportion from the axis to the surface. The material at the edge has both
            the highest stress and the longest arm. That is why the **section modulus** $W$, the moment carried for each
            unit of stress, grows with the cube of the diameter.
      - drawing:
          caption:
            ro: Subțiați arborele și urmăriți tensiunea. Care este cel mai mic diametru care se verifică?
            en: Make the shaft thinner and watch the stress. What is the smallest diameter that passes?
          controls:
            d: {range: [24, 40], step: 2, start: 32}
          givens: {Mech: 150000, sigma_aIII: 60}
          steps:
            W: section_modulus(d)
            sigma_ech: stress_in_bending(Mech, W)
            verdict: '"passes" if sigma_ech <= sigma_aIII else "fails"'
            r: 2 * d
          show: [Mech, W, sigma_ech, sigma_aIII, verdict]
          figure:
            kind: sketch
            alt:
              ro: >-
                O secțiune circulară și tensiunea pe înălțimea ei, nulă pe axă și maximă la suprafață. O linie
                întreruptă arată tensiunea admisibilă.
              en: >-
                A round section and the stress over its height, zero on the axis and greatest at the surface. A dashed
                line marks the allowable stress.
            shapes:
              - {circle: [0, 0, =r], hatch: 45}
              - {dimension: [[0, =-r], [0, =r]], offset: 98, label: d}
              - {line: [[-90, 0], [290, 0]], pen: centre}
              - {line: [[190, -92], [190, 92]], pen: thin}
              - {polygon: [[190, =r], [=190 + 0.9 * sigma_ech, =r], [=190 - 0.9 * sigma_ech, =-r], [190, =-r]], accent: true}
              - {line: [[=190 + 0.9 * sigma_aIII, 0], [=190 + 0.9 * sigma_aIII, 92]], pen: hidden}
              - {text: [=190 + 0.9 * sigma_aIII, 106], label: sigma_aIII}
              - {text: [164, =r], label: sigma_ech, accent: true}
      - derivation:
          - say:
              ro: >-
                La **verificare** cunoașteți diametrul. Secțiunea rezistă dacă tensiunea echivalentă nu o depășește pe
                cea admisibilă.
              en: >-
                In a **check** you know the diameter. The section holds if the equivalent stress does not exceed the
                allowable one.
            maths: \sigma_{ech} = \frac{M_{ech}}{W} \le \sigma_{aIII}
          - say:
              ro: La **dimensionare** îl căutați. Scrieți aceeași condiție la limită și extrageți rădăcina cubică.
              en: In **sizing** you are looking for it. Write the same condition at its limit, and take the cube root.
            maths: section_modulus(dmin) = Mech / sigma_aIII
      - formulas:
          - W = section_modulus(d)
          - {is: "sigma_ech = stress_in_bending(Mech, W)", title: {ro: Tensiunea echivalentă, en: Equivalent stress}}
          - dmin = least_shaft_diameter(Mech, sigma_aIII)
      - text:
          ro: >-
            Cercetați secțiunile cu moment mare și pe cele cu diametru mic: sub roți și în lagărul de lângă o consolă.
            Un pinion mic se taie direct în arbore. Dinții lui nu ajută la încovoiere, deci acolo se verifică
            **diametrul de picior**.
          en: >-
            Examine the sections with a large moment and those with a small diameter: under the gears, and at the
            bearing next to an overhang. A small pinion is cut straight into its shaft. Its teeth are no help in
            bending, so the check there uses the **root diameter**.
      - formulas: ["df1 = pinion_root_diameter(d1, mn, hf_star)"]
      - note:
          ro: >-
            Problemele cer diametrul minim nerotunjit. Într-un proiect, el se majorează pentru canalul de pană și se
            rotunjește în sus, la o valoare standardizată. Tensiunile date de forțele axiale și tăietoare sunt mici și
            se neglijează.
          en: >-
            The problems ask for the least diameter, unrounded. In a design it is enlarged for the keyway and rounded up
            to a standard size. The stresses from axial and shear forces are small, and are neglected.
    check: Q5.8

  - id: fatigue
    title: {ro: Verificarea la oboseală, en: The fatigue check}
    symbols:
      d: {as: seat_diameter}
      b: {as: key_width}
      t1: {as: keyway_depth}
      W: {as: W_keyed}
      Wp: {as: Wp_keyed}
      gamma: {as: surface_factor}
      tau_m: {unit: MPa, name: {ro: tensiunea medie de torsiune, en: mean torsional stress}}
      tau_v: {unit: MPa, name: {ro: amplitudinea tensiunii de torsiune, en: amplitude of the torsional stress}}
      sigma_r:
        symbol: sigma_−1
        unit: MPa
        name: {ro: rezistența la oboseală a oțelului la încovoiere, en: fatigue limit of the steel in bending}
      tau_r:
        symbol: tau_−1
        unit: MPa
        name: {ro: rezistența la oboseală a oțelului la torsiune, en: fatigue limit of the steel in torsion}
      tau_c: {unit: MPa, name: {ro: limita de curgere a oțelului la torsiune, en: yield strength of the steel in torsion}}
      c: {as: fatigue_safety}
    numbers:
      givens: {c_sigma: 3, c_tau: 4}
      steps: {c: "combined_safety(c_sigma, c_tau)"}
    blocks:
      - text:
          ro: >-
            După milioane de [cicluri](shafts#equivalent), o fisură poate porni la o tensiune aflată mult sub limita de
            curgere. De aceea arborele dimensionat se verifică și la **oboseală**. Un ciclu are o **medie** și o
            **amplitudine**, cu care tensiunea se abate de la medie. La încovoierea alternant simetrică, media este
            nulă. La torsiunea pulsatorie, media și amplitudinea sunt fiecare jumătate din $tau_max = Mt/Wp$.

            Rezistența la oboseală se măsoară pe epruvete mici și lustruite. Arborele este mai slab din trei motive: are
            concentratori de tensiune, precum canalul de pană; este mai gros; și are suprafața mai aspră. Coeficientul
            $K_sigma$ le cuprinde pe toate, iar $K_tau$ se află la fel.
          en: >-
            After millions of [cycles](shafts#equivalent), a crack can start at a stress far below the yield strength.
            So a shaft that has been sized is also checked for **fatigue**. A cycle has a **mean**, and an **amplitude**
            by which the stress swings about that mean. In fully reversed bending the mean is zero. In pulsating
            torsion, the mean and the amplitude are each half of $tau_max = Mt/Wp$.

            A fatigue limit is measured on small, polished specimens. The shaft is weaker for three reasons: it has
            notches, such as a keyway; it is thicker; and its surface is rougher. The factor $K_sigma$ covers all three,
            and $K_tau$ is found in the same way.
      - drawing:
          caption:
            ro: Canalul de pană micșorează secțiunea, iar colțurile lui concentrează tensiunea.
            en: A keyway takes away from the section, and its corners concentrate the stress.
          sheet: true
          figure: {kind: parallel_key, key: false}
      - formulas:
          - W = keyed_section_modulus(d, b, t1)
          - Wp = keyed_polar_modulus(d, b, t1)
          - sigma_v = stress_amplitude(Mi, W)
          - tau_v = pulsating_amplitude(tau_max)
          - K_sigma = fatigue_reduction(beta_ksigma, epsilon, gamma)
      - derivation:
          - say:
              ro: >-
                Dacă ar acționa singură, amplitudinea ar putea crește până la rezistența la oboseală, iar media până la
                limita de curgere. **Dreapta lui Soderberg** adună fracțiunile consumate din fiecare. Inversul sumei
                este **coeficientul de siguranță** la torsiune.
              en: >-
                Acting alone, the amplitude could rise to the fatigue limit, and the mean to the yield strength.
                **Soderberg's line** adds the shares that are used of each. The inverse of the sum is the **safety
                factor** in torsion.
            maths: \frac{1}{c_\tau} = \frac{K_\tau \cdot \tau_v}{\tau_{-1}} + \frac{\tau_m}{\tau_c}
          - say:
              ro: >-
                La încovoiere rămâne doar primul termen. Când solicitările acționează împreună, rezultatele încercărilor
                se așază pe un sfert de elipsă, din care rezultă coeficientul global.
              en: >-
                In bending only the first term is left. When both stresses act together, test results fall on a quarter
                of an ellipse, which gives the overall factor.
            maths: 1/c^2 = 1/c_sigma^2 + 1/c_tau^2
      - formulas:
          - c_sigma = reversed_safety(sigma_v, K_sigma, sigma_r)
          - c_tau = soderberg_safety(tau_v, tau_m, K_tau, tau_r, tau_c)
          - c = combined_safety(c_sigma, c_tau)
      - text:
          ro: >-
            Coeficienții parțiali {c_sigma} și {c_tau} dau împreună doar {c}. Verificați fiecare secțiune cu
            concentrator, nu doar pe cea cu momentul cel mai mare.
          en: >-
            Partial factors of {c_sigma} and {c_tau} together give only {c}. Check each section that has a notch, not
            only the one with the largest moment.
      - slips:
          - for: [keyway_forgotten, factors_multiplied]
            say:
              ro: >-
                **Un arbore mai bun decât epruveta.** Canalul scade modulul de rezistență, iar $epsilon$ și $gamma$ stau
                la numitor. Fiecare trebuie să micșoreze coeficientul de siguranță.
              en: >-
                **A shaft that beats the specimen.** The keyway lowers the section modulus, and $epsilon$ and $gamma$ go
                in the denominator. Each must lower the safety factor.
          - for: [peak_for_amplitude, mean_forgotten, smaller_taken]
            say:
              ro: >-
                **Torsiunea pulsatorie.** Jumătate din tensiunea maximă este amplitudine, iar cealaltă jumătate este
                medie. Amândouă intră în $c_tau$, care se compune apoi cu $c_sigma$.
              en: >-
                **Pulsating torsion.** Half of the largest stress is amplitude, and the other half is mean. Both enter
                $c_tau$, which is then combined with $c_sigma$.
    check:
      problem: T129
      givens: {sigma_v: 30, tau_max: 40, K_sigma: 2.5, K_tau: 2, sigma_r: 300, tau_r: 160, tau_c: 200}

  - id: keys
    title: {ro: Pene paralele, en: Parallel keys}
    symbols:
      d: {as: seat_diameter}
      b: {as: key_width}
      h: {as: key_height}
      l: {as: key_length}
    numbers:
      givens: {Mt: 320000, d: 40, b: 12, h: 8, l: 56}
      steps:
        lc: "key_bearing_length(l, b)"
        sigma_s: "key_crushing_stress(Mt, d, h, lc)"
        tau_f: "key_shear_stress(Mt, d, b, lc)"
    blocks:
      - text:
          ro: >-
            O **pană paralelă** stă pe jumătate în arbore și pe jumătate în butuc și transmite momentul prin flancuri.
            Lățimea și înălțimea ei sunt standardizate după diametrul arborelui, deci proiectantul alege doar lungimea.
          en: >-
            A **parallel key** sits half in the shaft and half in the hub, and passes the torque on through its flanks.
            Its width and height are standard for the shaft's diameter, so the designer chooses only its length.
      - drawing:
          caption:
            ro: Pana în secțiune și văzută de sus. Doar porțiunea dintre capetele rotunjite apasă pe butuc.
            en: The key in section, and from above. Only the part between its round ends bears on the hub.
          sheet: true
          figure: {kind: parallel_key}
      - derivation:
          - say: {ro: Forța pe pană are ca braț raza arborelui., en: The force on the key has the shaft's radius as its arm.}
            maths: F = 2*Mt/d
          - say:
              ro: Ea **strivește** jumătatea de flanc care iese din arbore și **foarfecă** pana la suprafața arborelui.
              en: >-
                It **crushes** the half of the flank that stands out of the shaft, and **shears** the key at the shaft's
                surface.
            maths: |-
              sigma_s = 2*F/(lc*h)
              tau_f = F/(lc*b)
      - formulas:
          - lc = key_bearing_length(l, b)
          - sigma_s = key_crushing_stress(Mt, d, h, lc)
          - tau_f = key_shear_stress(Mt, d, b, lc)
          - lc_min = least_key_length(Mt, d, h, sigma_as)
          - l = round_key_length(lc, b)
      - text:
          ro: >-
            Pe un arbore de {d}, momentul de {Mt} dă într-o pană lată de {b}, înaltă de {h} și lungă de {l} o tensiune
            de strivire de {sigma_s} și una de forfecare de doar {tau_f}. La penele standardizate hotărăște strivirea.
            Dacă pana nu încape în butuc, măriți diametrul arborelui sau lungimea butucului.
          en: >-
            On a shaft of {d}, a torque of {Mt} gives a key {b} wide, {h} high and {l} long a crushing stress of
            {sigma_s}, and a shear stress of only {tau_f}. In standard keys, crushing governs. If the key does not fit
            in the hub, make the shaft thicker or the hub longer.
      - slips:
          - for: [whole_height, round_ends_counted, round_ends_forgotten]
            say:
              ro: >-
                **O suprafață prea mare.** Sarcina este preluată doar de jumătate din înălțime și doar de porțiunea
                dintre capetele rotunjite. Scădeți $b$ din lungime când verificați pana și adunați-l când o
                dimensionați.
              en: >-
                **Too large a surface.** Only half of the height bears, and only the straight part. Take $b$ off the
                length when you check a key, and add it when you size one.
    check: {problem: T130, givens: {Mt1: 304, d: 40, b: 12, h: 8, l: 50}}

  - id: example
    title: {ro: Un exemplu și greșelile obișnuite, en: An example and the usual slips}
    blocks:
      - text:
          ro: >-
            Exemplul parcurge tot drumul, de la momentul de torsiune la verificare. Încercați fiecare punct pe hârtie
            înainte să îi citiți rezolvarea.
          en: >-
            The example goes all the way from the torque to the check. Try each part on paper before you read its
            solution.
      - example:
          problem: P5.3
          givens: {Mt1: 120, mn_I: 2.5, z1_I: 21, beta_I: 12, alpha_n: 20, FrH: 600, FrV: 400, a: 50, sigma_aIII: 60,
            alpha: 0.6, hf_star: 1.25, k1: 1.2, k2: 1, k3: 2}
      - slips:
          - for: [unit_factor]
            say:
              ro: >-
                **Nm amestecați cu mm.** Tensiunea iese în MPa doar cu momentele în Nmm și lungimile în mm. Transformați
                momentul de torsiune înainte să îl puneți sub radical.
              en: >-
                **Mixing N·m and mm.** A stress comes out in MPa only with moments in N·mm and lengths in mm. Convert
                the torque before you put it under the root.
          - for: [wrong_arm, end_force_reversed]
            say:
              ro: >-
                **Forța de pe consolă.** Brațul ei se măsoară de la lagărul față de care scrieți momentele, deci poate
                cuprinde toată deschiderea. Semnul îl dă sensul în care rotește arborele în jurul acelui lagăr.
              en: >-
                **The force on the overhang.** Its arm is measured from the bearing about which you take moments, so it
                may include the whole span. Its sign comes from the way it turns the shaft about that bearing.
          - for: [couple_forgotten, diameter_for_radius]
            say:
              ro: >-
                **Momentul forței axiale, uitat sau dublat.** $Fa$ este paralelă cu axa, dar nu se află pe ea. Brațul
                ei, ca și al lui $Ft$, este raza roții.
              en: >-
                **The axial force's couple, forgotten or doubled.** $Fa$ is parallel to the axis, but does not lie on
                it. Its arm, like that of $Ft$, is the gear's radius.
          - for: [couple_reversed, couples_added, same_sense]
            say:
              ro: >-
                **Sensuri luate din memorie.** Ele depind de partea pe care angrenează fiecare roată. Desenați fiecare
                forță în punctul ei de angrenare și vedeți încotro rotește, înainte să scrieți semnul.
              en: >-
                **Directions taken from memory.** They depend on the side where each gear meshes. Draw each force at its
                mesh point and see which way it turns before you write its sign.
          - for: [one_side]
            say:
              ro: >-
                **O singură parte a roții.** Diagrama sare în dreptul ei. Valoarea mai mare poate fi de oricare parte,
                chiar și de cea fără torsiune.
              en: >-
                **Only one side of the gear.** The diagram jumps there. The greater value may be on either side, even
                the one with no torque.
          - for: [components_added, moments_added]
            say:
              ro: >-
                **Adunare în loc de compunere.** Componentele din două plane se compun prin radical din suma pătratelor,
                și tot așa încovoierea cu torsiunea. Suma simplă iese prea mare.
              en: >-
                **Adding instead of combining.** Components in two planes combine as the root of the sum of their
                squares, and so do bending and torsion. A plain sum comes out too large.
          - for: [torsion_forgotten, alpha_forgotten]
            say:
              ro: >-
                **Torsiunea, uitată sau luată întreagă.** Ea intră în momentul echivalent ca $alpha*Mt$, iar pătratul
                cuprinde și factorul.
              en: >-
                **The torque, forgotten or taken whole.** It enters the equivalent moment as $alpha*Mt$, and the factor
                is squared with it.
          - for: [polar_modulus]
            say:
              ro: >-
                **Modulul polar.** Momentul echivalent este un moment încovoietor, deci numitorul lui $W$ este $32$. Cu
                $16$, tensiunea iese pe jumătate și arborele prea subțire.
              en: >-
                **The polar modulus.** The equivalent moment is a bending moment, so $W$ has $32$ in its denominator.
                With $16$, the stress comes out halved and the shaft too thin.
          - for: [pitch_for_root, transverse_dedendum]
            say:
              ro: >-
                **Secțiunea pinionului.** Rezistă doar miezul de sub dinți. Înălțimea piciorului se calculează cu
                modulul normal și se scade de două ori din diametrul de divizare.
              en: >-
                **The pinion's section.** Only the core under the teeth carries the load. The dedendum follows the
                normal module, and is taken off the pitch diameter twice.
          - for: [bevel_thrust_reversed, radial_for_axial]
            say:
              ro: >-
                **Roata conică.** Forța ei radială conține cosinusul semiunghiului conului, iar cea axială sinusul. La
                dinți drepți, niciuna nu se întoarce odată cu rotația.
              en: >-
                **The bevel gear.** Its radial force takes the cosine of the cone angle, and its axial force the sine.
                With straight teeth, neither turns round with the rotation.
          - for: [factor, inverted, sine_for_tangent, radians]
            say:
              ro: >-
                **Forțe greșite de la început.** Pinionul este roata mică, $cos(beta)$ stă la numitor în diametru și în
                $Fr$, iar $Fa$ se obține cu $tan(beta)$, în grade. Revedeți [forțele din
                angrenaje](gear-forces#helical).
              en: >-
                **Wrong forces from the start.** The pinion is the smaller gear, $cos(beta)$ goes in the denominator in
                the diameter and in $Fr$, and $Fa$ takes $tan(beta)$, in degrees. Look again at the [mesh
                forces](gear-forces#helical).
    check: {problem: T082, givens: {Mt2: 212, Mi2: 180, sigma_aIII: 60, alpha: 0.6}}
