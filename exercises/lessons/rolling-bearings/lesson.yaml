summary:
  ro: >-
    Cât ține un rulment, cum se adună sarcina radială cu cea axială și care rulment dintr-o pereche preia forța axială a
    arborelui.
  en: >-
    How long a rolling bearing lasts, how radial and axial loads combine, and which bearing of a pair takes the shaft's
    thrust.
goals:
  - ro: să calculați durata unui rulment sau sarcina de bază de care are nevoie;
    en: find a bearing's life, or the load rating that it needs;
  - ro: să înlocuiți o sarcină radială și una axială cu sarcina dinamică echivalentă;
    en: replace a radial and an axial load with the equivalent dynamic load;
  - ro: să aflați sarcinile axiale ale unei perechi de rulmenți montați în X sau în O.
    en: find the axial loads on a pair of bearings mounted in X or in O.
symbols:
  P: {unit: N, name: {ro: sarcina dinamică echivalentă, en: equivalent dynamic load}}
  n: {unit: rpm, name: {ro: turația arborelui rulmentului, en: speed of the bearing's shaft}}
  Fi: {symbol: "F_a^'", unit: N, name: {ro: forța axială indusă, en: induced axial force}}
  mounting:
    symbol: ""
    name: {ro: montajul, en: arrangement}
    choices:
      face: {ro: în X, en: X}
      back: {ro: în O, en: O}

sections:
  - id: kinds
    title: {ro: Ce este un rulment și ce poate prelua, en: What a bearing is and what it can carry}
    blocks:
      - text:
          ro: >-
            Un rulment înlocuiește alunecarea cu rostogolirea. **Inelul interior** se rotește cu arborele, **inelul
            exterior** stă în carcasă, iar între ele se rostogolesc bile sau role, ținute la distanțe egale de o
            **colivie**. Spre deosebire de un [lagăr cu alunecare](plain-bearings), rulmentul are frecare mică încă de
            la pornire.

            Rulmenții sunt standardizați, deci nu îi proiectați: îi alegeți din catalog și verificați cât țin. Tipul se
            alege după direcția sarcinii. Un corp de rostogolire poate doar să apese, pe linia care unește punctele lui
            de contact. Înclinarea acestei linii față de planul radial este **unghiul de contact** $alpha$.
          en: >-
            A rolling bearing replaces sliding with rolling. The **inner ring** turns with the shaft, the **outer ring**
            sits in the housing, and balls or rollers run between them, evenly spaced by a **cage**. Unlike a
            [plain bearing](plain-bearings), it has little friction even at start-up.

            Bearings are standard parts, so you do not design them: you pick one from a catalogue and check how long it
            lasts. The type follows from the direction of the load. A rolling element can only push, along the line
            through its points of contact. That line's tilt from the radial plane is the **contact angle** $alpha$.
      - drawing:
          caption:
            ro: >-
              Jumătatea de sus a trei rulmenți, în secțiune, cu linia de contact. Ultimii doi pot împinge arborele numai
              spre dreapta.
            en: >-
              The upper half of three bearings, in section, with the line of contact. The last two can push the shaft
              only to the right.
          figure:
            kind: sketch
            alt:
              ro: >-
                Un rulment radial cu bile are linia de contact perpendiculară pe axă. La cel radial-axial cu bile și la
                cel cu role conice, linia este înclinată.
              en: >-
                A deep-groove ball bearing has its line of contact perpendicular to the axis. In an angular-contact ball
                bearing and a tapered roller bearing, the line is tilted.
            shapes:
              - {line: [[-50, 0], [320, 0]], pen: centre}
              - {polygon: [[-35, 20], [35, 20], [35, 45], [-35, 45]], hatch: 45}
              - {polygon: [[-35, 75], [35, 75], [35, 100], [-35, 100]], hatch: 135}
              - {circle: [0, 60, 22], fill: paper}
              - {line: [[0, 112], [0, 0]], accent: true}
              - {polygon: [[100, 20], [170, 20], [170, 48], [135, 48], [135, 38], [100, 36]], hatch: 45}
              - {polygon: [[100, 100], [170, 100], [170, 84], [135, 82], [135, 72], [100, 72]], hatch: 135}
              - {circle: [135, 60, 22], fill: paper}
              - {line: [[99, 112], [177, 0]], accent: true}
              - {polygon: [[235, 20], [305, 20], [305, 66], [293, 64], [295, 56], [246, 47], [235, 47]], hatch: 45}
              - {polygon: [[235, 100], [305, 100], [305, 90], [235, 72]], hatch: 135}
              - {polygon: [[240, 73.3], [288, 85.6], [295, 56], [246, 47]], fill: paper}
              - {line: [[255, 112], [284, 0]], accent: true}
              - {text: [0, -20], label: {ro: radial, en: deep-groove}}
              - {text: [0, -42], label: {ro: cu bile, en: ball}}
              - {text: [135, -20], label: {ro: radial-axial, en: angular-contact}}
              - {text: [135, -42], label: {ro: cu bile, en: ball}}
              - {text: [270, -20], label: {ro: cu role, en: tapered}}
              - {text: [270, -42], label: {ro: conice, en: roller}}
      - list:
          - ro: >-
              **Rulmentul radial cu bile** este ieftin și suportă turații mari. Căile lui adânci preiau și o sarcină
              axială moderată, în ambele sensuri.
            en: >-
              The **deep-groove ball bearing** is cheap and runs fast. Its deep raceways also take a moderate thrust,
              either way.
          - ro: >-
              **Rulmentul radial-axial cu bile** preia o sarcină axială mai mare, dar într-un singur sens. De aceea se
              montează în pereche.
            en: >-
              The **angular-contact ball bearing** takes more thrust, but one way only. That is why it is mounted in
              pairs.
          - ro: >-
              **Rulmentul cu role conice** este tot radial-axial. Rola atinge calea pe o linie, nu într-un punct, deci
              poartă mai mult la același gabarit, dar la turații mai mici.
            en: >-
              The **tapered roller bearing** also takes thrust one way. A roller touches its raceway along a line, not
              at a point, so it carries more for its size, though at lower speeds.
          - ro: >-
              **Rulmentul cu role cilindrice** poartă sarcini radiale mari. Dacă un inel nu are umeri, rolele pot
              aluneca pe el în lungul axei, deci rulmentul nu preia forță axială.
            en: >-
              The **cylindrical roller bearing** carries large radial loads. If one ring is plain, with no ribs, the
              rollers can slide along it, so the bearing takes no thrust.
    check: Q6.1

  - id: life
    title: {ro: Oboseala și durabilitatea, en: Fatigue and life}
    symbols:
      p_ball: {as: p}
      p_roller: {as: p}
      balls: {as: kind}
      rollers: {as: kind}
    numbers:
      givens: {balls: ball, rollers: roller}
      steps:
        p_ball: life_exponent(balls)
        p_roller: life_exponent(rollers)
    blocks:
      - text:
          ro: >-
            Fiecare bilă care trece apasă calea de rulare și apoi o eliberează. După multe milioane de treceri apar
            fisuri sub suprafață și se desprind așchii: este **oboseala de contact**, sau pittingul. Așa iese din uz un
            rulment bine uns și bine etanșat.

            Rulmenți identici, încărcați la fel, cedează după durate foarte diferite. De aceea **durabilitatea
            nominală** $L$ este numărul de rotații, în milioane, pe care îl ating nouă rulmenți din zece. Cataloagele o
            notează $L_{10}$.
          en: >-
            Each passing ball presses the raceway and then releases it. After many millions of passes, cracks start
            under the surface and flakes come away: this is **contact fatigue**, or pitting. It is what ends a
            well-oiled, well-sealed bearing.

            Identical bearings under the same load fail after very different times. So the **basic rating life** $L$ is
            the number of revolutions, in millions, that nine bearings in ten reach. Catalogues write it as $L_{10}$.
      - derivation:
          - say:
              ro: >-
                Încercările arată că durabilitatea scade cu o putere a sarcinii $P$. Exponentul $p$ depinde numai de
                felul contactului: punctiform la bile, liniar la role.
              en: >-
                Tests show that life falls with a power of the load $P$. The exponent $p$ depends only on the kind of
                contact: a point for balls, a line for rollers.
            maths: L \cdot P^{p} = \text{const.}
          - say:
              ro: >-
                Constanta se fixează printr-un singur punct. Catalogul dă **sarcina dinamică de bază** $C$, la care
                durabilitatea este exact un milion de rotații.
              en: >-
                One point fixes the constant. The catalogue gives the **basic dynamic load rating** $C$, under which the
                life is exactly one million revolutions.
            maths: L \cdot P^{p} = 1 \cdot C^{p}
      - formulas: ["L = rating_life(C, P, p)"]
      - table:
          sheet: true
          head:
            - {ro: Corpurile de rostogolire, en: Rolling elements}
            - {ro: Contactul, en: Contact}
            - $p$
          rows:
            - [{ro: bile, en: balls}, {ro: punctiform, en: at a point}, "{p_ball}"]
            - [{ro: role, en: rollers}, {ro: liniar, en: along a line}, "$10/3$ ≈ {p_roller}"]
        explains: {functions: [life_exponent]}
      - drawing:
          caption:
            ro: >-
              Dublați sarcina, de la un capăt al cursorului la celălalt. La bile, durabilitatea scade de opt ori; la
              role, de circa zece ori.
            en: >-
              Double the load, from one end of the slider to the other. With balls the life falls to an eighth, and with
              rollers to about a tenth.
          controls:
            P: {range: [4000, 8000], step: 500, start: 5000}
            kind: {from: [ball, roller], start: ball}
          givens: {C: 30000}
          steps:
            p: life_exponent(kind)
            L: rating_life(C, P, p)
            x: P / 25
            y: L / 5
          show: [C, L]
          figure:
            kind: sketch
            alt:
              ro: Durabilitatea în funcție de sarcină, o curbă care coboară abrupt. Un punct arată sarcina aleasă.
              en: Life against load, a steeply falling curve. A dot marks the chosen load.
            shapes:
              - {arrow: [[0, 0], [360, 0]], label: P}
              - {arrow: [[0, 0], [0, 190]], label: L}
              - curve:
                  - [160, =(30 / 4)^p / 5]
                  - [180, =(30 / 4.5)^p / 5]
                  - [200, =(30 / 5)^p / 5]
                  - [225, =(30 / 5.625)^p / 5]
                  - [250, =(30 / 6.25)^p / 5]
                  - [285, =(30 / 7.125)^p / 5]
                  - [320, =(30 / 8)^p / 5]
                accent: true
              - {line: [[0, =y], [=x, =y], [=x, 0]], pen: hidden}
              - {circle: [=x, =y, 4], fill: ink}
      - note:
          ro: >-
            $C$ nu este o sarcină admisibilă: la turația unui motor, un milion de rotații se fac în mai puțin de o zi.
            Rulmenții lucrează la o mică parte din $C$. Cei care stau pe loc sau se rotesc foarte încet se aleg altfel,
            după sarcina statică de bază $C_0$, care limitează amprentele lăsate în căi.
          en: >-
            $C$ is not an allowable load: at a motor's speed, a million revolutions take less than a day. Bearings work
            at a small part of $C$. One that stands still or turns very slowly is chosen differently, by its static
            rating $C_0$, which limits the dents left in the raceways.
    check: Q6.3

  - id: hours
    title: {ro: De la ore la rulmentul din catalog, en: From hours to a bearing in the catalogue}
    numbers:
      givens: {n: 600, Lh: 10000, P: 4000}
      steps:
        L: life_in_revolutions(n, Lh)
        Cnec: required_rating(P, L, 3)
    blocks:
      - text:
          ro: >-
            Rulmentul numără rotații, dar beneficiarul cere ore. Într-o oră, arborele face $60*n$ rotații, iar $L$ se
            măsoară în milioane. De aici vin cele două constante din relațiile de mai jos.
          en: >-
            A bearing counts revolutions, but its owner asks for hours. In an hour the shaft makes $60*n$ revolutions,
            and $L$ is counted in millions. That is where the two constants below come from.
      - formulas:
          - L = life_in_revolutions(n, Lh)
          - Lh = life_in_hours(L, n)
      - text:
          ro: >-
            Turația este cea a **arborelui pe care stă rulmentul**. Dacă enunțul o dă la alt arbore, treceți prin
            fiecare treaptă dintre ele: spre ieșire împărțiți la raportul ei, spre intrare înmulțiți. Raportul unei
            trepte este $z2/z1$; la melc, $z1$ este numărul de începuturi. Găsiți detaliile la
            [cinetostatică](kinetostatics).
          en: >-
            The speed is that of **the shaft that the bearing sits on**. If a problem gives it at another shaft, go
            through each stage between them: divide by its ratio toward the output, and multiply toward the input. A
            stage's ratio is $z2/z1$, and for a worm $z1$ counts the starts. The lesson on
            [speeds, torques and power](kinetostatics) has the details.
        explains: {functions: [tooth_ratio, driven_speed, driving_speed]}
      - text:
          ro: >-
            Relația durabilității leagă trei mărimi, deci răspunde la trei întrebări. Rezolvată pentru $L$, spune cât
            ține un rulment dat. Rezolvată pentru $C$, spune ce rulment trebuie ales. Rezolvată pentru $P$, spune cât îl
            putem încărca.
          en: >-
            The life equation ties three quantities, so it answers three questions. Solved for $L$, it says how long a
            given bearing lasts. Solved for $C$, it says which bearing to choose. Solved for $P$, it says how much the
            bearing may carry.
      - formulas:
          - Cnec = required_rating(P, L, p)
          - Pcap = bearable_load(C, L, p)
      - text:
          ro: >-
            De exemplu, {Lh} la {n} înseamnă {L}, iar un rulment cu bile încărcat cu {P} are atunci nevoie de {Cnec}.
            Din catalog se ia primul rulment care se potrivește pe arbore și are $C$ cel puțin atât de mare.
          en: >-
            For example, {Lh} at {n} make {L}. A ball bearing that carries {P} then needs {Cnec}. From the catalogue,
            take the first bearing that fits the shaft and whose $C$ is at least that.
    check: Q6.4

  - id: equivalent
    title: {ro: Două sarcini înlocuite cu una, en: Two loads replaced by one}
    blocks:
      - text:
          ro: >-
            Sarcina de bază este stabilită pentru o încărcare radială, dar [dinții înclinați](gear-forces#helical)
            împing arborele și axial. **Sarcina dinamică echivalentă** $P$ este sarcina radială care, singură, ar da
            aceeași durabilitate ca $Fr$ și $Fa$ împreună. Ea nu este rezultanta lor: contează cât de tare sunt apăsate
            corpurile de rostogolire.
          en: >-
            The rating is set for a radial load, but [helical teeth](gear-forces#helical) also push the shaft along its
            axis. The **equivalent dynamic load** $P$ is the radial load that, alone, would give the same life as $Fr$
            and $Fa$ together. It is not their resultant: what counts is how hard the rolling elements are pressed.
      - derivation:
          - say:
              ro: >-
                O sarcină radială se sprijină pe cel mult jumătate dintre corpuri. O sarcină axială mică le pune la
                lucru și pe altele, fără să le încarce mai mult pe cele mai solicitate. Cât timp raportul $Fa/Fr$ nu
                trece de limita $e$, ea se neglijează.
              en: >-
                A radial load rests on at most half of the elements. A small thrust brings more of them into play,
                without adding to those that carry most. While the ratio $Fa/Fr$ does not pass the limit $e$, the thrust
                is ignored.
          - say:
              ro: >-
                Peste această limită, sarcina axială le apasă tot mai tare pe toate. Curba reală se înlocuiește cu o
                dreaptă, ai cărei factori $X$ și $Y$ sunt dați în catalog, alături de $e$.
              en: >-
                Past that limit, the thrust presses all of them ever harder. The true curve is replaced by a straight
                line, whose factors $X$ and $Y$ are in the catalogue, beside $e$.
      - formulas: ["P = equivalent_load(Fr, Fa, e, X, Y)"]
      - drawing:
          sheet: true
          caption:
            ro: >-
              Măriți sarcina axială de la zero. La început nu se schimbă nimic; după cot, fiecare newton axial
              cântărește cât $Y$ newtoni radiali.
            en: >-
              Raise the thrust from zero. At first nothing changes; past the knee, each newton of thrust counts as $Y$
              newtons of radial load.
          controls:
            Fa: {range: [0, 3000], step: 200, start: 2000}
          givens: {Fr: 4000, e: 0.3, X: 0.4, Y: 2}
          steps:
            P: equivalent_load(Fr, Fa, e, X, Y)
            x: Fa / 10
            y: P / 50
          show: [Fr, e, X, Y, P]
          figure:
            kind: sketch
            alt:
              ro: >-
                Sarcina echivalentă în funcție de cea axială. Rămâne egală cu Fr până când Fa ajunge la e ori Fr, apoi
                crește liniar.
              en: >-
                The equivalent load against the thrust. It stays equal to Fr until Fa reaches e times Fr, and then rises
                in a straight line.
            shapes:
              - {arrow: [[0, 0], [335, 0]], label: F_a}
              - {arrow: [[0, 0], [0, 170]], label: P}
              - {line: [[0, 80], [120, 80], [300, 152]], accent: true}
              - {line: [[120, 80], [120, 0]], pen: thin}
              - {line: [[0, =y], [=x, =y], [=x, 0]], pen: hidden}
              - {circle: [=x, =y, 4], fill: ink}
              - {text: [-20, 80], label: F_r}
              - {text: [120, -17], label: e · F_r}
    check: Q6.5

  - id: induced
    title: {ro: Forța indusă și montajele în X și în O, en: The induced force and the X and O arrangements}
    numbers:
      givens: {Fr: 4800, Y: 1.6}
      steps: {Fi: "induced_axial_force(Fr, Y)"}
    blocks:
      - text:
          ro: >-
            Un rulment radial-axial împinge arborele axial chiar dacă este încărcat numai radial. Linia de contact fiind
            înclinată, corpurile de rostogolire lucrează ca niște pene și tind să depărteze inelele. Această împingere
            este **forța axială indusă**, notată cu prim.
          en: >-
            An angular-contact bearing pushes the shaft along its axis even under a purely radial load. Since the line
            of contact is tilted, the rolling elements act as wedges and try to part the rings. This push is the
            **induced axial force**, written with a prime.
      - derivation:
          - say:
              ro: >-
                La fiecare rolă, componenta axială a apăsării este cea radială înmulțită cu $tan(alpha)$. Componentele
                axiale se adună întregi, pe când cele radiale, așezate în evantai, se anulează în parte. Cu jumătate
                dintre role încărcate, rezultă aproximativ:
              en: >-
                At each roller, the axial part of the push is the radial part times $tan(alpha)$. The axial parts add up
                in full, while the radial ones fan out and partly cancel. With half of the rollers loaded, this gives
                very nearly:
            maths: Fi = 1.25 * Fr * tan(alpha)
          - say:
              ro: >-
                Catalogul nu dă de obicei unghiul, ci factorul $Y$, care la role conice îl conține. Eliminăm unghiul
                între cele două relații.
              en: >-
                A catalogue seldom gives the angle. It gives the factor $Y$, which for tapered rollers contains it.
                Eliminate the angle between the two relations.
            maths: Y = 0.4 / tan(alpha)
      - formulas: ["Fi = induced_axial_force(Fr, Y)"]
      - note:
          ro: >-
            **O convenție a cursului.** Problemele folosesc această relație și la rulmenții radial-axiali cu bile,
            pentru care cataloagele au relații proprii. Rulmenții radiali cu bile nu induc forță axială.
          en: >-
            **A convention of the course.** The problems use this relation for angular-contact ball bearings too, though
            catalogues have their own for those. Deep-groove ball bearings induce no axial force.
      - text:
          ro: >-
            Cu factorul axial {Y}, o sarcină radială de {Fr} induce {Fi}. O asemenea forță trebuie ținută de un al
            doilea rulment, așezat în oglindă. Sunt două așezări, numite după figura pe care o desenează liniile de
            contact.

            În **montajul în X**, față în față, fiecare rulment oprește arborele care vine spre el. Jocul se reglează
            ușor, din capace, așa că montajul este obișnuit când roțile stau între lagăre. În **montajul în O**, spate
            în spate, rolurile se inversează. Liniile de contact taie axa în afara rulmenților, deci reazemele sunt mai
            depărtate și țin mai rigid un pinion în consolă.
          en: >-
            With an axial factor of {Y}, a radial load of {Fr} induces {Fi}. Such a force must be held by a second
            bearing, set as a mirror image. There are two ways to do that, named after the figure that the lines of
            contact draw.

            In the **X arrangement**, face to face, each bearing stops the shaft from moving toward it. The clearance is
            easily set from the covers, so this is usual when the gears sit between the bearings. In the **O
            arrangement**, back to back, the roles are swapped. The lines of contact meet the axis outside the bearings,
            so the supports are further apart and hold an overhung pinion more stiffly.
      - drawing:
          caption:
            ro: >-
              Schimbați montajul. Punctele de pe axă sunt reazemele reale, iar săgețile arată încotro împinge fiecare
              rulment arborele.
            en: >-
              Change the arrangement. The dots on the axis are the true supports, and the arrows show which way each
              bearing pushes the shaft.
          controls:
            mounting: {from: [face, back], start: face}
          steps:
            s: 1 if mounting == "face" else -1
            x: 100 - 55 * s
          figure:
            kind: sketch
            alt:
              ro: >-
                Un arbore pe rulmenții A și B. În X, liniile de contact taie axa între rulmenți, iar A împinge arborele
                spre dreapta. În O, ele o taie în afară, iar A împinge spre stânga.
              en: >-
                A shaft on bearings A and B. In X, the lines of contact meet the axis between the bearings, and A pushes
                the shaft to the right. In O, they meet it outside, and A pushes to the left.
            shapes:
              - {polygon: [[-175, -28], [175, -28], [175, 28], [-175, 28]], fill: shade}
              - {line: [[-188, 0], [188, 0]], pen: centre}
              - {polygon: [[-120, 28], [-80, 28], [-80, 72], [-120, 72]]}
              - {polygon: [[120, 28], [80, 28], [80, 72], [120, 72]]}
              - {polygon: [[-120, -28], [-80, -28], [-80, -72], [-120, -72]]}
              - {polygon: [[120, -28], [80, -28], [80, -72], [120, -72]]}
              - {circle: [-100, 50, 13]}
              - {circle: [100, 50, 13]}
              - {circle: [-100, -50, 13]}
              - {circle: [100, -50, 13]}
              - {line: [[=-100 - 33 * s, 80], [=-x, 0], [=-100 - 33 * s, -80]], accent: true}
              - {line: [[=100 + 33 * s, 80], [=x, 0], [=100 + 33 * s, -80]], accent: true}
              - {circle: [=-x, 0, 4], fill: ink}
              - {circle: [=x, 0, 4], fill: ink}
              - {text: [-100, 90], label: A}
              - {text: [100, 90], label: B}
              - {arrow: [[=-100 - 25 * s, -98], [=-100 + 25 * s, -98]]}
              - {arrow: [[=100 + 25 * s, -98], [=100 - 25 * s, -98]]}
              - {text: [-100, -120], label: F′_aA}
              - {text: [100, -120], label: F′_aB}
      - table:
          sheet: true
          head:
            - {ro: Arborele este împins, en: The shaft is pushed}
            - {ro: În X îl oprește, en: "In X, stopped by"}
            - {ro: În O îl oprește, en: "In O, stopped by"}
          rows:
            - [{ro: spre A, en: toward A}, $A$, $B$]
            - [{ro: spre B, en: toward B}, $B$, $A$]
    check: Q6.7

  - id: pair
    title: {ro: Care rulment preia forța axială, en: Which bearing takes the thrust}
    symbols:
      KaA:
        unit: N
        limits: any
        name: {ro: "forța axială exterioară, pozitivă dacă o oprește A", en: "external thrust, positive if A stops it"}
      KaB:
        unit: N
        limits: any
        name: {ro: "forța axială exterioară, pozitivă dacă o oprește B", en: "external thrust, positive if B stops it"}
      pressed:
        symbol: ""
        name: {ro: rulmentul care preia diferența, en: bearing that takes the excess}
        choices:
          left: {ro: A, en: A}
          right: {ro: B, en: B}
    blocks:
      - text:
          ro: >-
            Adunați mai întâi, cu semn, toate forțele axiale exterioare de pe arbore: ale roților și cea de pe capăt,
            dacă există. Două forțe opuse se scad. Rezultanta este $Ka$. Aflați apoi din montaj ce rulment o oprește; în
            deducerea de mai jos, acesta este $B$.
          en: >-
            First add up, with their signs, all the external axial forces on the shaft: those of the gears, and any on
            its end. Two opposed forces subtract. The net thrust is $Ka$. Then read from the arrangement which bearing
            stops it. In the derivation below, that is $B$.
        explains: {steps: [Ka]}
      - derivation:
          - say:
              ro: >-
                Arborele nu se deplasează axial. Rulmentul $A$ îl împinge în același sens cu $Ka$, iar $B$ le ține pe
                amândouă.
              en: >-
                The shaft does not move along its axis. Bearing $A$ pushes it the same way as $Ka$, and $B$ holds both.
            maths: FaB = FaA + Ka
          - say:
              ro: >-
                Avem o ecuație și două necunoscute. Mai știm că niciun rulment nu poate avea mai puțin decât forța lui
                indusă. Fără prestrângere, arborele se reazemă într-unul, iar celălalt rămâne exact cu forța indusă.
              en: >-
                That is one equation with two unknowns. We also know that neither bearing can carry less than its
                induced force. With no preload, the shaft settles against one, and the other is left with exactly its
                induced force.
          - say:
              ro: >-
                Presupunem că $A$ este cel rămas cu forța indusă. Presupunerea este bună dacă lui $B$ îi revine cel
                puțin forța lui indusă.
              en: >-
                Suppose that $A$ is the one left with its induced force. The guess is right if $B$ then gets at least
                its own induced force.
            maths: F_{aB} = F'_{aA} + K_a
          - say:
              ro: >-
                Altfel, forța indusă în $B$ învinge și împinge arborele înapoi, în $A$. Atunci $B$ rămâne cu forța
                indusă, iar $A$ preia restul.
              en: >-
                Otherwise the force induced in $B$ wins, and pushes the shaft back against $A$. Then $B$ keeps its
                induced force, and $A$ takes the rest.
            maths: F_{aA} = F'_{aB} - K_a
      - text:
          ro: >-
            Cele două cazuri încap într-o singură regulă: **un rulment preia fie ce apasă pe el, fie propria forță
            indusă, oricare este mai mare**. Forța exterioară intră cu plus la rulmentul care o oprește și cu minus la
            celălalt.
          en: >-
            Both cases fit in one rule: **a bearing carries either what presses on it or its own induced force,
            whichever is larger**. The external thrust counts as positive for the bearing that stops it, and as negative
            for the other.
      - formulas:
          - {is: "FaA = paired_axial_load(FiA, FiB, KaA)", title: {ro: Sarcina axială a rulmentului A, en: Axial load on bearing A}}
          - {is: "FaB = paired_axial_load(FiB, FiA, KaB)", title: {ro: Sarcina axială a rulmentului B, en: Axial load on bearing B}}
      - drawing:
          sheet: true
          caption:
            ro: >-
              Aici $Ka$ este pozitivă spre dreapta. Micșorați-o treptat: în X, diferența trece la $A$ încă înainte ca
              forța să își schimbe sensul, fiindcă $B$ induce mai mult. Încercați apoi montajul în O.
            en: >-
              Here $Ka$ is positive to the right. Lower it a step at a time: in X, the excess passes to $A$ even before
              the thrust reverses, because $B$ induces more. Then try the O arrangement.
          controls:
            Ka: {range: [-1400, 1400], step: 400, start: 1000}
            mounting: {from: [face, back], start: face}
          givens: {FrA: 3200, FrB: 4800, Y: 1.6}
          steps:
            FiA: induced_axial_force(FrA, Y)
            FiB: induced_axial_force(FrB, Y)
            KaB: Ka if mounting == "face" else -Ka
            FaA: paired_axial_load(FiA, FiB, -KaB)
            FaB: paired_axial_load(FiB, FiA, KaB)
            pressed: '"right" if FaB > FiB else "left"'
          show: [FiA, FiB, FaA, FaB, pressed]
          figure:
            kind: bearing_arrangement
            bearings: tapered_roller
            mounting: '="X" if mounting == "face" else "O"'
            gears: [pinion]
            A: {label: F_rA, size: =FrA}
            B: {label: F_rB, size: =FrB}
            thrusts: [{at: pinion, toward: '="right" if Ka > 0 else "left"', label: K_a, size: =abs(Ka)}]
            induced: [=FiA, =FiB]
            axial: [=FaA, =FaB]
      - note:
          ro: >-
            **Cum vă verificați.** Cele două sarcini axiale trebuie să difere exact cu forța exterioară, iar una dintre
            ele trebuie să fie egală cu forța indusă a rulmentului ei.
          en: >-
            **Checking your result.** The two axial loads must differ by exactly the external thrust, and one of them
            must equal its bearing's induced force.
    check: Q6.8

  - id: example
    title: {ro: Un exemplu și greșelile obișnuite, en: An example and the usual slips}
    blocks:
      - text:
          ro: >-
            Ordinea este mereu aceeași: forțele induse, sarcinile axiale, sarcina echivalentă, durabilitatea în rotații
            și abia apoi orele. Sarcinile radiale sunt reacțiunile din calculul [arborelui](shafts).
          en: >-
            The order is always the same: induced forces, axial loads, equivalent load, life in revolutions, and only
            then hours. The radial loads are the reactions found for the [shaft](shafts).
      - example:
          problem: T088
          givens: {ni: 955, FrA: 2000, FrB: 5600, Fa1: 640, C: 30000, kind: roller, e: 0.37, X: 0.4, Y: 1.6}
      - slips:
          - for: [induced_forgotten]
            say:
              ro: >-
                **Forțele induse uitate.** Sarcina axială a unui rulment radial-axial nu este forța din angrenaj. Pe el
                apasă și forța indusă în pereche, iar sub propria forță indusă nu coboară niciodată.
              en: >-
                **Forgetting the induced forces.** The axial load on an angular-contact bearing is not the gear's
                thrust. The force induced in its mate presses on it too, and it never carries less than its own.
          - for: [induced_factor]
            say:
              ro: >-
                **Forța indusă dublată.** Relația este $0.5*Fr/Y$, cu sarcina radială a acelui rulment. Fără primul
                factor, ambele forțe induse ies de două ori prea mari.
              en: >-
                **Doubling the induced force.** The relation is $0.5*Fr/Y$, with that bearing's own radial load. Without
                the first factor, both induced forces come out at twice their size.
          - for: [thrust_sense]
            say:
              ro: >-
                **Montajul citit invers.** Rulmentul spre care arată forța o oprește numai în X. În O, o oprește
                celălalt. Desenați forțele induse înainte să scrieți vreun semn.
              en: >-
                **Misreading the arrangement.** The bearing that the thrust points at stops it only in X. In O, the
                other one does. Draw the induced forces before you write any sign.
          - for: [wrong_side_of_e]
            say:
              ro: >-
                **Comparația cu limita, sărită.** Factorii $X$ și $Y$ din enunț sunt valabili numai peste $e$. Sub
                limită, ei ar da o sarcină echivalentă mai mică decât $Fr$, ceea ce nu se poate.
              en: >-
                **Skipping the comparison with the limit.** The factors $X$ and $Y$ in a problem hold only above $e$.
                Below it they would give an equivalent load smaller than $Fr$, which cannot be.
          - for: [exponent]
            say:
              ro: >-
                **Exponentul celuilalt rulment.** Pentru bile este $3$, iar pentru role $10/3$. Diferența pare mică, dar
                poate dubla durata. Nu rotunjiți fracția și puneți-o între paranteze pe calculator.
              en: >-
                **The other bearing's exponent.** It is $3$ for balls and $10/3$ for rollers. The difference looks
                small, but it can double the life. Do not round the fraction, and put it in brackets on the calculator.
          - for: [other_shaft, inverted]
            say:
              ro: >-
                **Turația altui arbore.** Într-un reductor, fiecare arbore se rotește mai încet decât cel dinainte. Dacă
                turația a crescut spre ieșire, ați răsturnat raportul.
              en: >-
                **Another shaft's speed.** In a reducer, each shaft turns more slowly than the one before. If your speed
                rose toward the output, the ratio is upside down.
          - for: [hours_for_minutes, unit_factor]
            say:
              ro: >-
                **Unitățile.** Turația este pe minut, durata în ore, iar $L$ în milioane de rotații. Cataloagele dau $C$
                în kN: aduceți-o la unitatea lui $P$ înainte de a ridica la putere.
              en: >-
                **Units.** The speed is per minute, the life is in hours, and $L$ is in millions of revolutions.
                Catalogues give $C$ in kN, so bring it to the unit of $P$ before you raise the ratio to its power.
    check: {problem: T095, givens: {FrA: 4160, FrB: 3040, Fa2: 1232, Fa1: 832, e: 0.37, X: 0.4, Y: 1.6}}
