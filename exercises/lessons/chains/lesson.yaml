summary:
  ro: >-
    Cum este făcut un lanț cu role, de ce viteza lui pulsează, ce forță îl întinde și de ce se uzează în articulații.
  en: How a roller chain is built, why its speed pulses, what force pulls it, and why it wears at the joints.
goals:
  - ro: să calculați diametrele roților, viteza medie și numărul de zale;
    en: find the sprockets' diameters, the mean speed and the number of links;
  - ro: să explicați efectul poligonal și de ce roata mică nu poate avea oricât de puțini dinți;
    en: explain the polygon effect, and why the small sprocket needs enough teeth;
  - ro: să aflați forța din lanț și presiunea din articulație.
    en: find the force in the chain and the pressure in a joint.
symbols:
  pL: {unit: mm, name: {ro: pasul lanțului, en: chain pitch}}
  Dd: {unit: mm, name: {ro: diametrul de divizare al roții, en: pitch diameter of the sprocket}}
  Mt2: {unit: N*mm, name: {ro: momentul de torsiune la roata condusă, en: torque on the driven sprocket}}
  A: {symbol: A, unit: mm, name: {ro: distanța dintre axe, en: centre distance}}
  W: {name: {ro: numărul de zale, en: number of links}}

sections:
  - id: parts
    title: {ro: Din ce este făcut un lanț, en: What a chain is made of}
    blocks:
      - text:
          ro: >-
            La fel ca o [curea](belts), lanțul leagă arbori paraleli și depărtați. El transmite însă forța prin dinți,
            deci nu patinează și nu trebuie întins dinainte. Poartă forțe mari la turații mici și suportă căldura și
            uleiul. În schimb, face zgomot și are nevoie de ungere.

            Un lanț cu role alternează două feluri de **zale**. Cea interioară are două plăcuțe, numite **eclise**,
            presate pe două **bucșe**. Cea exterioară are eclisele presate pe două **bolțuri**, care trec prin bucșele
            zalelor vecine. Distanța dintre axele a două bolțuri vecine este **pasul** $pL$.
          en: >-
            Like a [belt](belts), a chain joins parallel shafts that are far apart. But it carries the force on teeth,
            so it cannot slip and needs no initial tension. It takes large forces at low speeds, and stands heat and
            oil. In return, it is noisy and needs lubrication.

            A roller chain alternates two kinds of **link**. An inner link has two **plates** pressed onto two
            **bushes**. An outer link has its plates pressed onto two **pins**, which pass through the bushes of the
            links on either side. The distance between the axes of neighbouring pins is the **pitch** $pL$.
      - drawing:
          caption:
            ro: Două zale interioare și zaua exterioară dintre ele, fără eclisele din față.
            en: Two inner links and the outer link between them, with the front plates taken off.
          figure:
            kind: sketch
            alt:
              ro: >-
                Patru articulații la distanța de un pas. Fiecare are un bolț în centru, o bucșă în jurul lui și o rolă
                în jurul bucșei.
              en: >-
                Four joints, one pitch apart. Each has a pin in the middle, a bush around the pin, and a roller around
                the bush.
            shapes:
              - {arc: [0, 0, 38, 90, 270]}
              - {arc: [100, 0, 38, -90, 90]}
              - {line: [[0, 38], [100, 38]]}
              - {line: [[0, -38], [100, -38]]}
              - {arc: [200, 0, 38, 90, 270]}
              - {arc: [300, 0, 38, -90, 90]}
              - {line: [[200, 38], [300, 38]]}
              - {line: [[200, -38], [300, -38]]}
              - {line: [[121, 32], [179, 32]]}
              - {line: [[121, -32], [179, -32]]}
              - {circle: [0, 0, 29], fill: shade}
              - {circle: [0, 0, 18], fill: paper}
              - {circle: [0, 0, 10], fill: ink}
              - {circle: [100, 0, 29], fill: shade}
              - {circle: [100, 0, 18], fill: paper}
              - {circle: [100, 0, 10], fill: ink}
              - {circle: [200, 0, 29], fill: shade}
              - {circle: [200, 0, 18], fill: paper}
              - {circle: [200, 0, 10], fill: ink}
              - {circle: [300, 0, 29], fill: shade}
              - {circle: [300, 0, 18], fill: paper}
              - {circle: [300, 0, 10], fill: ink}
              - {dimension: [[100, 0], [200, 0]], offset: 58, label: p_L}
              - {line: [[0, 0], [-10, -58]], pen: thin}
              - {text: [-12, -72], label: {ro: bolț, en: pin}}
              - {line: [[97, -14], [88, -58]], pen: thin}
              - {text: [86, -72], label: {ro: bucșă, en: bush}}
              - {line: [[196, -23], [190, -58]], pen: thin}
              - {text: [188, -72], label: {ro: rolă, en: roller}}
              - {line: [[252, -22], [274, -58]], pen: thin}
              - {text: [280, -72], label: {ro: eclisă, en: plate}}
      - text:
          ro: >-
            Bolțul și bucșa formează **articulația**: bolțul se rotește în bucșă ori de câte ori lanțul se
            îndoaie. Pe bucșă stă liberă o **rolă**, care se rostogolește pe dintele roții și îl ferește de alunecare.
          en: >-
            The pin and the bush form the **joint**: one turns in the other whenever the chain bends. A **roller** sits
            loose on the bush. It rolls onto the sprocket's tooth, which spares the tooth from sliding.
    check: Q8.1

  - id: speed
    title: {ro: "Roțile, raportul și viteza medie", en: "Sprockets, ratio and mean speed"}
    blocks:
      - text:
          ro: >-
            Zalele sunt rigide, așa că lanțul nu se așază pe roată ca un cerc, ci ca un poligon cu $z$ laturi egale cu
            pasul. Cercul care trece prin axele bolțurilor este **cercul de divizare**.
          en: >-
            Links are rigid, so a chain lies on a sprocket not as a circle but as a polygon, with $z$ sides of one pitch
            each. The circle through the pins' axes is the **pitch circle**.
      - drawing:
          sheet: true
          caption:
            ro: O za este o coardă a cercului de divizare. Jumătatea ei și raza formează un triunghi dreptunghic.
            en: A link is a chord of the pitch circle. Half of it and the radius form a right triangle.
          figure:
            kind: sketch
            alt:
              ro: >-
                Un hexagon înscris în cercul de divizare. Latura de sus are lungimea unui pas, iar jumătatea ei se vede
                din centru sub unghiul de 180 de grade împărțit la z.
              en: >-
                A hexagon inside the pitch circle. Its top side is one pitch long, and half of that side spans 180
                degrees over z at the centre.
            shapes:
              - {circle: [0, 0, 100], pen: centre}
              - {polygon: [[100, 0], [50, 86.6], [-50, 86.6], [-100, 0], [-50, -86.6], [50, -86.6]]}
              - {line: [[0, 0], [0, 86.6], [50, 86.6], [0, 0]], accent: true}
              - {arc: [0, 0, 42, 60, 90], pen: thin}
              - {line: [[8, 34], [-14, 24]], pen: thin}
              - {text: [-44, 18], label: 180°/z}
              - {text: [52, 30], label: D_d/2}
              - {dimension: [[-50, 86.6], [50, 86.6]], offset: 30, label: p_L}
              - {circle: [100, 0, 7], fill: paper}
              - {circle: [50, 86.6, 7], fill: paper}
              - {circle: [-50, 86.6, 7], fill: paper}
              - {circle: [-100, 0, 7], fill: paper}
              - {circle: [-50, -86.6, 7], fill: paper}
              - {circle: [50, -86.6, 7], fill: paper}
      - derivation:
          - say:
              ro: >-
                O za cuprinde a $z$-a parte din cerc. În triunghiul din desen, cateta opusă jumătății acestui unghi este
                o jumătate de pas, iar ipotenuza este raza.
              en: >-
                One link spans one part in $z$ of the circle. In the triangle drawn, the leg opposite half of that angle
                is half a pitch, and the hypotenuse is the radius.
            maths: \sin \frac{180^\circ}{z} = \frac{p_L / 2}{D_d / 2}
          - say:
              ro: >-
                Fiecare dinte duce o za, iar peste ambele roți trec tot atâtea zale pe minut. Raportul mediu este deci
                exact cel al numerelor de dinți.
              en: >-
                Each tooth carries one link, and as many links pass over one sprocket in a minute as over the other. So
                the mean ratio is exactly that of the teeth.
            maths: z1 * n1 = z2 * n2
          - say:
              ro: >-
                Cu mulți dinți, poligonul aproape se confundă cu cercul. Diametrele sunt atunci în raportul $i$, iar
                lanțul are viteza periferică a cercurilor de divizare.
              en: >-
                With many teeth, the polygon is nearly the circle. The diameters are then in the ratio $i$, and the
                chain moves at the surface speed of the pitch circles.
      - formulas:
          - Dd = sprocket_diameter(pL, z)
          - i = tooth_ratio(z1, z2)
          - is: Dd1 = driving_diameter(Dd2, i)
            title: {ro: Diametrul roții conducătoare, en: Diameter of the driving sprocket}
          - {is: "vm = surface_speed(Dd1, n1)", title: {ro: Viteza medie a lanțului, en: Mean speed of the chain}}
      - note:
          ro: >-
            **O convenție a cursului.** Problemele folosesc ultimele două relații, deși sunt aproximative. Viteza medie
            exactă vine din perimetrul poligonului, $z1*pL$, și este mai mică cu sub un procent la roțile obișnuite.
          en: >-
            **A convention of the course.** The problems use the last two relations, though they are approximate. The
            exact mean speed comes from the polygon's perimeter, $z1*pL$, and on ordinary sprockets it is lower by less
            than one per cent.
    check: {problem: T112, givens: {Dd2: 240, i: 3, n1: 725}}

  - id: polygon
    title: {ro: Efectul poligonal, en: The polygon effect}
    symbols:
      phase: {symbol: k, name: {ro: "rotirea roții, în pași", en: "turn of the sprocket, in pitches"}}
      v: {unit: m/s, name: {ro: viteza lanțului în această poziție, en: speed of the chain in this position}}
      delta: {unit: "%", name: {ro: "variația vitezei, față de viteza maximă", en: "variation of the speed, against its peak"}}
      few: {as: z}
      many: {as: z}
      rough: {unit: "%", name: {ro: variația cu puțini dinți, en: variation with few teeth}}
      smooth: {unit: "%", name: {ro: variația cu mulți dinți, en: variation with many teeth}}
    numbers:
      givens: {few: 9, many: 19}
      steps:
        rough: chain_speed_variation(few)
        smooth: chain_speed_variation(many)
    blocks:
      - text:
          ro: >-
            Chiar dacă roata se rotește uniform, lanțul nu înaintează uniform. El este tras când de un vârf al
            poligonului, când de o latură, ca și cum raza roții ar crește și ar scădea la fiecare dinte. Acesta este
            **efectul poligonal**.
          en: >-
            Even when a sprocket turns steadily, the chain does not advance steadily. It is pulled by a corner of the
            polygon and by a side in turn, as if the sprocket's radius grew and shrank at every tooth. This is the
            **polygon effect**.
      - drawing:
          caption:
            ro: >-
              Rotiți roata cu un pas și urmăriți ramura: urcă și coboară, iar viteza o urmează. Apoi alegeți mai mulți
              dinți.
            en: >-
              Turn the sprocket through one pitch and watch the strand: it rises and falls, and its speed follows. Then
              choose more teeth.
          controls:
            phase: {range: [0, 1], step: 0.125, start: 0}
            z: {from: [6, 9, 13], start: 6}
          givens: {Dd1: 100, n1: 600}
          steps:
            side: 360 / z
            first: 90 + (phase - 0.5) * side
            v: surface_speed(Dd1, n1) * sin(first)
            delta: chain_speed_variation(z)
            x: 90 * cos(first)
            y: 90 * sin(first)
            low: 90 * cos(side / 2)
          show: [Dd1, n1, v, delta]
          figure:
            kind: sketch
            alt:
              ro: >-
                Un poligon înscris în cercul de divizare trage ramura lanțului. Distanța de la axă la ramură variază
                între apotema poligonului și raza cercului.
              en: >-
                A polygon inside the pitch circle pulls the chain's strand. The distance from the axis to the strand
                varies between that of a side and that of a corner.
            shapes:
              - {circle: [0, 0, 90], pen: centre}
              - {line: [[0, 90], [230, 90]], pen: hidden}
              - {line: [[0, =low], [230, =low]], pen: hidden}
              - line:
                  - [=x, =y]
                  - [=90 * cos(first + side), =90 * sin(first + side)]
                  - [=90 * cos(first + 2 * side), =90 * sin(first + 2 * side)]
                  - [=90 * cos(first + 3 * side), =90 * sin(first + 3 * side)]
                  - [=90 * cos(first + 4 * side), =90 * sin(first + 4 * side)]
                  - [=90 * cos(first + 5 * side), =90 * sin(first + 5 * side)]
                  - [=90 * cos(first + 6 * side), =90 * sin(first + 6 * side)]
                  - [=90 * cos(first + 7 * side), =90 * sin(first + 7 * side)]
                  - [=90 * cos(first + 8 * side), =90 * sin(first + 8 * side)]
                  - [=90 * cos(first + 9 * side), =90 * sin(first + 9 * side)]
                  - [=90 * cos(first + 10 * side), =90 * sin(first + 10 * side)]
                  - [=90 * cos(first + 11 * side), =90 * sin(first + 11 * side)]
                  - [=90 * cos(first + 12 * side), =90 * sin(first + 12 * side)]
                  - [=90 * cos(first + 13 * side), =90 * sin(first + 13 * side)]
              - {line: [[=x, =y], [220, =y]], accent: true}
              - {line: [[0, 0], [0, =y]], accent: true}
              - {line: [[0, 0], [=x, =y]], pen: thin}
              - {circle: [=x, =y, 6], fill: paper}
              - {dot: [0, 0]}
              - {arrow: [[200, 108], [140, 108]], label: v}
              - {turn: [0, 0, 42, 200, 340]}
      - derivation:
          - say:
              ro: >-
                Viteza lanțului este viteza unghiulară înmulțită cu distanța de la axă la ramură. Distanța este cea mai
                mare când sus se află un bolț.
              en: >-
                The chain's speed is the angular velocity times the distance from the axis to the strand. That distance
                is greatest when a pin is at the top.
            maths: v_{max} = \omega \cdot D_d / 2
          - say:
              ro: >-
                Ea este cea mai mică după o jumătate de pas, când sus se află mijlocul unei zale. Diferența celor două
                viteze, împărțită la cea maximă, măsoară neuniformitatea.
              en: >-
                It is least half a pitch later, when the middle of a link is at the top. The difference of the two
                speeds, over the greater, measures the variation.
            maths: v_{min} = v_{max} \cdot \cos \frac{180^\circ}{z}
      - formulas: ["delta = chain_speed_variation(z)"]
      - text:
          ro: >-
            Cu {few} dinți, viteza variază cu {rough}; cu {many}, numai cu {smooth}. Fiecare variație accelerează
            lanțul, iar fiecare rolă lovește dintele pe care se așază. De aceea o transmisie rapidă cere mulți dinți și
            un pas mic, la nevoie cu mai multe rânduri de zale.
          en: >-
            With {few} teeth the speed varies by {rough}, and with {many} by only {smooth}. Each change accelerates the
            chain, and each roller strikes the tooth that it lands on. So a fast drive needs many teeth and a small
            pitch, with several rows of links if need be.
    check: Q8.3

  - id: links
    title: {ro: Numărul de zale, en: The number of links}
    numbers:
      givens: {A: 500, pL: 12.7, z1: 19, z2: 57}
      steps:
        W: chain_links(A, pL, z1, z2)
        even: 2 * ceil(W / 2)
    symbols:
      even: {name: {ro: numărul de zale ales, en: number of links chosen}}
    blocks:
      - text:
          ro: >-
            Lungimea lanțului se află ca [lungimea unei curele](belts#length), dar se numără în pași. Cele două ramuri
            dau primul termen. Jumătate din dinții fiecărei roți dau al doilea. Al treilea este o mică corecție pentru
            înclinarea ramurilor și dispare la roți egale.
          en: >-
            A chain's length is found like [a belt's](belts#length), but it is counted in pitches. The two strands give
            the first term. Half of each sprocket's teeth give the second. The third is a small correction for the slope
            of the strands, and it vanishes with equal sprockets.
      - formulas: ["W = chain_links(A, pL, z1, z2)"]
      - text:
          ro: >-
            Pentru roți cu {z1} și {z2} de dinți, pasul de {pL} și distanța de {A}, rezultă {W} de zale. Se aleg {even},
            un **număr par**, fiindcă o za interioară se poate lega numai de una exterioară. Un număr impar ar cere o za
            cotită, mai slabă. Distanța dintre axe se reglează apoi astfel încât ramura pasivă să facă o mică săgeată.
          en: >-
            Sprockets of {z1} and {z2} teeth, a pitch of {pL} and a distance of {A} give {W} links. We take {even}, an
            **even number**, because an inner link can join only an outer one. An odd number would need a cranked link,
            which is weaker. The centre distance is then set so that the slack strand sags a little.
    check: Q8.5

  - id: force
    title: {ro: Forța din lanț, en: The force in the chain}
    blocks:
      - text:
          ro: >-
            Roata conducătoare trage de **ramura activă**. Cealaltă, **ramura pasivă**, atârnă aproape liberă, fiindcă
            dinții nu au nevoie de frecare. Ramura activă se așază de obicei sus, ca lanțul slăbit să nu se agațe de
            dinți.
          en: >-
            The driving sprocket pulls on the **tight strand**. The other, the **slack strand**, hangs almost free,
            since teeth need no friction. The tight strand is usually put on top, so that slack chain does not catch on
            the teeth.
      - drawing:
          sheet: true
          caption:
            ro: Forța utilă acționează în lungul ramurii active, tangent la cercul de divizare.
            en: The effective pull acts along the tight strand, tangent to the pitch circle.
          figure: {kind: wrapped_drive, type: chain, ratio: 2, show: [D1, D2], input: M_t1, output: M_t2, pull: F_u}
      - derivation:
          - say:
              ro: >-
                **Forța utilă** $Fu$ are ca braț raza de divizare, iar momentul ei îl echilibrează pe cel al arborelui.
              en: >-
                The **effective pull** $Fu$ has the pitch radius as its arm, and its moment balances the torque on the
                shaft.
            maths: Mt1 = Fu * Dd1 / 2
          - say:
              ro: >-
                Dacă se dă momentul de la ieșire, îl aducem întâi la roata conducătoare. Ca la orice
                [transmisie](kinetostatics), spre ieșire momentul se înmulțește cu raportul și cu randamentul; înapoi,
                se împarte la amândouă.
              en: >-
                If the output torque is given, first bring it to the driving sprocket. As in any [drive](kinetostatics),
                torque is multiplied by the ratio and the efficiency toward the output. Going back, divide by both.
            maths: Mt2 = driven_torque(Mt1, i, eta)
      - formulas:
          - Mt1 = driving_torque(Mt2, i, eta)
          - Fu = useful_force(Mt1, Dd1)
      - note:
          ro: >-
            Forța întreagă din ramura activă, $F1$, mai cuprinde întinderea dată de greutatea lanțului și pe cea
            centrifugă, care crește cu pătratul vitezei. La transmisii scurte și lente, ele sunt mici față de $Fu$.
          en: >-
            The whole force in the tight strand, $F1$, also includes the tension from the chain's weight and the
            centrifugal tension, which grows with the square of the speed. In a drive that is short and slow, they are
            small beside $Fu$.
    check: Q8.6

  - id: joint
    title: {ro: Presiunea din articulație și uzura, en: Joint pressure and wear}
    blocks:
      - text:
          ro: >-
            Un lanț bine ales se rupe rar. De obicei se uzează: la fiecare intrare pe roată și la fiecare ieșire, bolțul
            se rotește în bucșă sub sarcină. Jocurile cresc, pasul se mărește și lanțul urcă pe dinți până când sare. De
            aceea lanțul se verifică la presiunea din articulație, ca un mic [lagăr cu alunecare](plain-bearings#load).
          en: >-
            A well-chosen chain seldom breaks. It usually wears out: each time a link enters or leaves a sprocket, the
            pin turns in its bush under load. The clearances grow, the pitch lengthens, and the chain rides up the teeth
            until it jumps. So a chain is checked for the pressure in its joints, like a small
            [plain bearing](plain-bearings#load).
      - drawing:
          sheet: true
          caption:
            ro: O articulație în secțiune, fără rolă. Bolțul se sprijină pe toată lungimea bucșei.
            en: A joint in section, without its roller. The pin bears on the whole length of the bush.
          figure: {kind: chain_joint, a: 11.3, db: 4.45, t: 1.6}
      - derivation:
          - say:
              ro: >-
                Forța trece din eclisele exterioare în bolț, din bolț în bucșă și din bucșă în eclisele interioare.
                Fiecare articulație a ramurii active poartă deci toată forța $F1$.
              en: >-
                The force passes from the outer plates to the pin, from the pin to the bush, and from the bush to the
                inner plates. So every joint in the tight strand carries the whole force $F1$.
          - say:
              ro: >-
                Șocurile, ungerea slabă și lucrul în mai multe schimburi grăbesc uzura. Ele sunt cuprinse în
                **coeficientul de exploatare** $ke$, care mărește forța de calcul.
              en: >-
                Shocks, poor lubrication and long working days hasten wear. They are gathered in the **service factor**
                $ke$, which raises the design force.
          - say:
              ro: >-
                Numai componentele presiunii paralele cu forța o echilibrează. Ele se adună pe **aria proiectată**, un
                dreptunghi cât lungimea bucșei și diametrul bolțului.
              en: >-
                Only the parts of the pressure along the force balance it. They add up over the **projected area**, a
                rectangle of the bush's length by the pin's diameter.
            maths: ke * F1 = p * a * db
      - formulas: ["p = joint_pressure(F1, ke, a, db)"]
      - text:
          ro: >-
            Rezultatul se compară cu presiunea admisibilă, care scade când turația crește. Dacă este prea mare, alegeți
            un lanț mai mare sau unul cu mai multe rânduri. O roată conducătoare mai mare ajută și ea, fiindcă
            micșorează forța.
          en: >-
            The result is compared with the allowable pressure, which falls as the speed rises. If it is too high,
            choose a larger chain or one with more rows. A larger driving sprocket helps too, since it lowers the force.
    check: {problem: T114, givens: {F1: 925, a: 13.28, t: 1.7, db: 5.08, ke: 1.4}}

  - id: example
    title: {ro: Un exemplu și greșelile obișnuite, en: An example and the usual slips}
    blocks:
      - example: {problem: T113, givens: {Dd1: 77.16, Mt2: 85.5, n1: 725, z1: 19, z2: 57, eta: 0.95}}
      - slips:
          - for: [other_sprocket]
            say:
              ro: >-
                **Mărimi de la roți diferite.** Diametrul, turația și momentul dintr-o relație trebuie să fie ale
                aceleiași roți. Viteza lanțului iese la fel din oricare roată, ceea ce vă dă o verificare.
              en: >-
                **Mixing the two sprockets.** The diameter, the speed and the torque in one relation must belong to one
                sprocket. Either sprocket gives the same chain speed, which makes a good check.
          - for: [inverted, factor]
            say:
              ro: >-
                **Raportul sau randamentul pus invers.** Roata mică are turația mai mare și momentul mai mic. Pierderile
                cer un moment mai mare la intrare, deci spre intrare se împarte la randament.
              en: >-
                **The ratio or the efficiency the wrong way up.** The small sprocket has the higher speed and the lower
                torque. Losses call for more torque at the input, so divide by the efficiency on the way there.
          - for: [diameter_for_radius]
            say:
              ro: >-
                **Diametrul luat drept braț.** Brațul forței utile este raza. Cu diametrul, forța iese pe jumătate.
              en: >-
                **The diameter as the arm.** The arm of the effective pull is the radius. With the diameter, the force
                comes out halved.
          - for: [projected_area, bush_length]
            say:
              ro: >-
                **Altă arie.** Aria este $a*db$, fără $pi$. Lungimea $a$ cuprinde deja capetele bucșei presate în
                eclise, deci grosimea $t$ nici nu se scade, nici nu se adună.
              en: >-
                **The wrong area.** The area is $a*db$, with no $pi$. The length $a$ already includes the ends of the
                bush that are pressed into the plates, so the thickness $t$ is neither taken off nor added.
          - for: [service_factor]
            say:
              ro: >-
                **Coeficientul de exploatare uitat sau pus la numitor.** Condițiile mai grele trebuie să dea o presiune
                de calcul mai mare.
              en: >-
                **Leaving out the service factor, or dividing by it.** Harder service must give a higher design
                pressure.
          - for: [unit_factor]
            say:
              ro: >-
                **Unitățile.** Treceți momentul în Nmm înainte să îl împărțiți la o rază în mm. Viteza unui lanț este de
                câțiva metri pe secundă; dacă obțineți mii, nu ați transformat milimetrii.
              en: >-
                **Units.** Turn a torque into N·mm before you divide it by a radius in mm. A chain runs at a few metres
                a second; if you get thousands, you did not convert the millimetres.
    check: {problem: T113, givens: {Dd1: 106.51, Mt2: 120, n1: 485, z1: 21, z2: 42, eta: 0.96}}
