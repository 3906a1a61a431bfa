summary:
  ro: >-
    Cum transmite o curea momentul, cât de lungă trebuie să fie, de ce patinează și ce câștigă cureaua trapezoidală și
    cea dințată.
  en: How a belt carries torque, how long it must be, why it slips, and what V-belts and toothed belts gain.
goals:
  - ro: să aflați turația și momentul la roata condusă;
    en: find the speed and the torque at the driven pulley;
  - ro: să calculați unghiurile de înfășurare și lungimea curelei;
    en: work out the wrap angles and the length of the belt;
  - ro: să explicați ce limitează forța transmisă de o curea lată, de una trapezoidală și de una dințată.
    en: explain what limits the force that a flat belt, a V-belt and a toothed belt can carry.
symbols:
  Mt1: {unit: N*mm, name: {ro: momentul de torsiune la arborele conducător, en: torque on the driving shaft}}
  F1: {unit: N, name: {ro: forța din ramura activă, en: force in the tight strand}}
  m: {name: {ro: raportul forțelor din ramuri, en: ratio of the strand forces}}

sections:
  - id: drive
    title: {ro: "Raportul, turația și momentul", en: "Ratio, speed and torque"}
    blocks:
      - text:
          ro: >-
            O curea leagă doi arbori prea depărtați pentru un angrenaj. Este ieftină, merge liniștit, amortizează
            șocurile și nu cere ungere. Cureaua **lată** și cea **trapezoidală** transmit forța prin frecare, deci
            trebuie întinse și pot patina la suprasarcină. Cureaua **dințată** o transmite prin dinți.

            Pe roată, fața exterioară a curelei se lungește, iar cea interioară se scurtează. Între ele se află un strat
            care își păstrează lungimea. Pe el se măsoară **diametrele primitive** și lungimea curelei. Indicele $1$
            arată roata conducătoare, iar $2$ pe cea condusă.
          en: >-
            A belt joins two shafts that are too far apart for gears. It is cheap and quiet, damps shocks and needs no
            oil. **Flat belts** and **V-belts** carry the force by friction, so they must be tensioned, and can slip
            under an overload. A **toothed belt** carries it on its teeth.

            On a pulley, the belt's outer face stretches and its inner face shortens. Between them lies a layer that
            keeps its length. The **pitch diameters** and the belt's length are measured on that layer. The index $1$
            marks the driving pulley, and $2$ the driven one.
      - drawing:
          caption:
            ro: O transmisie cu ramuri deschise. Ambele roți se rotesc în același sens.
            en: An open belt drive. Both pulleys turn the same way.
          figure: {kind: wrapped_drive, type: belt, ratio: 2, show: [D1, D2, A], input: n_1, output: n_2}
      - derivation:
          - say:
              ro: Fără alunecare, aceeași lungime de curea trece într-un minut peste fiecare roată.
              en: With no slip, the same length of belt passes over each pulley in a minute.
            maths: pi * Dp1 * n1 = pi * Dp2 * n2
          - say:
              ro: Roata mai mare se rotește deci mai încet, în raportul diametrelor.
              en: So the larger pulley turns more slowly, in the ratio of the diameters.
            maths: i = n1 / n2 = Dp2 / Dp1
          - say:
              ro: >-
                Pierderile micșorează puterea, cu randamentul $eta$. Momentul la ieșire rezultă din puterea și turația
                de acolo, ca la orice [transmisie](kinetostatics).
              en: >-
                Losses reduce the power by the efficiency $eta$. The output torque follows from the power and the speed
                there, as in any [drive](kinetostatics).
        explains: {functions: [driving_diameter]}
      - formulas:
          - {is: "Dp2 = driven_diameter(Dp1, i)", title: {ro: Diametrul roții conduse, en: Diameter of the driven pulley}}
          - n2 = driven_speed(n1, i)
          - P2 = driven_power(P1, eta)
          - Mt2 = torque(P2, n2)
    check: {problem: T105, givens: {P1: 4, n1: 1425, eta: 0.95, i: 2.5}}

  - id: wrap
    title: {ro: Unghiurile de înfășurare, en: The wrap angles}
    blocks:
      - text:
          ro: >-
            Cureaua transmite forță numai pe arcul pe care atinge roata, numit **unghi de înfășurare** $beta$. La roți
            egale, ramurile sunt paralele și fiecare roată este cuprinsă pe jumătate. La roți diferite, ramurile fac
            între ele unghiul $gamma$, iar fiecare face $gamma/2$ cu linia centrelor.
          en: >-
            A belt passes on force only along the arc where it touches the pulley, the **wrap angle** $beta$. With equal
            pulleys, the strands are parallel and each pulley is half wrapped. With unequal ones, the strands make an
            angle $gamma$ with each other, and each makes $gamma/2$ with the line of centres.
      - drawing:
          sheet: true
          caption:
            ro: >-
              Triunghiul din care rezultă toată geometria. Latura lui de sus este paralelă cu ramura și la fel de lungă.
            en: >-
              The triangle from which all the geometry follows. Its upper side is parallel to the strand, and just as
              long.
          figure:
            kind: sketch
            alt:
              ro: >-
                Două roți și cureaua lor. Un triunghi dreptunghic are ca ipotenuză distanța dintre axe A, iar ca laturi
                lungimea ramurii și diferența razelor. Unghiul de la roata mică este jumătate din gama.
              en: >-
                Two pulleys and their belt. A right triangle has the centre distance A as its hypotenuse, and the
                strand's length and the difference of the radii as its legs. The angle at the small pulley is half of
                gamma.
            shapes:
              - {circle: [0, 0, 40], pen: thin}
              - {circle: [230, 0, 110], pen: thin}
              - {arc: [0, 0, 40, 107.72, 252.28], pen: thick}
              - {arc: [230, 0, 110, -107.72, 107.72], pen: thick}
              - {line: [[-12.2, 38.1], [196.5, 104.8]], pen: thick}
              - {line: [[-12.2, -38.1], [196.5, -104.8]], pen: thick}
              - {line: [[0, 0], [-12.2, 38.1]], pen: hidden}
              - {line: [[208.7, 66.7], [196.5, 104.8]], pen: hidden}
              - {line: [[0, 0], [230, 0], [208.7, 66.7], [0, 0]], accent: true}
              - {line: [[199.2, 63.7], [202.2, 54.1], [211.7, 57.2]], pen: thin}
              - {angle: [0, 0, 138, 0, 17.72], label: γ/2}
              - {text: [90, -16], label: A}
              - {text: [80, 88], label: L_r}
              - {text: [277, 30], label: R_2 − R_1}
              - {dot: [0, 0]}
              - {dot: [230, 0]}
      - derivation:
          - say:
              ro: >-
                Ramura este tangentă la roți, deci perpendiculară pe ambele raze. Ducem prin centrul roții mici o
                paralelă la ea. Se formează un triunghi dreptunghic cu ipotenuza $A$, în care cateta opusă unghiului
                $gamma/2$ este diferența razelor.
              en: >-
                A strand is tangent to the pulleys, so it is perpendicular to both radii. Draw a parallel to it through
                the small pulley's centre. This makes a right triangle with the hypotenuse $A$, in which the leg
                opposite $gamma/2$ is the difference of the radii.
            maths: sin(gamma / 2) = (R2 - R1) / A
          - say:
              ro: >-
                Fiecare punct de tangență se mută cu $gamma/2$ față de cazul roților egale. Roata mică pierde astfel
                $gamma$ din jumătatea de cerc, iar roata mare câștigă tot atât. În formule, roata conducătoare este cea
                mică.
              en: >-
                Each tangent point moves by $gamma/2$ from where it is on equal pulleys. So the small pulley loses
                $gamma$ from its half circle, and the large one gains as much. In the formulas, the driving pulley is
                the small one.
            maths: \beta_1 + \beta_2 = 360^\circ
        explains: {steps: [beta2]}
      - formulas:
          - gamma = strand_angle(Dp1, Dp2, A)
          - beta1 = small_wrap(gamma)
          - beta2 = large_wrap(gamma)
      - drawing:
          caption:
            ro: Măriți roata condusă, apoi apropiați arborii. De fiecare dată, roata mică pierde din înfășurare.
            en: Enlarge the driven pulley, then bring the shafts closer. Each time, the small pulley loses wrap.
          controls:
            Dp2: {range: [100, 350], step: 50, start: 250}
            A: {range: [250, 450], step: 50, start: 350}
          givens: {Dp1: 100}
          steps:
            gamma: strand_angle(Dp1, Dp2, A)
            beta1: small_wrap(gamma)
            beta2: large_wrap(gamma)
            r: 0.25 * Dp2
            x: 0.5 * A
            s: sin(gamma / 2)
            k: cos(gamma / 2)
          show: [Dp1, gamma, beta1, beta2]
          figure:
            kind: sketch
            alt:
              ro: O transmisie prin curea, cu arcele înfășurate scoase în evidență.
              en: A belt drive, with the wrapped arcs picked out.
            shapes:
              - {circle: [0, 0, 25], pen: thin, fill: shade}
              - {circle: [=x, 0, =r], pen: thin, fill: shade}
              - {line: [[=-25 * s, =25 * k], [=x - r * s, =r * k]]}
              - {line: [[=-25 * s, =-25 * k], [=x - r * s, =-r * k]]}
              - {line: [[=-25 * s, =25 * k], [0, 0], [=-25 * s, =-25 * k]], pen: thin}
              - {line: [[=x - r * s, =r * k], [=x, 0], [=x - r * s, =-r * k]], pen: thin}
              - {arc: [0, 0, 25, =180 - beta1 / 2, =180 + beta1 / 2], accent: true}
              - {arc: [=x, 0, =r, =-beta2 / 2, =beta2 / 2], accent: true}
              - {text: [-44, 0], label: beta_1, accent: true}
              - {text: [=x + r + 20, 0], label: beta_2, accent: true}
    check: Q7.2

  - id: length
    title: {ro: Lungimea curelei, en: The length of the belt}
    symbols:
      Dp: {unit: mm, name: {ro: diametrul primitiv al roții, en: pitch diameter of the pulley}}
      beta: {unit: deg, name: {ro: unghiul de înfășurare pe acea roată, en: wrap angle on that pulley}}
      L: {unit: mm, name: {ro: arcul înfășurat pe acea roată, en: arc wrapped on that pulley}}
    blocks:
      - text:
          ro: >-
            Parcurgeți cureaua de jur împrejur: o ramură, un arc, cealaltă ramură, celălalt arc. Ramura este cateta
            lungă a triunghiului de mai sus. Fiecare arc este partea din circumferința roții care corespunde unghiului
            ei de înfășurare.
          en: >-
            Walk once round the belt: a strand, an arc, the other strand, the other arc. A strand is the long leg of the
            triangle above. Each arc is the share of its pulley's circumference that the wrap angle covers.
      - formulas:
          - Lr = strand_length(A, gamma)
          - L = wrapped_length(Dp, beta)
          - Lp = belt_length(Lr, L1, L2)
        explains: {steps: [Lp]}
      - note:
          ro: >-
            Curelele se fabrică în lungimi standardizate, iar una dințată are un număr întreg de pași. În proiectare se
            alege lungimea cea mai apropiată și se recalculează $A$. Problemele cer lungimea dinaintea acestei
            rotunjiri.
          en: >-
            Belts come in standard lengths, and a toothed one has a whole number of pitches. A designer picks the
            nearest length and works out $A$ again. The problems ask for the length before that rounding.
    check: Q7.3

  - id: grip
    title: {ro: Forțele din ramuri și patinarea, en: Strand forces and slipping}
    blocks:
      - text:
          ro: >-
            În repaus, ambele ramuri sunt întinse la fel. Sub sarcină, roata conducătoare trage de ramura care vine spre
            ea, **ramura activă**, și o slăbește pe cealaltă, **ramura pasivă**. Momentul este transmis numai de
            diferența lor, **forța utilă** $Fu$. Arborii simt însă ambele forțe, adunate vectorial.
          en: >-
            At rest, both strands are equally taut. Under load, the driving pulley pulls on the strand that runs toward
            it, the **tight strand**, and eases the other, the **slack strand**. Only their difference, the **effective
            pull** $Fu$, carries the torque. The shafts, though, feel both forces, added as vectors.
      - derivation:
          - say:
              ro: Scriem momentele față de axa roții. Ambele forțe au ca braț raza, dar rotesc în sensuri opuse.
              en: >-
                Take moments about the pulley's axis. Both forces have the radius as their arm, but they turn it
                opposite ways.
            maths: Mt1 = (F1 - F2) * Dp1 / 2
          - say:
              ro: >-
                O bucată scurtă de curea, care cuprinde unghiul $\mathrm{d}\beta$, este apăsată pe roată de propria
                întindere $F$, cu forța $F \cdot \mathrm{d}\beta$. La limita patinării, frecarea mărește întinderea cu
                $mu$ înmulțit cu această apăsare.
              en: >-
                A short piece of belt that spans the angle $\mathrm{d}\beta$ is pressed on the pulley by its own tension
                $F$, with the force $F \cdot \mathrm{d}\beta$. On the point of slipping, friction raises the tension by
                $mu$ times that pressing force.
            maths: \mathrm{d}F = \mu \cdot F \cdot \mathrm{d}\beta
          - say:
              ro: >-
                Creșterea este proporțională cu forța însăși, deci pe tot arcul ea este exponențială. Aceasta este
                **relația lui Euler**, cu unghiul în radiani și fără forța centrifugă. Cunoscând raportul $m$ și
                diferența $Fu$, aflăm ambele forțe.
              en: >-
                The rise is in proportion to the force itself, so over the whole arc it is exponential. This is
                **Euler's relation**, with the angle in radians and centrifugal force left out. The ratio $m$ and the
                difference $Fu$ then give both forces.
            maths: m = \frac{F_1}{F_2} = e^{\mu \cdot \beta_1}
      - formulas:
          - Fu = useful_force(Mt1, Dp1)
          - m = grip_ratio(mu, beta1)
          - F1 = tight_strand_force(Fu, m)
          - F2 = slack_strand_force(Fu, m)
      - drawing:
          sheet: true
          caption:
            ro: >-
              Cele mai mici forțe la care cureaua nu patinează. Micșorați înfășurarea sau frecarea: aceeași forță utilă
              cere o curea mult mai întinsă.
            en: >-
              The least forces at which the belt does not slip. Reduce the wrap or the friction: the same effective pull
              needs a much tighter belt.
          controls:
            beta1: {range: [120, 180], step: 10, start: 160}
            mu: {from: [0.2, 0.3, 0.5], start: 0.3}
          givens: {Fu: 500}
          steps:
            m: grip_ratio(mu, beta1)
            F1: tight_strand_force(Fu, m)
            F2: slack_strand_force(Fu, m)
            s: cos(beta1 / 2)
            k: sin(beta1 / 2)
            tight: F1 / 8
            slack: F2 / 8
          show: [Fu, F1, F2]
          figure:
            kind: sketch
            alt:
              ro: >-
                Roata conducătoare se rotește în sens antiorar. Forța F1 din ramura de sus este mai mare decât forța F2
                din ramura de jos.
              en: >-
                The driving pulley turns anticlockwise. The force F1 in the upper strand is larger than the force F2 in
                the lower one.
            shapes:
              - {circle: [0, 0, 60], pen: thin}
              - {arc: [0, 0, 60, =180 - beta1 / 2, =180 + beta1 / 2], pen: thick}
              - {line: [[=-60 * s, =60 * k], [0, 0], [=-60 * s, =-60 * k]], pen: thin}
              - {arrow: [[=-60 * s, =60 * k], [=tight * k - 60 * s, =tight * s + 60 * k]], label: F_1, accent: true}
              - {arrow: [[=-60 * s, =-60 * k], [=slack * k - 60 * s, =-slack * s - 60 * k]], label: F_2, accent: true}
              - {turn: [0, 0, 40, -55, 55]}
              - {text: [-28, 0], label: beta_1}
              - {text: [84, 0], label: M_t1}
      - note:
          ro: >-
            **Alunecarea elastică nu este patinare.** Cureaua se scurtează puțin când trece de la ramura activă la cea
            pasivă, deci se târăște pe roată la orice sarcină. Roata condusă rămâne în urmă cu unul sau două procente,
            pe care problemele le neglijează. **Patinarea** apare numai la suprasarcină, pe tot arcul, și începe pe
            roata mică.
          en: >-
            **Creep is not slipping.** A belt shortens a little as it passes from the tight strand to the slack one, so
            it creeps on the pulley under any load. The driven pulley lags by one or two per cent, which the problems
            neglect. **Slipping** comes only with an overload, covers the whole arc, and starts on the small pulley.
    check: Q7.4

  - id: wedge
    title: {ro: Cureaua trapezoidală și efectul de pană, en: The V-belt and the wedge effect}
    symbols:
      mu_prime: {symbol: "mu^'", name: {ro: coeficientul de frecare redus, en: effective friction coefficient}}
    blocks:
      - text:
          ro: >-
            O curea mai întinsă transmite mai mult, dar încarcă arborii și rulmenții. Cureaua trapezoidală obține mai
            multă frecare din aceeași întindere: ea se împănează într-un canal și apasă pe flancurile lui, fără să
            atingă fundul.
          en: >-
            A tighter belt carries more, but it loads the shafts and the bearings. A V-belt gets more friction from the
            same tension: it wedges into a groove and presses on its flanks, without touching the bottom.
      - drawing:
          sheet: true
          caption:
            ro: >-
              Îngustați canalul și urmăriți coeficientul redus. Un canal prea ascuțit ar bloca însă cureaua, care ar
              trebui smulsă la ieșirea de pe roată.
            en: >-
              Narrow the groove and watch the effective coefficient. Too sharp a groove would jam the belt, though, and
              it would have to be torn out as it left the pulley.
          controls:
            alpha: {range: [28, 60], step: 4, start: 40}
          givens: {mu: 0.25}
          steps: {mu_prime: "wedge_friction(mu, alpha)"}
          show: [mu, mu_prime]
          figure: {kind: v_belt, alpha: =alpha, forces: true}
      - derivation:
          - say:
              ro: >-
                Întinderea apasă cureaua spre axă cu forța $F$. Fiecare flanc, înclinat cu $alpha/2$, răspunde cu o
                forță normală $Fn$, din care numai o mică parte este radială.
              en: >-
                The tension presses the belt toward the axis with a force $F$. Each flank, tilted by $alpha/2$, answers
                with a normal force $Fn$, only a small part of which is radial.
            maths: F = 2 * Fn * sin(alpha / 2)
          - say:
              ro: >-
                Frecarea vine însă din forțele normale întregi. O scriem ca la o curea lată, cu un **coeficient de
                frecare redus**, care ia locul lui $mu$ în relația lui Euler. Aici „redus” înseamnă echivalent: el este
                de circa trei ori mai mare.
              en: >-
                Friction, however, comes from the whole of the normal forces. We write it as for a flat belt, with an
                **effective friction coefficient** that takes the place of $mu$ in Euler's relation. It is about three
                times as large.
            maths: 2 \cdot \mu \cdot F_n = \mu' \cdot F
      - formulas: ["mu_prime = wedge_friction(mu, alpha)"]
    check: Q7.6

  - id: teeth
    title: {ro: Cureaua dințată, en: The toothed belt}
    blocks:
      - text:
          ro: >-
            Dinții curelei intră în golurile roții, deci nu există alunecare și arborii rămân sincronizați, ca la
            distribuția unui motor. Ajunge o întindere mică, așa că problemele iau forța din ramura pasivă egală cu
            zero. Limita nu mai este frecarea, ci rezistența dinților.
          en: >-
            The belt's teeth enter the pulley's gaps, so nothing slips and the shafts stay in step, as in an engine's
            timing drive. A light tension is enough, so the problems take the force in the slack strand as zero. The
            limit is no longer friction, but the strength of the teeth.
      - drawing:
          sheet: true
          caption:
            ro: Cureaua desfășurată și secțiunea ei. Forța utilă tinde să reteze dinții la bază.
            en: The belt, unrolled, and its cross-section. The effective pull tends to shear the teeth off at the root.
          figure: {kind: belt_teeth, width: 3, forces: true}
      - derivation:
          - say:
              ro: >-
                Lucrează numai dinții de pe arcul înfășurat. Roata mică are cei mai puțini, deci acolo se face
                verificarea. Numărul lor mediu, $ze1$, este aceeași parte din $z1$ cât este $beta1$ dintr-un cerc
                întreg.
              en: >-
                Only the teeth on the wrapped arc work. The small pulley has the fewest, so the check is made there.
                Their mean number, $ze1$, is the same share of $z1$ as $beta1$ is of a full circle.
          - say:
              ro: >-
                Presupunem că ei împart egal forța utilă. Fiecare este forfecat pe dreptunghiul de la baza lui, cu
                laturile $Sd$ și $b$.
              en: >-
                We take them to share the effective pull equally. Each is sheared across the rectangle at its root, whose
                sides are $Sd$ and $b$.
            maths: Fu / ze1 = tau_f * Sd * b
      - formulas:
          - ze1 = teeth_in_mesh(z1, beta1)
          - tau_f = belt_tooth_shear(Fu, ze1, Sd, b)
    check: {problem: T111, givens: {Dp1: 80, Mt1: 18, b: 25, Sd: 6, ze1: 8, F2: 0}}

  - id: example
    title: {ro: Un exemplu și greșelile obișnuite, en: An example and the usual slips}
    blocks:
      - example: {problem: T109, givens: {Dp1: 76.39, gamma: 28.55, ic: 3, A: 309.8, p: 10}}
      - slips:
          - for: [half_angle, full_wedge_angle]
            say:
              ro: >-
                **Unghiul întreg și jumătatea lui.** Atât $gamma$, cât și $alpha$ se măsoară între două laturi
                simetrice. În triunghiuri intră jumătățile lor, deci arcsinusul dă $gamma/2$ și trebuie dublat.
              en: >-
                **The whole angle and its half.** Both $gamma$ and $alpha$ lie between two symmetric sides. The
                triangles contain their halves, so the arcsine gives $gamma/2$ and must be doubled.
          - for: [diameter_for_radius]
            say:
              ro: >-
                **Diametrul în locul razei.** Cateta triunghiului este o diferență de raze, arcul este raza înmulțită cu
                unghiul în radiani, iar brațul forței utile este tot raza.
              en: >-
                **The diameter for the radius.** The triangle's leg is a difference of radii, an arc is the radius times
                the angle in radians, and the arm of the effective pull is the radius too.
          - for: [wrong_pulley]
            say:
              ro: >-
                **Unghiul celeilalte roți.** Roata mică este cuprinsă pe mai puțin de o jumătate de cerc, iar cea mare
                pe mai mult, oricare ar conduce.
              en: >-
                **The other pulley's angle.** The small pulley is wrapped by less than half a circle and the large one
                by more, whichever drives.
          - for: [one_strand]
            say:
              ro: >-
                **O singură ramură.** Cureaua are două. Lungimea ei trebuie să iasă aproape de $2*A$ plus jumătate din
                circumferința fiecărei roți.
              en: >-
                **Only one strand.** A belt has two. Its length must come out near $2*A$ plus half of each pulley's
                circumference.
          - for: [wedge_projection]
            say:
              ro: >-
                **Proiecția greșită în canal.** Coeficientul redus trebuie să iasă mult mai mare decât $mu$. Dacă este
                mai mic sau aproape egal, ați înmulțit cu sinusul ori ați folosit cosinusul.
              en: >-
                **The wrong projection in the groove.** The effective coefficient must come out well above $mu$. If it
                is smaller or nearly equal, you multiplied by the sine or used the cosine.
          - for: [one_tooth]
            say:
              ro: >-
                **Toată forța pe un dinte.** Forța utilă se împarte la toți dinții în angrenare.
              en: >-
                **All the force on one tooth.** The effective pull is shared by all the teeth in mesh.
          - for: [inverted, factor]
            say:
              ro: >-
                **Raportul sau randamentul pus invers.** Roata mare are turația mai mică și momentul mai mare. Puterea
                scade întotdeauna spre ieșire.
              en: >-
                **The ratio or the efficiency the wrong way up.** The large pulley has the lower speed and the higher
                torque. Power always falls toward the output.
          - for: [radians, unit_factor]
            say:
              ro: >-
                **Unitățile.** Țineți calculatorul în grade; numai exponentul lui Euler cere radiani. Treceți momentul
                în Nmm înainte să îl împărțiți la o rază în mm.
              en: >-
                **Units.** Keep the calculator in degrees; only Euler's exponent needs radians. Turn a torque into N·mm
                before you divide it by a radius in mm.
    check: {problem: T107, givens: {Dp2: 300, i: 3, A: 405}}
