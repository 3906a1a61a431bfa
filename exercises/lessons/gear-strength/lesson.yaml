summary:
  ro: >-
    De ce se distrug dinții, cum se calculează tensiunea de pe flancuri și cât de mare trebuie să fie un angrenaj ca să
    reziste și să nu se supraîncălzească.
  en: Why teeth fail, how to find the stress on their flanks, and how large a pair must be to last and to stay cool.
goals:
  - ro: să calculați tensiunea de contact și să o comparați cu cea admisibilă;
    en: find the contact stress and compare it with the permissible one;
  - ro: să dimensionați la contact un angrenaj cilindric sau conic;
    en: size a cylindrical or a bevel pair for contact strength;
  - {ro: să verificați un dinte la încovoiere;, en: check a tooth in bending;}
  - {ro: să aflați temperatura uleiului dintr-un reductor melcat., en: find the oil temperature in a worm reducer.}
symbols:
  Mt1: {unit: N*mm, name: {ro: momentul de torsiune al pinionului, en: torque on the pinion}}
  rho1: {unit: mm, name: {ro: raza de curbură a primului flanc, en: radius of curvature of the first flank}}
  rho2: {unit: mm, name: {ro: raza de curbură a celui de-al doilea flanc, en: radius of curvature of the second flank}}

sections:
  - id: failure
    title: {ro: Cum se distrug dinții, en: How teeth fail}
    blocks:
      - text:
          ro: >-
            Un dinte este încărcat doar cât trece prin angrenare, apoi se descarcă până la rotația următoare. După
            milioane de astfel de cicluri, el poate ceda prin **oboseală**, la o sarcină pe care ar fi suportat-o ușor o
            singură dată.

            Pe flanc, apăsarea repetată deschide fisuri fine. Uleiul este presat în ele și desprinde așchii de metal,
            lăsând **ciupituri** (pitting). Ele apar întâi lângă cercul de rostogolire, puțin spre piciorul dintelui.
            Angrenajul devine zgomotos, iar flancul rămas este tot mai încărcat.
          en: >-
            A tooth is loaded only while it passes through the mesh, and then rests until the next turn. After millions
            of such cycles it may fail by **fatigue**, under a load that it would easily have borne once.

            On the flank, the repeated pressure opens fine cracks. Oil is forced into them and lifts out flakes of
            metal, which is called **pitting**. The first pits appear near the pitch circle, a little toward the root.
            The gears grow noisy, and what is left of the flank carries ever more load.
      - drawing:
          caption:
            ro: Cele două locuri în care obosește un dinte, ambele pe partea încărcată.
            en: The two places where a tooth suffers fatigue, both on its loaded side.
          figure:
            kind: sketch
            alt:
              ro: >-
                Un dinte apăsat pe flancul stâng. Ciupiturile sunt puțin sub cercul de rostogolire, iar fisura pornește
                din racordarea de la bază.
              en: >-
                A tooth pressed on its left flank. The pits lie just below the pitch circle, and a crack starts at the
                root fillet.
            shapes:
              - {curve: [[-120, -3], [-82, 0], [-62, 10], [-56, 35], [-50, 72], [-37, 106], [-20, 136]]}
              - {curve: [[120, -3], [82, 0], [62, 10], [56, 35], [50, 72], [37, 106], [20, 136]]}
              - {line: [[-20, 136], [20, 136]]}
              - {arc: [0, -524, 600, 82, 98], pen: centre}
              - {load: [[-95, 140], [-35, 111]], label: F_n}
              - {dot: [-51, 66], accent: true}
              - {dot: [-53, 57], accent: true}
              - {dot: [-54, 48], accent: true}
              - {text: [-100, 54], label: {ro: ciupituri, en: pitting}, accent: true}
              - {line: [[-63, 9], [-48, -2], [-41, 0], [-27, -10], [-18, -8], [-6, -14]], accent: true}
              - {text: [-34, -30], label: {ro: fisură, en: crack}, accent: true}
      - table:
          head:
            - {ro: Defectul, en: Failure}
            - {ro: Cauza, en: Cause}
            - {ro: Ce ajută, en: What helps}
          rows:
            - - {ro: ciupirea, en: pitting}
              - {ro: presiunea repetată pe flanc, en: repeated pressure on the flank}
              - {ro: "flancuri dure, roți mai mari", en: "hard flanks, larger gears"}
            - - {ro: ruperea, en: breakage}
              - {ro: încovoierea repetată a bazei, en: repeated bending of the root}
              - {ro: un modul mai mare, en: a larger module}
            - - {ro: griparea, en: scuffing}
              - {ro: ruperea filmului de ulei încins, en: a hot oil film that breaks down}
              - {ro: "răcire, ulei aditivat", en: "cooling, oil additives"}
            - - {ro: uzarea, en: wear}
              - {ro: "praful, ungerea slabă", en: "dust, poor lubrication"}
              - {ro: carcasă etanșă, en: a sealed housing}
      - text:
          ro: >-
            Într-un reductor închis și bine uns, ciupirea este de obicei cea care limitează sarcina. De aceea angrenajul
            se dimensionează la contact, apoi se verifică la încovoiere.
          en: >-
            In a closed, well-oiled reducer, pitting is usually what limits the load. So a pair is sized for contact,
            and then checked for bending.
    check: Q3.1

  - id: hertz
    title: {ro: Doi cilindri apăsați unul pe altul, en: Two cylinders pressed together}
    symbols:
      Fn: {unit: N, name: {ro: forța normală, en: normal force}}
      rho: {unit: mm, name: {ro: raza de curbură redusă, en: reduced radius of curvature}}
      E: {unit: MPa, name: {ro: modulul de elasticitate, en: modulus of elasticity}}
      nu: {name: {ro: coeficientul lui Poisson, en: "Poisson's ratio"}}
    numbers:
      givens: {E: 206000, nu: 0.3}
      steps: {ZE: sqrt(E / (2 * pi * (1 - nu**2)))}
    blocks:
      - text:
          ro: >-
            Lângă locul în care se ating, două flancuri seamănă cu doi cilindri. Dacă ar fi rigizi, ei s-ar atinge pe o
            linie, iar presiunea ar fi infinită. Oțelul se turtește însă puțin, iar linia devine o fâșie îngustă.
            Presiunea din mijlocul ei este **tensiunea de contact** $sigma_H$, numită după Hertz, care a calculat-o.
          en: >-
            Near the place where they touch, two flanks are much like two cylinders. If these were rigid they would
            touch along a line, and the pressure would be infinite. But steel flattens a little, and the line becomes a
            narrow strip. The pressure in the middle of it is the **contact stress** $sigma_H$, named after Hertz, who
            worked it out.
      - derivation:
          - say:
              ro: >-
                Contează doar cât de repede se depărtează suprafețele una de alta. Curburile lor se adună într-una
                singură, cu **raza redusă** $rho$.
              en: >-
                All that matters is how quickly the surfaces draw apart. Their curvatures add up into one, with the
                **reduced radius** $rho$.
            maths: 1 / rho = 1 / rho1 + 1 / rho2
          - say:
              ro: >-
                Fâșia are lungimea $b$, iar lățimea ei crește cu radicalul razei reduse și al forței pe unitatea de
                lungime. Împărțind forța la această arie, rămâne un radical. Constantele materialelor se strâng în
                **factorul de elasticitate** $ZE$.
              en: >-
                The strip is $b$ long, and its width grows with the square root of the reduced radius and of the force
                on each unit of length. Dividing the force by that area leaves a square root. The materials' constants
                are gathered in the **elasticity factor** $ZE$.
            maths: sigma_H = ZE * sqrt(Fn / (b * rho))
      - drawing:
          caption:
            ro: >-
              Măriți forța de patru ori: tensiunea doar se dublează, fiindcă fâșia se lățește. Măriți apoi cilindrul de
              sus. Lățimea fâșiei este mult exagerată.
            en: >-
              Make the force four times as large: the stress only doubles, because the strip widens. Then enlarge the
              upper cylinder. The strip's width is much exaggerated.
          controls:
            Fn: {from: [2000, 4000, 8000], start: 2000}
            rho1: {range: [10, 20], step: 2, start: 10}
          givens: {rho2: 30, b: 40, ZE: 190}
          steps:
            rho: rho1 * rho2 / (rho1 + rho2)
            sigma_H: ZE * sqrt(Fn / (b * rho))
            w: 0.9 * sqrt(Fn * rho / b)
            h: sigma_H / 9
          show: [rho2, b, rho, sigma_H]
          figure:
            kind: sketch
            alt:
              ro: >-
                Un cilindru mic apasă pe unul mare. Alături, presiunea pe fâșia de contact are forma unei jumătăți de
                elipsă.
              en: >-
                A small cylinder presses on a large one. Beside them, the pressure across the contact strip has the
                shape of half an ellipse.
            shapes:
              - {circle: [0, =3 * rho1, =3 * rho1]}
              - {arc: [0, -90, 90, 20, 160]}
              - {load: [[0, =6 * rho1 + 36], [0, =6 * rho1]], label: F_n}
              - {dot: [0, 0], accent: true}
              - {text: [0, =3 * rho1], label: rho_1}
              - {text: [0, -36], label: rho_2}
              - {line: [[120, 0], [260, 0]]}
              - curve: [[=190 - w, 0], [=190 - 0.924 * w, =0.383 * h], [=190 - 0.707 * w, =0.707 * h],
                  [=190 - 0.383 * w, =0.924 * h], [190, =h], [=190 + 0.383 * w, =0.924 * h],
                  [=190 + 0.707 * w, =0.707 * h], [=190 + 0.924 * w, =0.383 * h], [=190 + w, 0]]
                accent: true
              - {arrow: [[190, =h], [190, 0]], accent: true}
              - {text: [190, =h + 16], label: sigma_H, accent: true}
              - {text: [190, -18], label: {ro: fâșia de contact, en: contact strip}}
      - text:
          ro: >-
            Pentru două roți din oțel, factorul de elasticitate este {ZE}. El nu depinde de duritate: un oțel călit are
            **aceeași tensiune** ca unul moale, dar o suportă mai bine.
          en: >-
            For two steel gears, the elasticity factor is {ZE}. It does not depend on hardness: a hardened steel has
            **the same stress** as a soft one, but bears it better.
    check: Q3.2

  - id: contact
    title: {ro: Tensiunea de contact a unui angrenaj, en: The contact stress of a gear pair}
    symbols:
      alpha: {unit: deg, name: {ro: unghiul de presiune, en: pressure angle}}
      ZH: {name: {ro: factorul zonei de contact, en: zone factor}}
    numbers:
      givens: {alpha: 20}
      steps: {ZH: sqrt(2 / (sin(alpha) * cos(alpha)))}
    blocks:
      - text:
          ro: >-
            Aplicăm relația lui Hertz în polul angrenării $C$, unde, la dinți drepți, o singură pereche de dinți duce
            toată sarcina. Centrul de curbură al unei [evolvente](gear-geometry#involute) este punctul în care linia de
            angrenare atinge cercul de bază.
          en: >-
            We apply Hertz's relation at the pitch point $C$, where, in spur gears, one pair of teeth carries the whole
            load. The centre of curvature of an [involute](gear-geometry#involute) is the point where the line of action
            touches the base circle.
      - drawing:
          sheet: true
          caption:
            ro: >-
              Cilindrii care înlocuiesc flancurile sunt cercurile întregi. Ei au centrele pe linia de angrenare. Razele
              lor depind de diametrele roților, nu de modul.
            en: >-
              The cylinders that stand for the flanks are the full circles. They have their centres on the line of
              action. Their radii depend on the gears' diameters, not on the module.
          figure:
            kind: sketch
            alt:
              ro: >-
                Cercurile de rostogolire se ating în C. Pe linia de angrenare, două cercuri mici, cu centrele T1 și T2,
                se ating tot în C.
              en: >-
                The pitch circles touch at C. On the line of action, two small circles with centres T1 and T2 also touch
                at C.
            shapes:
              - {arc: [-140, 0, 140, -48, 48], pen: centre}
              - {arc: [220, 0, 220, 142, 208], pen: centre}
              - {line: [[-16.4, -45], [-140, 0], [220, 0], [25.7, 70.7]], pen: thin}
              - {line: [[-38, -104.4], [57, 156.6]]}
              - {circle: [-16.4, -45, 47.9], accent: true}
              - {circle: [25.7, 70.7, 75.2], accent: true}
              - {angle: [-140, 0, 62, -20, 0], label: alpha}
              - {dot: [-140, 0], label: O_1}
              - {dot: [220, 0], label: O_2}
              - {dot: [0, 0]}
              - {text: [19, 15], label: C}
              - {dot: [-16.4, -45]}
              - {text: [-36, -56], label: T_1}
              - {dot: [25.7, 70.7]}
              - {text: [50, 82], label: T_2}
      - derivation:
          - say:
              ro: >-
                Raza $rho1$ este cateta $T_{1}C$ a triunghiului dreptunghic din desen. Roata este de $u$ ori mai mare,
                deci și raza flancului ei.
              en: >-
                The radius $rho1$ is the leg $T_{1}C$ of the right triangle in the drawing. The wheel is $u$ times as
                large, and so is its flank's radius.
            maths: |-
              rho1 = d1 * sin(alpha) / 2
              rho = rho1 * u / (u + 1)
          - say:
              ro: >-
                Forța normală este $Ft$ împărțită la $cos(alpha)$. Tot ce depinde de unghi se strânge în **factorul
                zonei de contact** $ZH$, care este {ZH} la dinți drepți nedeplasați, cu unghiul de {alpha}.
              en: >-
                The normal force is $Ft$ over $cos(alpha)$. All that depends on the angle goes into the **zone factor**
                $ZH$, which is {ZH} for unshifted spur teeth with an angle of {alpha}.
            maths: sigma_H = ZE * ZH * sqrt(Ft * (u + 1) / (b * d1 * u))
          - say:
              ro: >-
                Exprimăm forța și diametrul prin momentul pinionului și distanța dintre axe. Apoi înmulțim sarcina cu un
                factor $K$ și strângem ceilalți factori în $Z$.
              en: >-
                We express the force and the diameter through the pinion's torque and the centre distance. Then we
                multiply the load by a factor $K$, and gather the other factors into $Z$.
            maths: |-
              Ft = tangential_force(Mt1, d1)
              d1 = pinion_diameter_from_centres(aw, u)
      - formulas:
          - u = tooth_ratio(z1, z2)
          - sigma_H = contact_stress(Mt1, K, Z, u, aw, b)
      - note:
          ro: >-
            Tensiunea este **aceeași pe ambele flancuri**, deși relația este scrisă cu momentul pinionului. Dacă se dă
            momentul de la ieșire, [aduceți-l la pinion](kinetostatics#backward) împărțind la raport și la randament.
          en: >-
            The stress is **the same on both flanks**, though the relation is written with the pinion's torque. If the
            output torque is given, [bring it back to the pinion](kinetostatics#backward) by dividing by the ratio and
            the efficiency.
        explains: {functions: [driving_torque]}
    check: Q3.3

  - id: factors
    title: {ro: De la angrenajul ideal la cel real, en: From the ideal pair to the real one}
    explains: {steps: [K, Z]}
    blocks:
      - text:
          ro: >-
            Momentul nominal nu spune totul. Mașina dă șocuri, dinții au abateri, iar arborii se încovoaie. Fiecare
            cauză are un **factor de sarcină**, cel puțin egal cu unu, iar $K$ este produsul lor. Factorii $Z$ țin de
            material și de forma dinților. În proiectare, toți se iau din ISO 6336; în probleme sunt dați, uneori gata
            înmulțiți câte doi.
          en: >-
            The nominal torque does not tell the whole story. The machine gives shocks, the teeth have errors, and the
            shafts bend. Each cause has a **load factor**, never less than one, and $K$ is their product. The factors
            $Z$ belong to the material and to the teeth's shape. A designer takes them all from ISO 6336; the problems
            give them, sometimes already multiplied in pairs.
      - table:
          sheet: true
          head:
            - {ro: Factorul, en: Factor}
            - {ro: De ce ține seama, en: What it allows for}
          rows:
            - [$K_A$, {ro: șocurile motorului și ale mașinii antrenate, en: shocks from the motor and the driven machine}]
            - [$K_v$, {ro: "vibrațiile dinților, care cresc cu viteza", en: "vibration of the teeth, which grows with speed"}]
            - [$K_Hβ$, {ro: sarcina neuniformă pe lățimea danturii, en: uneven load across the face}]
            - [$K_Hα$, {ro: sarcina împărțită inegal între perechile de dinți, en: uneven sharing between pairs of teeth}]
            - [$K$, {ro: produsul celor patru de mai sus, en: the product of the four above}]
            - [$Z_E$, {ro: elasticitatea materialelor, en: the materials' elasticity}]
            - [$Z_H$, {ro: curbura flancurilor în pol, en: the flanks' curvature at the pitch point}]
            - [$Z_epsilon$, {ro: gradul de acoperire, en: the contact ratio}]
            - [$Z_beta$, {ro: înclinarea liniilor de contact, en: the slant of the lines of contact}]
            - [$Z$, {ro: produsul celor patru de mai sus, en: the product of the four above}]
      - formulas: ["Z_beta = helix_factor(beta)"]
      - note:
          ro: >-
            **O convenție a cursului.** Aceasta este forma din DIN 3990; ediția actuală a ISO 6336 folosește inversul
            ei. La dinți drepți, $Z_beta = 1$. Observați că $K$ stă sub radical, lângă moment, iar $Z$ în fața lui.
          en: >-
            **A convention of the course.** This is the form in DIN 3990; the current edition of ISO 6336 uses its
            inverse. For spur teeth, $Z_beta = 1$. Notice that $K$ stands under the root, beside the torque, and $Z$ in
            front of it.
    check: Q3.4

  - id: permissible
    title: {ro: Cât suportă flancul, en: How much a flank can bear}
    symbols:
      n: {unit: rpm, name: {ro: turația roții, en: speed of the gear}}
      NL: {name: {ro: numărul ciclurilor de solicitare, en: number of load cycles}}
      Zc: {name: {ro: "produsul factorilor de rugozitate, ungere, mărime și duritate", en: "product of the roughness, lubricant, size and hardness factors"}}
    explains: {steps: [NL1_vs_NBH]}
    numbers:
      givens: {sigma_Hlim: 1500, ZN: 1, SH: 1.2, Zc: 0.92}
      steps: {sigma_HP: "permissible_contact_stress(sigma_Hlim, ZN, SH, Zc)"}
    blocks:
      - text:
          ro: >-
            Rezistența flancului se află prin încercări: cu cât tensiunea este mai mică, cu atât ciupiturile apar mai
            târziu. De la **numărul de bază** al ciclurilor, $NBH$, curba se consideră orizontală. Înălțimea ei acolo
            este **tensiunea limită** $sigma_Hlim$, care crește cu duritatea: oțelul cementat și călit suportă cam de
            două ori cât cel îmbunătățit.
          en: >-
            A flank's strength is found by testing: the lower the stress, the later the pits appear. From the **base
            number** of cycles, $NBH$, the curve is taken as level. Its height there is the **fatigue limit**
            $sigma_Hlim$, which grows with hardness: case-hardened steel bears about twice as much as quenched and
            tempered steel.
      - drawing:
          sheet: true
          caption:
            ro: >-
              Curba de oboseală, la scări logaritmice. O roată care trebuie să reziste doar $NL$ cicluri poate fi
              încărcată peste limită.
            en: >-
              The fatigue curve, on logarithmic scales. A gear that has to last only $NL$ cycles may be loaded above the
              limit.
          figure:
            kind: sketch
            alt:
              ro: >-
                Tensiunea suportată scade cu numărul ciclurilor până la NBH, apoi rămâne la valoarea limită. La NL, ea
                este de ZN ori mai mare.
              en: >-
                The stress that can be borne falls with the number of cycles up to NBH, then stays at the limit. At NL
                it is ZN times as high.
            shapes:
              - {arrow: [[0, 0], [0, 150]], label: sigma_H}
              - {arrow: [[0, 0], [280, 0]], label: N}
              - {line: [[0, 125], [30, 125], [180, 50], [270, 50]], accent: true}
              - {line: [[0, 50], [180, 50], [180, 0]], pen: hidden}
              - {line: [[0, 90], [100, 90], [100, 0]], pen: hidden}
              - {dot: [100, 90]}
              - {text: [-30, 50], label: sigma_Hlim}
              - {text: [-44, 90], label: Z_N·σ_Hlim}
              - {text: [100, -16], label: N_L}
              - {text: [180, -16], label: N_BH}
              - {text: [190, 105], label: {ro: ciupituri, en: pitting}}
      - text:
          ro: >-
            Un dinte care angrenează o dată pe rotație are atâtea cicluri câte rotații face roata. Dacă ele sunt mai
            puține decât $NBH$, **factorul durabilității** $ZN$ este mai mare decât unu; altfel, $ZN = 1$.

            Roata reală diferă de cea încercată prin rugozitate, ungere, mărime și duritatea roții pereche. Le
            corectează factorii $Z_R$, $Z_L$, $Z_x$ și $Z_w$, al căror produs îl notăm $Zc$. La sfârșit, împărțim la
            **coeficientul de siguranță** $SH$.
          en: >-
            A tooth that meshes once a turn has as many cycles as its gear makes turns. If these are fewer than $NBH$,
            the **life factor** $ZN$ is greater than one; otherwise $ZN = 1$.

            A real gear differs from the tested one in roughness, lubrication, size and the hardness of its mate. The
            factors $Z_R$, $Z_L$, $Z_x$ and $Z_w$ correct for these, and we call their product $Zc$. Last, we divide by
            the **safety factor** $SH$.
      - formulas:
          - NL = load_cycles(n, Lh)
          - sigma_HP = permissible_contact_stress(sigma_Hlim, ZN, SH, Zc)
      - text:
          ro: >-
            La durată nelimitată, o limită de {sigma_Hlim}, cu corecția {Zc} și coeficientul de siguranță {SH}, dă o
            tensiune admisibilă de {sigma_HP}. Dacă roțile au valori diferite, la dimensionare se ia cea mai mică.
          en: >-
            For unlimited life, a limit of {sigma_Hlim}, with a correction of {Zc} and a safety factor of {SH}, gives a
            permissible stress of {sigma_HP}. If the two gears have different values, size the pair for the lower one.
    check: Q3.5

  - id: sizing
    title: {ro: Dimensionarea unui angrenaj cilindric, en: Sizing a cylindrical pair}
    symbols:
      Mt1: {unit: N*m, name: {ro: momentul de torsiune al pinionului, en: torque on the pinion}}
      aw: {as: least_centre_distance}
      m: {as: least_module}
    blocks:
      - text:
          ro: >-
            La verificare, calculați $sigma_H$ și cereți să nu depășească $sigma_HP$. Cel mai mic angrenaj care rezistă
            este cel la care ele sunt **egale**, iar din această egalitate rezultă toate relațiile de dimensionare.
          en: >-
            In a check, you find $sigma_H$ and require that it does not exceed $sigma_HP$. The smallest pair that holds
            is the one for which they are **equal**, and every sizing formula comes from that equation.
      - derivation:
          - say:
              ro: >-
                Ecuația are două necunoscute, $aw$ și $b$. Le legăm alegând un **coeficient de lățime**. El nu poate fi
                oricât de mare: o roată lată se încarcă neuniform.
              en: >-
                The equation has two unknowns, $aw$ and $b$. We tie them together by choosing a **face width ratio**. It
                cannot be as large as we like: a wide gear is loaded unevenly.
            maths: b = psi_a * aw
          - say:
              ro: Ridicăm egalitatea la pătrat. Distanța dintre axe apare la cub, deci se află cu o rădăcină cubică.
              en: Square the equation. The centre distance appears cubed, so it is found with a cube root.
            maths: sigma_HP**2 = Z**2 * Mt1 * K * (u + 1)**3 / (2 * psi_a * u * aw**3)
          - say:
              ro: >-
                Dacă numărul de dinți este deja ales, putem lua ca necunoscută modulul frontal, cu alte două înlocuiri.
              en: >-
                If the number of teeth is already chosen, we may take the transverse module as the unknown, with two
                other substitutions.
            maths: |-
              b = psi_m * m
              aw = m * z1 * (u + 1) / 2
      - formulas:
          - aw = least_centre_distance(Mt1, K, Z, u, sigma_HP, psi_a)
          - m = least_module(Mt1, K, Z, u, sigma_HP, psi_m, z1)
      - drawing:
          caption:
            ro: >-
              Dublați momentul: roțile cresc doar cu un sfert. Dublați tensiunea admisibilă: ele scad cu mai mult de o
              treime.
            en: >-
              Double the torque: the gears grow by only a quarter. Double the permissible stress: they shrink by more
              than a third.
          controls:
            Mt1: {from: [50, 100, 200], start: 100}
            sigma_HP: {range: [600, 1400], step: 100, start: 600}
          givens: {K: 1.5, Z: 400, u: 3, psi_a: 0.4}
          steps:
            aw: least_centre_distance(Mt1, K, Z, u, sigma_HP, psi_a)
            b: psi_a * aw
          show: [u, K, Z, psi_a, aw, b]
          figure:
            kind: sketch
            alt:
              ro: Cercurile de rostogolire ale celui mai mic angrenaj care rezistă, desenate mereu la aceeași scară.
              en: The pitch circles of the smallest pair that holds, always drawn to the same scale.
            shapes:
              - {line: [[-45, 0], [275, 0]], pen: centre}
              - {circle: [0, 0, =aw / 4], accent: true}
              - {circle: [=aw, 0, =3 * aw / 4], accent: true}
              - {dot: [0, 0]}
              - {dot: [=aw, 0]}
              - {dimension: [[0, 0], [=aw, 0]], offset: =-3 * aw / 4 - 30, label: a_w}
      - note:
          ro: >-
            Problemele cer valoarea nerotunjită. Într-un proiect, ea se rotunjește în sus la o valoare standardizată,
            apoi se stabilește [geometria](gear-geometry) și se verifică din nou tensiunea.
          en: >-
            The problems ask for the unrounded value. In a design it is rounded up to a standard one, the
            [geometry](gear-geometry) is settled, and the stress is checked again.
    check: Q3.6

  - id: bevel
    title: {ro: Dimensionarea unui angrenaj conic, en: Sizing a bevel pair}
    symbols:
      d1: {as: least_bevel_diameter}
    blocks:
      - text:
          ro: >-
            Dintele conic se micșorează spre vârf, așa că îl calculăm la mijlocul lățimii. Privit acolo în lungul
            generatoarei, el arată ca dintele unei roți cilindrice mai mari, numită **roată echivalentă**. Raza ei se
            măsoară perpendicular pe generatoare, până la axă.
          en: >-
            A bevel tooth shrinks toward the apex, so we work at the middle of its face. Seen there along the side of
            the cone, it looks like the tooth of a larger cylindrical gear, the **equivalent gear**. That gear's radius
            is measured perpendicular to the side of the cone, as far as the axis.
      - drawing:
          sheet: true
          caption:
            ro: Conul de divizare al pinionului. Raza roții echivalente, $rv1$, este mai mare decât raza medie, $rm1$.
            en: The pinion's pitch cone. The equivalent gear's radius, $rv1$, is longer than the mean radius, $rm1$.
          figure:
            kind: sketch
            alt:
              ro: >-
                Un trunchi de con cu vârful V. Din mijlocul generatoarei, o perpendiculară pe ea ajunge la axă; aceasta
                este raza roții echivalente.
              en: >-
                A cut-off cone with its apex V. From the middle of its side, a line perpendicular to that side reaches
                the axis; this is the equivalent gear's radius.
            shapes:
              - {polygon: [[-250, 125], [-110, 55], [-110, -55], [-250, -125]]}
              - {line: [[-265, 0], [20, 0]], pen: centre}
              - {line: [[-110, 55], [0, 0], [-110, -55]], pen: thin}
              - {line: [[-180, 90], [-225, 0]], accent: true}
              - {line: [[-180, 90], [-180, 0]], pen: hidden}
              - {text: [-222, 58], label: r_v1, accent: true}
              - {text: [-158, 36], label: r_m1}
              - {angle: [0, 0, 72, 153.4, 180], label: delta_1}
              - {dot: [0, 0], label: V}
              - {dimension: [[-250, 125], [-110, 55]], offset: 20, label: b}
              - {dimension: [[-250, -125], [-250, 125]], offset: 40, label: d_1}
      - derivation:
          - say:
              ro: >-
                De la capătul exterior până la mijloc, raza scade cu jumătate din $b*sin(delta1)$. Lățimea se alege ca
                $b = psi_d*d1$.
              en: >-
                From the outer end to the middle, the radius falls by half of $b*sin(delta1)$. The face width is chosen
                as $b = psi_d*d1$.
            maths: dm1 = d1 * (1 - psi_d * sin(delta1))
          - say:
              ro: >-
                Fiecare diametru mediu se împarte la cosinusul semiunghiului său. La axe perpendiculare, raportul
                roților echivalente devine $u**2$.
              en: >-
                Each mean diameter is divided by the cosine of its own cone angle. With the axes at right angles, the
                equivalent gears' ratio becomes $u**2$.
            maths: |-
              dv1 = dm1 / cos(delta1)
              uv = u**2
          - say:
              ro: >-
                Le punem în relația angrenajului cilindric, cu forța tangențială de pe diametrul mediu. Egalăm apoi cu
                $sigma_HP$ și scoatem $d1$.
              en: >-
                Put these into the relation for a cylindrical pair, with the tangential force at the mean diameter. Then
                set it equal to $sigma_HP$ and solve for $d1$.
            maths: sigma_H = Z * sqrt(2 * Mt1 * K / (b * dm1**2 * u * sin(delta1)))
      - formulas:
          - delta1 = pinion_cone_angle(u)
          - d1 = least_bevel_diameter(Mt1, K, Z, u, sigma_HP, psi_d, delta1)
      - text:
          ro: >-
            Rezultatul este diametrul **exterior**, deși tensiunea a fost calculată la mijloc. La dinți curbi, $Z$
            cuprinde și factorul înclinării, calculat cu unghiul mediu $beta_m$.
          en: >-
            The result is the **outer** diameter, though the stress was found at the middle. For spiral teeth, $Z$ also
            takes in the helix factor, found with the mean angle $beta_m$.
    check: Q3.7

  - id: root
    title: {ro: Încovoierea la piciorul dintelui, en: Bending at the tooth's root}
    explains: {steps: ["Y"]}
    symbols:
      Y: {name: {ro: produsul factorilor tensiunii de încovoiere, en: product of the root stress factors}}
      SF: {as: SFmin}
    numbers:
      givens: {Ft: 4000, K: 1.5, Y: 2.7, b: 40, mn: 2.5, sigma_Flim: 300, YST: 2, SF: 1.5}
      steps:
        sigma_F: "root_stress(Ft, K, Y, b, mn)"
        sigma_FP: "permissible_root_stress(sigma_Flim, YST, SF)"
    blocks:
      - text:
          ro: >-
            Un dinte este o consolă scurtă, încărcată o dată la fiecare rotație. Fisura de oboseală pornește din
            racordarea întinsă a piciorului, iar dintele se rupe fără să fi dat vreun semn. La danturile călite, ale
            căror flancuri suportă mult, tocmai această rupere hotărăște adesea modulul.
          en: >-
            A tooth is a short cantilever, loaded once in each turn. The fatigue crack starts in the stretched fillet of
            the root, and the tooth breaks with no warning. In hardened gears, whose flanks can bear a great deal, it is
            often this breakage that settles the module.
      - drawing:
          caption:
            ro: Dintele ca o consolă. Forța de la vârf încovoaie secțiunea de la picior.
            en: The tooth as a cantilever. The force at its tip bends the section at its root.
          figure:
            kind: sketch
            alt:
              ro: Un dinte cu forța Ft la vârf, la înălțimea hF deasupra secțiunii de la picior, care are grosimea sF.
              en: A tooth with the force Ft at its tip, a height hF above the root section, which is sF thick.
            shapes:
              - curve: [[-120, 0], [-80, 2], [-58, 22], [-51, 70], [-38, 112], [-20, 145]]
              - curve: [[120, 0], [80, 2], [58, 22], [51, 70], [38, 112], [20, 145]]
              - line: [[-20, 145], [20, 145]]
              - {line: [[-58, 22], [58, 22]], pen: thick, accent: true}
              - {load: [[-90, 145], [-22, 145]], label: F_t}
              - {dimension: [[-58, 22], [58, 22]], label: s_F, offset: -52}
              - {line: [[20, 145], [58, 145]], pen: thin}
              - {dimension: [[58, 22], [58, 145]], label: h_F, offset: -80}
      - derivation:
          - say:
              ro: Momentul încovoietor se împarte la modulul de rezistență al dreptunghiului de la picior.
              en: The bending moment is divided by the section modulus of the rectangle at the root.
            maths: sigma = 6*Ft*h_F/(b*s_F^2)
          - say:
              ro: >-
                Brațul și grosimea cresc amândouă odată cu modulul. Ce rămâne după ce îl scoatem depinde doar de forma
                dintelui: este **factorul de formă** $YFa$.
              en: >-
                The arm and the thickness both grow with the module. What is left once it is taken out depends only on
                the tooth's shape: this is the **form factor** $YFa$.
            maths: sigma = Ft*YFa/(b*mn)
          - say:
              ro: >-
                Racordarea concentrează tensiunea, prin $YSa$. Când contactul este la vârf, sarcina se împarte cu altă
                pereche de dinți, de unde $Y_eps$, iar linia de contact înclinată ajută și ea, prin $Y_beta$.
              en: >-
                The fillet concentrates the stress, by $YSa$. When contact is at the tip, another pair of teeth shares
                the load, hence $Y_eps$, and a slanting line of contact helps too, by $Y_beta$.
            maths: Y = YFa*YSa*Y_eps*Y_beta
      - formulas:
          - sigma_F = root_stress(Ft, K, Y, b, mn)
          - sigma_FP = permissible_root_stress(sigma_Flim, YST, SF)
          - Ft = bearable_tooth_force(sigma_FP, K, Y, b, mn)
          - Y_eps = root_contact_ratio_factor(eps_alpha, beta_b)
          - Y_beta = root_helix_factor(beta)
      - text:
          ro: >-
            De exemplu, o forță de {Ft} pe un dinte cu modulul de {mn} și lățimea de {b} dă {sigma_F}, dacă $K$ este {K}
            și $Y$ este {Y}. Tensiunea limită a oțelului, {sigma_Flim}, a fost măsurată pe o roată etalon, fără efectul
            racordării, așa că se înmulțește cu factorul acelei roți, {YST}. Cu coeficientul de siguranță {SF},
            tensiunea admisibilă este {sigma_FP}, deci dintele rezistă. Dacă nu ar rezista, un modul mai mare l-ar
            întări chiar la aceeași distanță dintre axe.
          en: >-
            For example, a force of {Ft} on a tooth with a module of {mn} and a width of {b} gives {sigma_F}, if $K$ is
            {K} and $Y$ is {Y}. The steel's fatigue limit, {sigma_Flim}, was measured on a test gear and leaves out the
            fillet's effect, so it is multiplied by that gear's factor, {YST}. With a safety factor of {SF}, the
            permissible stress is {sigma_FP}, so the tooth holds. If it did not, a larger module would strengthen it
            even at the same centre distance.
      - note:
          ro: >-
            Factorii $YFa$ și $YSa$ se citesc după numărul de dinți ai roții echivalente, $z/cos(beta)^3$. Relația lui
            $Y_beta$ cere un grad de acoperire axial cel puțin unitar și este valabilă până la $30^\circ$. Factorul $K$
            se formează ca la contact, dar cu $K_Fβ$ și $K_Fα$. Metoda este cea din DIN 3990; cursul nu o cuprinde.
          en: >-
            $YFa$ and $YSa$ are read by the virtual number of teeth, $z/cos(beta)^3$. The relation for $Y_beta$ needs an
            overlap ratio of one or more, and holds up to $30^\circ$. The factor $K$ is formed as for contact, but with
            $K_Fβ$ and $K_Fα$. The method is that of DIN 3990; the course does not cover it.
      - slips:
          - for: [load_factors_forgotten, notch_forgotten, test_gear_forgotten]
            say:
              ro: >-
                **Un factor lipsă.** Comparați două tensiuni locale. În cea efectivă intră $K$ și $YSa$, iar în cea
                admisibilă intră $YST$, factorul roții pe care s-a măsurat tensiunea limită.
              en: >-
                **A missing factor.** You compare two local stresses. The actual one includes $K$ and $YSa$, and the
                permissible one includes $YST$, the factor of the gear on which the fatigue limit was measured.
          - for: [diameter_for_radius]
            say:
              ro: "**Diametrul în locul razei.** Brațul forței tangențiale este raza cercului de divizare."
              en: "**The diameter for the radius.** The arm of the tangential force is the radius of the pitch circle."
    check:
      problem: T126
      givens: {Mti: 150, z1: 21, mn: 3, beta: 12, b: 48, YFa: 2.71, YSa: 1.57, Y_eps: 0.7, KA_Kv: 1.3, KFbeta_KFalpha: 1.4}

  - id: heat
    title: {ro: Încălzirea unui reductor melcat, en: The heating of a worm reducer}
    blocks:
      - text:
          ro: >-
            Spira melcului alunecă pe dinții roții, așa că o parte însemnată din putere devine căldură. Uleiul prea cald
            se subțiază, filmul se rupe și flancurile se gripează. Un reductor melcat poate fi deci destul de rezistent,
            dar prea mic ca să se răcească.
          en: >-
            A worm's thread slides on the wheel's teeth, so a good part of the power turns into heat. Oil that is too
            hot grows thin, its film breaks and the flanks scuff. So a worm reducer may be strong enough, and yet too
            small to keep cool.
      - derivation:
          - say:
              ro: Căldura produsă este puterea care intră, dar nu mai iese prin arbore.
              en: The heat produced is the power that goes in but does not come out through the shaft.
            maths: Pp = Pi - eta * Pi
          - say:
              ro: >-
                Carcasa cedează aerului cu atât mai multă căldură cu cât este mai mare și mai caldă decât el. Talpa mai
                evacuează o fracțiune $psi$ din aceasta.
              en: >-
                The larger the housing, and the warmer than the air, the more heat it sheds. The mounting carries off a
                further share $psi$ of that.
            maths: Q = Kt * S * (tu - t0) * (1 + psi)
          - say:
              ro: >-
                Temperatura urcă până când căldura evacuată o egalează pe cea produsă. Acesta este **echilibrul
                termic**. Factorul numeric trece kilowații în wați.
              en: >-
                The temperature climbs until the heat shed equals the heat produced. This is the **heat balance**. The
                number turns kilowatts into watts.
            maths: Q = 1000 * Pp
      - formulas:
          - Pi = power(Mti, ni)
          - Pp = lost_power(Pi, eta)
          - tu = oil_temperature(Pp, Kt, S, psi, t0)
      - drawing:
          caption:
            ro: >-
              Micșorați randamentul și urmăriți temperatura. Măriți apoi $Kt$, cum ar face un ventilator montat pe
              arborele melcului.
            en: Lower the efficiency and watch the temperature. Then raise $Kt$, as a fan on the worm's shaft would.
          controls:
            eta: {range: [0.7, 0.9], step: 0.05, start: 0.8}
            Kt: {from: [15, 25], start: 15}
          givens: {Pi: 4.5, S: 1, psi: 0.2, t0: 20}
          steps:
            Pp: lost_power(Pi, eta)
            tu: oil_temperature(Pp, Kt, S, psi, t0)
          show: [Pi, S, psi, t0, Pp, tu]
          figure:
            kind: sketch
            alt:
              ro: >-
                Puterea intră într-o carcasă. O parte iese prin arbore, iar restul sub formă de căldură. Un termometru
                arată temperatura uleiului.
              en: >-
                Power enters a housing. Part leaves through the shaft, and the rest as heat. A thermometer shows the
                oil's temperature.
            shapes:
              - {polygon: [[-50, 0], [50, 0], [50, 90], [-50, 90]]}
              - {polygon: [[-66, 0], [66, 0], [66, -10], [-66, -10]], hatch: 45}
              - {circle: [0, 56, 27], pen: thin}
              - {polygon: [[-30, 11], [30, 11], [30, 29], [-30, 29]], pen: thin}
              - {load: [[-120, 20], [-50, 20]], label: P_i}
              - {arrow: [[50, 56], [=50 + 70 * eta, 56]], label: P_e}
              - {arrow: [[0, 90], [0, =100 + 36 * Pp]], label: P_p, accent: true}
              - {polygon: [[175, -10], [187, -10], [187, 150], [175, 150]], pen: thin}
              - {polygon: [[175, -10], [187, -10], [187, =1.5 * tu - 10], [175, =1.5 * tu - 10]], fill: ink}
              - {text: [204, =1.5 * tu - 10], label: t_u, accent: true}
              - {line: [[168, 20], [175, 20]], pen: thin}
              - {text: [155, 20], label: t_0}
    check: Q3.8

  - id: example
    title: {ro: Un exemplu și greșelile obișnuite, en: An example and the usual slips}
    blocks:
      - text:
          ro: Calculați separat $u$, $Z$ și $K$, treceți momentul în Nmm și abia apoi înlocuiți în relația mare.
          en: >-
            Work out $u$, $Z$ and $K$ separately, turn the torque into N·mm, and only then substitute into the long
            formula.
      - example:
          problem: T035
          givens: {Mti: 142, z1: 21, z2: 84, beta: 15, sigma_HP: 1150, ZE: 190, Zeps_ZH: 2, KA_Kv: 1.25,
            KHbeta_KHalpha: 1.4, psi_a: 0.35}
      - slips:
          - for: [unit_factor]
            say:
              ro: >-
                **Unități amestecate.** Cu momentul lăsat în Nm, o dimensiune iese de zece ori prea mică, fiindcă
                eroarea trece prin rădăcina cubică. În bilanțul termic, puterea este în wați și aria în metri pătrați.
              en: >-
                **Mixed units.** With the torque left in N·m, a size comes out ten times too small, because the error
                passes through the cube root. In the heat balance, the power is in watts and the area in square metres.
          - for: [wheel_torque, inverted]
            say:
              ro: >-
                **Roata în locul pinionului.** Relațiile cer momentul pinionului, iar $u$ este numărul mare de dinți
                împărțit la cel mic. La un angrenaj conic, pinionul are semiunghiul mai mic.
              en: >-
                **The wheel in place of the pinion.** The formulas take the pinion's torque, and $u$ is the larger
                number of teeth over the smaller. In a bevel pair, the pinion has the smaller cone angle.
          - for: [root_forgotten, factor, radians]
            say:
              ro: >-
                **Un factor uitat sau greșit.** $Z_beta$ este radicalul cosinusului, cu unghiul în grade, și nu este
                cuprins în produsele date. Când mergeți de la ieșire spre pinion, randamentul împarte.
              en: >-
                **A factor left out or wrong.** $Z_beta$ is the square root of the cosine, with the angle in degrees,
                and is no part of the given products. On the way from the output to the pinion, the efficiency divides.
          - for: [safety_factor]
            say:
              ro: >-
                **Coeficientul de siguranță la numărător.** Mai multă siguranță înseamnă o tensiune admisibilă mai mică,
                deci $SH$ împarte.
              en: "**The safety factor in the numerator.** More safety means a lower permissible stress, so $SH$ divides."
          - for: [hours_for_minutes]
            say:
              ro: "**Ore amestecate cu minute.** Treceți durata în minute înainte să o înmulțiți cu turația."
              en: "**Mixing hours and minutes.** Turn the life into minutes before you multiply it by the speed."
          - for: [normal_for_transverse]
            say:
              ro: >-
                **Modulul normal în locul celui frontal.** Relația pornește de la $d1 = m*z1$, deci dă modulul frontal.
                Înmulțiți cu $cos(beta)$ doar dacă se cere cel normal.
              en: >-
                **The normal module for the transverse one.** The formula starts from $d1 = m*z1$, so it gives the
                transverse module. Multiply by $cos(beta)$ only if the normal one is asked for.
          - for: [useful_for_lost, ambient_forgotten]
            say:
              ro: >-
                **Bilanțul termic.** Uleiul este încălzit doar de puterea pierdută. Fracția din relație dă încălzirea
                față de aer, la care se adaugă $t0$.
              en: >-
                **The heat balance.** Only the lost power heats the oil. The fraction in the formula gives the rise
                above the air, and $t0$ is added to it.
    check:
      problem: T039
      givens: {ZN: 1, SH: 1.2, sigma_Hlim: 725, ZR_ZL_Zx_Zw: 0.96}
