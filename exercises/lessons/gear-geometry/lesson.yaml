summary:
  ro: >-
    Ce dimensiuni are o roată dințată și de unde vin ele, de la modul și evolventă la deplasarea de profil și la
    angrenajele conice, hipoide și melcate.
  en: >-
    What sizes a gear has and where they come from, from the module and the involute to profile shift, and to bevel,
    hypoid and worm gears.
goals:
  - ro: să legați modulul, numerele de dinți, diametrele și distanța dintre axe, la dinți drepți și înclinați;
    en: relate the module, the teeth, the diameters and the centre distance, for spur and helical gears;
  - ro: să aflați deplasările de profil cerute de o distanță dintre axe și să verificați angrenajul obținut;
    en: find the profile shifts that a centre distance calls for, and check the pair that results;
  - ro: să calculați dimensiunile angrenajelor conice, hipoide și melcate.
    en: work out the sizes of bevel, hypoid and worm pairs.
symbols:
  mt: {as: transverse_module}
  aw: {as: working_distance}
  alpha_w: {as: working_angle}
  xn: {limits: any, name: {ro: coeficientul deplasării în plan normal, en: normal shift coefficient}}
  da: {unit: mm, name: {ro: diametrul de cap, en: tip diameter}}
  df: {unit: mm, name: {ro: diametrul de picior, en: root diameter}}
  db: {unit: mm, name: {ro: diametrul de bază, en: base diameter}}
  de: {unit: mm, name: {ro: diametrul de divizare exterior, en: outer pitch diameter}}
  dm: {unit: mm, name: {ro: diametrul de divizare median, en: mean pitch diameter}}
  delta: {unit: deg, name: {ro: semiunghiul conului de divizare, en: pitch cone angle}}

sections:
  - id: module
    title: {ro: Cercul de divizare și modulul, en: The pitch circle and the module}
    explains: {steps: [d1, z1, z2, "z?_calc"], functions: [module_from_diameter]}
    numbers:
      givens: {m: 3, z1: 20, z2: 50}
      steps:
        d1: pitch_diameter(m, z1)
        d2: pitch_diameter(m, z2)
        a: centre_distance(m, z1, z2)
    blocks:
      - text:
          ro: >-
            Două roți dințate se mișcă la fel ca doi cilindri care se rostogolesc unul pe altul fără să alunece; dinții
            doar împiedică alunecarea. La roțile obișnuite, acești cilindri sunt dați de **cercurile de divizare**. Pe
            ele se măsoară **pasul** $p$, arcul de la un dinte la următorul. Două roți pot angrena doar dacă au același
            pas.

            Indicele $1$ arată roata mică, **pinionul**, iar $2$ roata mare. Primele trei secțiuni și începutul celei
            despre roți conice ajung pentru problemele scurte.
          en: >-
            Two gears move just like two cylinders that roll on each other without slipping; the teeth only prevent the
            slip. In ordinary gears, these cylinders are given by the **pitch circles**. On them we measure the
            **pitch** $p$, the arc from one tooth to the next. Two gears can mesh only if they have the same pitch.

            The index $1$ marks the small gear, the **pinion**, and $2$ the large one, the wheel. The first three
            sections and the start of the one on bevel gears are enough for the short problems.
      - drawing:
          sheet: true
          caption:
            ro: Cercurile de divizare se ating în polul angrenării.
            en: The pitch circles touch at the pitch point.
          figure: {kind: gear_pair, type: spur, z1: 20, z2: 50, show: [d1, d2, a, p]}
      - derivation:
          - say: {ro: Pe circumferință încap exact $z$ pași., en: Exactly $z$ pitches fit round the circle.}
            maths: pi * d = p * z
          - say:
              ro: >-
                Ca diametrele să iasă numere rotunde, nu se standardizează pasul, ci pasul împărțit la $pi$. Acesta este
                **modulul** $m$, măsura mărimii dintelui.
              en: >-
                To make the diameters round numbers, what is standardised is not the pitch but the pitch over $pi$. This
                is the **module** $m$, the measure of a tooth's size.
            maths: m = p / pi = d / z
          - say:
              ro: Cercurile sunt tangente, deci distanța dintre axe este suma razelor.
              en: The circles touch, so the centre distance is the sum of their radii.
            maths: a = (d1 + d2) / 2
      - formulas:
          - m = module_from_pitch(p)
          - {is: "d = pitch_diameter(m, z)", title: {ro: Diametrul de divizare, en: Pitch diameter}}
          - u = tooth_ratio(z1, z2)
          - {is: "a = centre_distance(m, z1, z2)", title: {ro: Distanța dintre axe, en: Centre distance}}
          - z_sum = tooth_sum(a, m)
          - d1 = pinion_diameter_from_centres(a, u)
      - text:
          ro: >-
            Cu modulul de {m}, roțile cu {z1} și {z2} de dinți au diametrele de {d1} și {d2}, iar axele sunt la {a}.
            Ultimele două relații parcurg drumul invers, de la distanța dintre axe. Un număr de dinți astfel calculat se
            rotunjește la întregul cel mai apropiat.
          en: >-
            With a module of {m}, gears of {z1} and {z2} teeth have diameters of {d1} and {d2}, and their axes are {a}
            apart. The last two relations go the other way, from the centre distance. A number of teeth found like this
            is rounded to the nearest whole number.
    check: Q2.1

  - id: involute
    title: {ro: Forma dintelui este o evolventă, en: A tooth's shape is an involute}
    symbols:
      alpha: {unit: deg, name: {ro: unghiul de presiune, en: pressure angle}}
      inv_alpha: {symbol: inv alpha, name: {ro: involuta unghiului, en: involute of the angle}}
    blocks:
      - text:
          ro: >-
            Desfășurați un fir întins de pe un cerc, numit **cerc de bază**. Capătul firului descrie o **evolventă**.
            Firul este mereu perpendicular pe ea și tangent la cerc.

            Două flancuri de această formă se apasă deci mereu în lungul aceleiași drepte, tangenta comună a cercurilor
            de bază, numită **linie de angrenare**. Ele se comportă ca un fir care se desfășoară de pe un cerc și se
            înfășoară pe celălalt. De aceea raportul rămâne constant, chiar dacă axele se depărtează puțin.
          en: >-
            Unwind a taut string from a circle, called the **base circle**. The string's end traces an **involute**. The
            string is always perpendicular to that curve, and tangent to the circle.

            So two flanks of this shape always press on each other along one straight line, the base circles' common
            tangent, called the **line of action**. They behave like a string that unwinds from one circle and winds
            onto the other. That is why the ratio stays constant, even if the axes move a little apart.
      - drawing:
          caption:
            ro: Desfășurați firul TP. El este mereu la fel de lung ca arcul TA de pe care s-a desprins.
            en: Unwind the string TP. It is always as long as the arc TA that it has left.
          controls:
            alpha: {range: [20, 55], step: 5, start: 45}
          steps:
            inv_alpha: inv(alpha)
            t: tan(alpha) * 180 / pi
            r: 150 / cos(alpha)
          show: [inv_alpha]
          figure:
            kind: sketch
            alt:
              ro: >-
                O evolventă pornește din punctul A al cercului de bază. Firul TP este tangent la cerc în T, iar din
                centrul O se vede sub unghiul alfa.
              en: >-
                An involute starts at the point A of the base circle. The string TP is tangent to the circle at T, and
                spans the angle alpha as seen from the centre O.
            shapes:
              - {arc: [0, 0, 150, -12, 100]}
              - curve: [[150, 0], [153, 0.4], [161.5, 3.1], [174.6, 10.4], [190.6, 24], [207.3, 45.2], [222.1, 74.6],
                  [232.4, 112.1], [235.5, 149.7]]
                pen: thick
              - {line: [[0, 0], [150, 0]], pen: hidden}
              - {line: [[=150 * cos(t), =150 * sin(t)], [0, 0], [=r * cos(t - alpha), =r * sin(t - alpha)]], pen: thin}
              - {line: [[=150 * cos(t), =150 * sin(t)], [=r * cos(t - alpha), =r * sin(t - alpha)]], accent: true}
              - {angle: [0, 0, 80, =t - alpha, =t], label: alpha}
              - {dot: [0, 0], label: O}
              - {dot: [150, 0]}
              - {text: [136, -14], label: A}
              - {dot: [=150 * cos(t), =150 * sin(t)], label: T}
              - {dot: [=r * cos(t - alpha), =r * sin(t - alpha)], label: P, accent: true}
      - derivation:
          - say:
              ro: >-
                Triunghiul OTP este dreptunghic în T. Unghiul lui din O este **unghiul de presiune** în punctul P, iar
                raza de bază este cateta alăturată.
              en: >-
                The triangle OTP has a right angle at T. Its angle at O is the **pressure angle** at the point P, and
                the base radius is the leg beside that angle.
            maths: rb = r * cos(alpha)
          - say:
              ro: >-
                Firul are lungimea $rb*tan(alpha)$, deci unghiul AOT este de $tan(alpha)$ radiani. Scăzând $alpha$,
                **tot în radiani**, rămâne unghiul AOP, numit **involuta** lui $alpha$.
              en: >-
                The string is $rb*tan(alpha)$ long, so the angle AOT is $tan(alpha)$ radians. Taking away $alpha$,
                **also in radians**, leaves the angle AOP, called the **involute** of $alpha$.
            maths: inv(alpha) = tan(alpha) - alpha
      - text:
          ro: >-
            Pe cercul de divizare, unghiul de presiune este dat de cel al sculei, $alpha_n$, standardizat la $20^\circ$.
            În planul roții îl notăm $alpha_t$; la dinți drepți, $alpha_t = alpha_n = alpha$.
          en: >-
            On the pitch circle the pressure angle follows from that of the cutting tool, $alpha_n$, for which the
            standard is $20^\circ$. In the gear's own plane we write it $alpha_t$; for spur teeth, $alpha_t = alpha_n =
            alpha$.
      - formulas: ["db = base_circle(d, alpha_t)"]
      - table:
          sheet: true
          head:
            - {ro: Unghiul este dat în, en: The angle is given in}
            - $inv(alpha)$
          rows:
            - [{ro: radiani, en: radians}, $tan(alpha) - alpha$]
            - [{ro: grade, en: degrees}, $tan(alpha) - alpha*pi/180$]
    check: Q2.2

  - id: helical
    title: {ro: Dinții înclinați au două module, en: Helical teeth have two modules}
    explains: {steps: [beta_r], functions: [normal_from_transverse_module]}
    blocks:
      - text:
          ro: >-
            Dinții înclinați intră în angrenare treptat, deci merg mai liniștit. Pasul lor se poate măsura în două
            feluri: perpendicular pe dinte, în **planul normal**, sau perpendicular pe axă, în **planul frontal**. Scula
            taie în lungul dintelui, deci modulul standardizat este cel normal. Cercurile roții se află însă în planul
            frontal.
          en: >-
            Helical teeth come into mesh gradually, so they run more quietly. Their pitch can be measured in two ways:
            perpendicular to the tooth, in the **normal plane**, or perpendicular to the axis, in the **transverse
            plane**. The tool cuts along the tooth, so the standard module is the normal one. But the gear's circles lie
            in the transverse plane.
      - drawing:
          sheet: true
          caption:
            ro: Înclinați dinții. Cu aceeași sculă și același număr de dinți, pasul frontal și diametrul cresc.
            en: >-
              Tilt the teeth. With the same tool and the same number of teeth, the transverse pitch and the diameter
              grow.
          controls:
            beta: {range: [10, 35], step: 5, start: 25}
          givens: {mn: 3, z: 20}
          steps:
            mt: transverse_module(mn, beta)
            d: helical_diameter(mn, z, beta)
          show: [mn, z, mt, d]
          figure: {kind: gear_pair, type: helical, single: true, z1: 20, beta: =beta, show: [beta, pn, pt]}
      - derivation:
          - say:
              ro: >-
                Pe cilindrul desfășurat, pasul normal este o catetă, iar cel frontal este ipotenuza. Modulele sunt în
                același raport.
              en: >-
                On the unrolled cylinder, the normal pitch is a leg and the transverse pitch is the hypotenuse. The
                modules are in the same ratio.
            maths: mn = normal_from_transverse_module(mt, beta)
          - say:
              ro: În planul frontal, dintele este mai lat, dar la fel de înalt. Flancul lui este deci mai culcat.
              en: In the transverse plane the tooth is wider, but no taller. So its flank leans more.
            maths: tan(alpha_t) = tan(alpha_n) / cos(beta)
      - formulas:
          - mt = transverse_module(mn, beta)
          - d = helical_diameter(mn, z, beta)
          - beta = helix_angle(mn, z, d)
          - alpha_t = transverse_rack_angle(alpha_n, beta)
      - text:
          ro: >-
            Toate relațiile dinților drepți rămân valabile cu **modulul frontal pentru diametre** și cu **cel normal
            pentru înălțimi**. O mică schimbare a lui $beta$ poate aduce distanța dintre axe la o valoare rotundă: luați
            $cos(beta) = mn*(z1 + z2)/(2*aw)$, apoi continuați cu unghiul adoptat.
          en: >-
            Every relation for spur teeth still holds, with the **transverse module for diameters** and the **normal one
            for heights**. A small change of $beta$ can bring the centre distance to a round figure: take
            $cos(beta) = mn*(z1 + z2)/(2*aw)$, and go on with the angle that you adopt.
    check: Q2.3

  - id: shift
    title: {ro: Înălțimea dintelui și deplasarea de profil, en: Tooth height and profile shift}
    symbols:
      xmin: {limits: any, name: {ro: coeficientul minim de deplasare, en: least shift coefficient}}
      xt: {limits: any, name: {ro: coeficientul deplasării în plan frontal, en: transverse shift coefficient}}
    explains: {steps: [undercut_check, xn2]}
    numbers:
      givens: {ha_star: 1, c_star: 0.25}
    blocks:
      - text:
          ro: >-
            Dinții se taie cu o sculă în formă de cremalieră. **Capul** dintelui urcă cu $ha_star*mn$ deasupra cercului
            de divizare. **Piciorul** este mai adânc cu $c_star*mn$, ca să lase un **joc radial** sub capul dintelui
            pereche. Coeficienții standardizați sunt {ha_star} și {c_star}.

            Scula poate fi retrasă de la axă cu $xn*mn$. Aceasta este o **deplasare de profil** pozitivă: cercurile de
            cap și de picior cresc, iar dintele se îngroașă la bază și se ascute la vârf. Cercurile de divizare și de
            bază rămân aceleași.
          en: >-
            Teeth are cut with a tool shaped like a rack. A tooth's **addendum** rises $ha_star*mn$ above the pitch
            circle. Its **dedendum** goes deeper by a further $c_star*mn$, to leave a **clearance** under the tip of the
            mating tooth. The standard coefficients are {ha_star} and {c_star}.

            The tool may be drawn back from the axis by $xn*mn$. This is a positive **profile shift**: the tip and root
            circles grow, and the tooth gets thicker at its root and more pointed at its tip. The pitch and base circles
            stay as they were.
      - drawing:
          sheet: true
          caption:
            ro: >-
              Schimbați deplasarea și urmăriți baza și vârful dintelui. Linia întreruptă este dintele nedeplasat;
              racordarea de la bază nu este desenată.
            en: >-
              Change the shift, and watch the tooth's root and its tip. The dashed line is the unshifted tooth; the root
              fillet is not drawn.
          controls:
            xn: {range: [-0.3, 0.6], step: 0.1, start: 0.5}
          givens: {mn: 4, z: 20, ha_star: 1, c_star: 0.25}
          steps:
            d: pitch_diameter(mn, z)
            da: shifted_tip_diameter(d, mn, ha_star, xn)
            df: shifted_root_diameter(d, mn, ha_star, c_star, xn)
            ra: 7 * da
            rf: 7 * df
            # These are half of the angle that the tooth takes up, at the base circle and at the tip.
            g: ((pi / 2 + 2 * xn * tan(20)) / z + inv(20)) * 180 / pi
            tip: g - inv(acos(526.2 / ra)) * 180 / pi
          show: [mn, z, d, da, df]
          figure:
            kind: sketch
            alt:
              ro: >-
                Un dinte, cu cercurile de cap, de divizare, de bază și de picior. Deplasarea pozitivă îl mută spre
                exterior și îi lățește baza.
              en: >-
                One tooth, with the tip, pitch, base and root circles. A positive shift moves it outward and widens its
                root.
            shapes:
              - {arc: [0, 0, =ra, 78, 102], pen: thin}
              - {arc: [0, 0, 560, 77, 103], pen: centre}
              - {arc: [0, 0, 526.2, 76, 97], pen: thin}
              - {arc: [0, 0, =rf, 83, 105], pen: thin}
              - line: [[-45.7, 487.9], [-49.1, 523.9], [-47.9, 540.2], [-43.9, 558.3], [-34.8, 584.5], [-19.4, 615.7],
                  [19.4, 615.7], [34.8, 584.5], [43.9, 558.3], [47.9, 540.2], [49.1, 523.9], [45.7, 487.9]]
                pen: hidden
              - curve: [[=526.2 * sin(g), =526.2 * cos(g)], [=542.3 * sin(g - 0.29), =542.3 * cos(g - 0.29)],
                  [=560 * sin(g - 0.85), =560 * cos(g - 0.85)], [=585.5 * sin(g - 1.95), =585.5 * cos(g - 1.95)], [=ra * sin(tip), =ra * cos(tip)]]
                accent: true
              - curve: [[=-526.2 * sin(g), =526.2 * cos(g)], [=-542.3 * sin(g - 0.29), =542.3 * cos(g - 0.29)],
                  [=-560 * sin(g - 0.85), =560 * cos(g - 0.85)], [=-585.5 * sin(g - 1.95), =585.5 * cos(g - 1.95)], [=-ra * sin(tip), =ra * cos(tip)]]
                accent: true
              - {line: [[=-ra * sin(tip), =ra * cos(tip)], [=ra * sin(tip), =ra * cos(tip)]], accent: true}
              - {line: [[=rf * sin(g), =rf * cos(g)], [=526.2 * sin(g), =526.2 * cos(g)]], accent: true}
              - {line: [[=-rf * sin(g), =rf * cos(g)], [=-526.2 * sin(g), =526.2 * cos(g)]], accent: true}
              - {text: [152, =ra - 18], label: d_a}
              - {text: [142, 543], label: d}
              - {text: [145, 507], label: d_b}
              - {text: [-152, =rf - 22], label: d_f}
      - formulas:
          - da = shifted_tip_diameter(d, mn, ha_star, xn)
          - df = shifted_root_diameter(d, mn, ha_star, c_star, xn)
      - derivation:
          - say:
              ro: >-
                Sub cercul de bază nu există evolventă. Dacă vârful sculei trece de punctul în care linia de angrenare
                atinge acest cerc, el scobește baza dintelui. Aceasta este **subtăierea**. La dinți drepți, ea lipsește
                dacă:
              en: >-
                There is no involute inside the base circle. If the tool's tip passes the point where the line of action
                touches that circle, it hollows out the tooth's root. This is **undercut**. Spur teeth are free of it
                if:
            maths: (1 - x) * m <= m * z * sin(alpha)**2 / 2
          - say:
              ro: >-
                Cu unghiul standardizat, un pinion nedeplasat are nevoie de aproximativ $17$ dinți. O subtăiere foarte
                mică nu dăunează, așa că limita practică are $14$ la numărător.
              en: >-
                With the standard angle, an unshifted pinion needs about $17$ teeth. A very slight undercut does no
                harm, so the practical limit has $14$ in the numerator.
            maths: x >= (17 - z) / 17
      - formulas:
          - xmin = least_shift(z)
          - xt = transverse_shift(xn, beta)
      - note:
          ro: >-
            **O convenție a cursului.** Limita se calculează cu numărul real de dinți și la dantura înclinată, ceea ce
            este acoperitor. Deplasarea în milimetri este aceeași în ambele plane, $xt*mt = xn*mn$. Dacă roata primește
            deplasarea opusă, $xn2 = -xn1$, distanța dintre axe nu se schimbă.
          en: >-
            **A convention of the course.** The limit takes the real number of teeth for helical gears too, which is on
            the safe side. The shift in millimetres is the same in both planes, $xt*mt = xn*mn$. If the wheel is given
            the opposite shift, $xn2 = -xn1$, the centre distance does not change.
    check: Q2.4

  - id: working
    title: {ro: O distanță impusă între axe, en: An imposed centre distance}
    symbols:
      a: {as: reference_distance}
      dw: {unit: mm, name: {ro: diametrul de rostogolire, en: working pitch diameter}}
    explains: {steps: ["delta_a", delta_a_max, centre_check], functions: [working_radii_sum]}
    blocks:
      - text:
          ro: >-
            Carcasa cere de obicei o distanță standardizată $aw$, diferită de **distanța de referință** $a$, dată de
            modul și de dinți. Diferența se preia prin deplasări de profil, cât timp nu depășește cam un modul; enunțul
            dă limita.

            Cercurile de divizare nu se mai ating. Roțile se rostogolesc acum pe **cercurile de rostogolire**, iar linia
            de angrenare se înclină la **unghiul de angrenare** $alpha_w$.
          en: >-
            The housing usually calls for a standard distance $aw$, which differs from the **reference distance** $a$
            given by the module and the teeth. Profile shifts take up the difference, as long as it is no more than
            about one module; the problem gives the limit.

            The pitch circles no longer touch. The gears now roll on their **working pitch circles**, and the line of
            action tilts to the **working pressure angle** $alpha_w$.
      - drawing:
          sheet: true
          caption:
            ro: >-
              Depărtați axele. Cercurile de bază rămân aceleași, dar tangenta lor comună se înclină. Cercurile de
              rostogolire sunt trasate cu linie-punct.
            en: >-
              Move the axes apart. The base circles stay the same, but their common tangent tilts. The working pitch
              circles are drawn with chain lines.
          controls:
            aw: {range: [98, 104], step: 1, start: 102}
          givens: {a: 100, z1: 20, z2: 30, alpha_n: 20}
          steps:
            alpha_w: working_pressure_angle(a, aw, alpha_n)
            xs: shift_sum(alpha_w, alpha_n, alpha_n, z1, z2)
            r1: 0.8 * aw
            r2: 1.2 * aw
          show: [a, z1, z2, alpha_w, xs]
          figure:
            kind: sketch
            alt:
              ro: >-
                Două cercuri de bază și tangenta lor comună. Ea trece prin punctul în care se ating cercurile de
                rostogolire și face unghiul alfa w cu tangenta acestora.
              en: >-
                Two base circles and their common tangent. It passes through the point where the working pitch circles
                touch, at the angle alpha w to their tangent.
            shapes:
              - {circle: [=-r1, 0, 75.2]}
              - {circle: [=r2, 0, 112.8]}
              - {circle: [=-r1, 0, =r1], pen: centre}
              - {circle: [=r2, 0, =r2], pen: centre}
              - {line: [[0, 0], [0, 150]], pen: thin}
              - {line: [[=-95 * sin(alpha_w), =-95 * cos(alpha_w)], [=160 * sin(alpha_w), =160 * cos(alpha_w)]], accent: true}
              - {angle: [0, 0, 140, =90 - alpha_w, 90], label: alpha_w}
              - {dot: [=-r1, 0], label: O_1}
              - {dot: [=r2, 0], label: O_2}
              - {dimension: [[=-r1, 0], [=r2, 0]], offset: -150, label: a_w}
      - derivation:
          - say:
              ro: Suma razelor de bază nu depinde de montaj. De aici aflăm unghiul de angrenare.
              en: >-
                The sum of the base radii does not depend on how the gears are mounted. That gives the working pressure
                angle.
            maths: aw * cos(alpha_w) = a * cos(alpha_t)
          - say:
              ro: "Deplasarea îngroașă dintele pe ambele flancuri. Pe cercul de divizare, grosimea lui devine:"
              en: "The shift thickens the tooth on both flanks. On the pitch circle its thickness becomes:"
            maths: s = mt * (pi / 2 + 2 * xn * tan(alpha_n))
          - say:
              ro: Până la cercul de rostogolire, fiecare flanc se apropie de mijlocul dintelui cu diferența involutelor.
              en: >-
                Out to the working pitch circle, each flank closes in on the tooth's middle by the difference of the
                involutes.
            maths: sw / dw = s / d + inv(alpha_t) - inv(alpha_w)
          - say:
              ro: >-
                Fără joc între flancuri, un dinte al pinionului și unul al roții umplu împreună un pas. Această condiție
                dă **suma deplasărilor**.
              en: >-
                With no backlash, a tooth of the pinion and a tooth of the wheel together fill one pitch. This condition
                gives the **sum of the shifts**.
            maths: sw1 + sw2 = pi * dw1 / z1
      - formulas:
          - alpha_w = working_pressure_angle(a, aw, alpha_t)
          - xsn = shift_sum(alpha_w, alpha_t, alpha_n, z1, z2)
          - {is: "xn1 = shift_share(xsn, z2, z1)", title: {ro: Repartizarea invers proporțională cu dinții, en: Sharing in inverse proportion to the teeth}}
          - dw = working_size(d, alpha_t, alpha_w)
      - text:
          ro: >-
            O sumă pozitivă se dă mai ales pinionului, care are dinții mai slabi. Una negativă se dă mai ales roții,
            proporțional cu numerele de dinți. Ca verificare, razele de rostogolire trebuie să însumeze $aw$.

            Dacă se dau deplasările, mergeți invers: aflați involuta, apoi unghiul și la sfârșit $aw$. Păstrați cel
            puțin șase zecimale la involute, fiindcă sunt numere mici și apropiate.
          en: >-
            A positive sum goes mostly to the pinion, whose teeth are the weaker. A negative one goes mostly to the
            wheel, in proportion to the numbers of teeth. As a check, the working radii must add up to $aw$.

            If the shifts are given, go the other way: find the involute, then the angle, and last $aw$. Keep at least
            six decimals in involutes, as they are small numbers that lie close together.
      - formulas: ["inv_alpha_w = working_involute(xn1, xn2, z1, z2, alpha_n, alpha_t)"]
      - text:
          ro: >-
            Involuta nu se poate inversa printr-o formulă. Ea crește însă odată cu unghiul, așa că îl puteți prinde
            între două valori, din tabel sau prin încercări, și apoi interpola.
          en: >-
            No formula undoes the involute. But it grows with the angle, so you can bracket the angle between two
            values, from a table or by trial, and then interpolate.
        explains: {functions: [inverse_involute]}
    check: Q2.5

  - id: contact
    title: {ro: Jocul radial și gradul de acoperire, en: Clearance and contact ratio}
    blocks:
      - text:
          ro: >-
            La roți deplasate, axele se depărtează cu ceva mai puțin decât suma deplasărilor, în milimetri, deci
            capetele dinților s-ar apropia prea mult de fundul golurilor. Ca să păstrăm jocul radial, **scurtăm
            dinții**: raza de cap este distanța dintre axe, din care scădem raza de picior a roții pereche și jocul.
          en: >-
            With profile shift, the axes part by a little less than the sum of the shifts in millimetres, so the teeth's
            tips would come too near the bottom of the gaps. To keep the clearance we **shorten the teeth**: the tip
            radius is the centre distance, less the mating gear's root radius and the clearance.
      - formulas: ["da1 = shortened_tip_diameter(aw, d2, mn, ha_star, xn2)"]
      - text:
          ro: >-
            O pereche de dinți trebuie să intre în contact înainte ca precedenta să iasă. **Gradul de acoperire** arată
            câte perechi lucrează, în medie. El trebuie să fie mai mare decât unu, cu o rezervă pentru abaterile de
            execuție.
          en: >-
            One pair of teeth must come into contact before the previous pair leaves it. The **contact ratio** tells how
            many pairs are at work, on average. It must be greater than one, with a margin for errors in making the
            gears.
      - drawing:
          sheet: true
          caption:
            ro: Dinții se ating doar pe segmentul AE al liniei de angrenare, cuprins între cercurile de cap.
            en: The teeth touch only along the stretch AE of the line of action, between the tip circles.
          figure:
            kind: sketch
            alt:
              ro: Linia de angrenare atinge cercurile de bază în T1 și T2. Cercurile de cap o taie în A și în E.
              en: The line of action touches the base circles at T1 and T2. The tip circles cut it at A and at E.
            shapes:
              - {arc: [0, -330, 363, 66, 105]}
              - {arc: [0, -330, 310.1, 70, 118], pen: hidden}
              - {arc: [0, 528, 561, 255, 280]}
              - {arc: [0, 528, 496.2, 258, 293], pen: hidden}
              - {line: [[-135, -49.1], [190, 69.2]], pen: thin}
              - {line: [[-76.3, -27.8], [71.3, 26]], accent: true}
              - {dot: [-106, -38.6], label: T_1}
              - {dot: [169.7, 61.8], label: T_2}
              - {dot: [-76.3, -27.8], label: A, accent: true}
              - {dot: [71.3, 26], accent: true}
              - {text: [92, 6], label: E, accent: true}
              - {text: [168, -4], label: d_a1}
              - {text: [126, -48], label: d_b1}
              - {text: [-165, -8], label: d_a2}
              - {text: [-124, 50], label: d_b2}
      - derivation:
          - say:
              ro: >-
                Segmentele $T_{1}E$ și $T_{2}A$ sunt catete în triunghiuri cu raza de cap ca ipotenuză. Împreună, ele
                acoperă o dată distanța $T_{1}T_{2}$ și încă o dată segmentul AE, de lungime $g$.
              en: >-
                The stretches $T_{1}E$ and $T_{2}A$ are legs of triangles with a tip radius as hypotenuse. Together they
                cover the distance $T_{1}T_{2}$ once, and the stretch AE, of length $g$, once more.
            maths: g = sqrt(ra1**2 - rb1**2) + sqrt(ra2**2 - rb2**2) - aw * sin(alpha_w)
          - say:
              ro: >-
                Pe această linie, dinții se succed la un pas măsurat pe cercul de bază. Împărțim lungimea la acest pas.
              en: >-
                Along this line the teeth follow each other at the pitch of the base circle. Divide the length by that
                pitch.
            maths: epsilon_alpha = g / (pi * mt * cos(alpha_t))
      - formulas: ["eps_alpha = transverse_contact_ratio(da1, db1, da2, db2, aw, alpha_w, mn, alpha_t, beta)"]
    check: Q2.6

  - id: inspection
    title: {ro: Cum se măsoară grosimea dintelui, en: How a tooth's thickness is measured}
    symbols:
      scn: {unit: mm, name: {ro: coarda constantă, en: constant chord}}
      hcn: {unit: mm, name: {ro: înălțimea la coarda constantă, en: height to the constant chord}}
      N: {name: {ro: numărul de dinți cuprinși, en: number of teeth spanned}}
      Nc: {name: {ro: "numărul de dinți cuprinși, înainte de rotunjire", en: "number of teeth to span, before rounding"}}
      WN: {unit: mm, name: {ro: cota peste dinți, en: span over the teeth}}
    explains: {steps: ["N?"]}
    blocks:
      - text:
          ro: >-
            Un arc nu se poate măsura cu șublerul, așa că desenul de execuție dă lungimi drepte, în planul normal.
            **Coarda constantă** unește punctele în care cremaliera atinge cele două flancuri; ea nu depinde de numărul
            de dinți. **Cota peste dinți** se ia cu un micrometru cu talere, peste $N$ dinți, și nu depinde de cercul de
            cap.
          en: >-
            Callipers cannot measure an arc, so a gear's drawing gives straight lengths, in the normal plane. The
            **constant chord** joins the points where the rack touches the two flanks; it does not depend on the number
            of teeth. The **span** is taken with a disc micrometer over $N$ teeth, and does not depend on the tip
            circle.
      - drawing:
          caption:
            ro: Coarda constantă, cu înălțimea la care se măsoară, și cota peste trei dinți.
            en: The constant chord, with the height at which it is measured, and the span over three teeth.
          figure: {kind: gear_pair, type: spur, single: true, z1: 24, details: [chord, span]}
      - derivation:
          - say:
              ro: >-
                Pornim de la grosimea $sn$ a dintelui pe linia de divizare. O proiectăm pe normala la flanc, apoi înapoi
                pe direcția coardei. Coarda se află cu $scn*tan(alpha_n)/2$ deasupra cercului de divizare.
              en: >-
                Start from the tooth's thickness $sn$ on the pitch line. Project it onto the flank's normal, and then
                back onto the chord's direction. The chord lies $scn*tan(alpha_n)/2$ above the pitch circle.
            maths: scn = sn * cos(alpha_n)**2
          - say:
              ro: >-
                Cota peste dinți este tangentă la cercul de bază, deci egală cu arcul de pe el: $N - 1$ pași și grosimea
                unui dinte.
              en: >-
                The span is tangent to the base circle, so it equals the arc on that circle: $N - 1$ pitches and one
                tooth's thickness.
            maths: |-
              WN = (N - 1) * pi * mn * cos(alpha_n) + sb
              sb = (sn + mn * z * inv(alpha_t)) * cos(alpha_n)
          - say:
              ro: >-
                Numărul $N$ se alege astfel încât talerele să atingă flancurile lângă cercul de rostogolire, apoi se
                rotunjește la întregul cel mai apropiat.
              en: >-
                The number $N$ is chosen so that the discs touch the flanks near the working pitch circle, and is then
                rounded to the nearest whole number.
      - formulas:
          - scn = constant_chord(mn, xn, alpha_n)
          - hcn = constant_chord_height(da, d, scn, alpha_n)
      - formulas:
          - Nc = teeth_to_span(z, xn, alpha_w, alpha_t, alpha_n, beta)
          - WN = tooth_span(mn, z, xn, N, alpha_n, alpha_t)
    check: Q2.7

  - id: bevel
    title: {ro: Conurile unui angrenaj conic, en: The cones of a bevel pair}
    symbols:
      me: {as: outer_module}
      mm: {as: mean_module}
    explains: {steps: [delta_sum, Rm, "Ri*"], functions: [ratio_from_wheel_cone]}
    blocks:
      - text:
          ro: >-
            Când axele se intersectează, cilindrii devin **conuri de divizare** cu același vârf. Toate lungimile
            dintelui scad proporțional spre vârf, deci modulul diferă de la un capăt la altul. Indicii $e$, $m$ și $i$
            arată capătul exterior, mijlocul și capătul interior. La dinți drepți, modulul standardizat este cel
            exterior.
          en: >-
            When the axes meet, the cylinders become **pitch cones** with one apex. Every length of a tooth shrinks in
            proportion toward the apex, so the module differs from end to end. The indices $e$, $m$ and $i$ mark the
            outer end, the middle and the inner end. For straight teeth, the standard module is the outer one.
      - drawing:
          sheet: true
          caption:
            ro: "Măriți numărul de dinți ai roții: conul pinionului se ascute, iar al roții se deschide."
            en: "Give the wheel more teeth: the pinion's cone grows more slender, and the wheel's opens out."
          controls:
            z2: {range: [20, 60], step: 10, start: 40}
          givens: {z1: 20, me: 4}
          steps:
            u: tooth_ratio(z1, z2)
            delta1: pinion_cone_angle(u)
            delta2: wheel_pitch_cone(u)
            Re: generator_length(pitch_diameter(me, z1), delta1)
          show: [z1, me, delta1, delta2, Re]
          figure: {kind: gear_pair, type: bevel, z1: =z1, z2: =z2, show: [de1, de2, delta1, delta2, Re, b]}
      - derivation:
          - say:
              ro: >-
                La axe perpendiculare, razele celor două roți sunt catetele unui triunghi dreptunghic. Semiunghiurile
                conurilor sunt unghiurile lui ascuțite, deci însumează un unghi drept.
              en: >-
                With the axes at right angles, the two gears' radii are the legs of a right triangle. The cone angles
                are its acute angles, so they add up to a right angle.
            maths: tan(delta2) = de2 / de1 = u
          - say:
              ro: Ipotenuza este **generatoarea** comună, $Re$. Lățimea danturii se măsoară în lungul ei.
              en: The hypotenuse is the common **cone distance** $Re$. The face width is measured along it.
            maths: |-
              Rm = Re - b / 2
              Ri = Re - b
      - formulas:
          - delta1 = pinion_cone_angle(u)
          - delta2 = wheel_pitch_cone(u)
          - de = pitch_diameter(me, z)
          - Re = generator_length(de, delta)
          - mm = module_at_mid_face(me, Rm, Re)
    check: Q2.8

  - id: blank
    title: {ro: Dintele conic și cotele semifabricatului, en: The bevel tooth and the sizes of the blank}
    symbols:
      me: {as: outer_module}
      dae: {unit: mm, name: {ro: diametrul de cap exterior, en: outer tip diameter}}
      dfe: {unit: mm, name: {ro: diametrul de picior exterior, en: outer root diameter}}
      delta_a: {unit: deg, name: {ro: semiunghiul conului de cap, en: tip cone angle}}
      Hae:
        unit: mm
        name: {ro: distanța de la vârf la cercul de cap exterior, en: distance from the apex to the outer tip circle}
      La:
        symbol: ΔL_a
        unit: mm
        name: {ro: distanța axială dintre cercurile de cap, en: axial distance between the tip circles}
    explains: {steps: [he, h, "delta_a?", "delta_f?", "Lai*"]}
    blocks:
      - text:
          ro: >-
            Înălțimea dintelui, cap plus picior, se măsoară perpendicular pe generatoare, nu pe axă. De aceea doar
            partea $hae*cos(delta)$ a capului mărește raza, iar partea $hae*sin(delta)$ mută cercul de cap spre vârf.
          en: >-
            A tooth's height, addendum plus dedendum, is measured perpendicular to the side of the cone, not to the
            axis. So only the part $hae*cos(delta)$ of the addendum adds to the radius, while the part $hae*sin(delta)$
            moves the tip circle toward the apex.
      - drawing:
          sheet: true
          caption:
            ro: >-
              Un dinte în secțiune axială, cu înălțimea exagerată. Conurile de cap și de picior au același vârf ca și
              conul de divizare.
            en: >-
              A tooth cut along the axis, with its height exaggerated. The tip and root cones share the pitch cone's
              apex.
          figure:
            kind: sketch
            alt:
              ro: >-
                Din vârful V pornesc trei drepte, pentru picior, divizare și cap. Capul și piciorul dintelui se văd din
                V sub unghiurile teta a și teta f.
              en: >-
                Three lines start at the apex V, for the root, the pitch cone and the tip. From V, the addendum and the
                dedendum span the angles theta a and theta f.
            shapes:
              - {line: [[-15, 0], [320, 0]], pen: centre}
              - {polygon: [[239.8, 184.6], [284.8, 106.7], [199.4, 74.7], [167.9, 129.2]], pen: thick}
              - {line: [[0, 0], [259.8, 150]], pen: centre}
              - {line: [[167.9, 129.2], [0, 0], [199.4, 74.7]], pen: thin}
              - {angle: [0, 0, 85, 0, 30], label: delta}
              - {angle: [0, 0, 165, 30, 37.6], label: theta_a}
              - {angle: [0, 0, 165, 20.5, 30], label: theta_f}
              - {dimension: [[239.8, 184.6], [259.8, 150]], offset: 18, label: h_ae}
              - {dimension: [[259.8, 150], [284.8, 106.7]], offset: 18, label: h_fe}
              - {dimension: [[0, 184.6], [239.8, 184.6]], offset: 22, label: H_ae}
              - {line: [[0, 0], [0, 184.6]], pen: thin}
              - {dot: [0, 0], label: V}
      - formulas:
          - hae = addendum_height(me, ha_star)
          - hfe = dedendum_height(me, ha_star, c_star)
          - dae = outer_tip_diameter(de, hae, delta)
          - dfe = outer_root_diameter(de, hfe, delta)
      - derivation:
          - say:
              ro: >-
                Din vârf, capul se vede sub unghiul $theta_a$, iar piciorul sub $theta_f$, aflat la fel din $hfe$. Ele
                dau semiunghiurile conurilor de cap și de picior.
              en: >-
                From the apex, the addendum spans the angle $theta_a$, and the dedendum $theta_f$, found in the same way
                from $hfe$. They give the angles of the tip and root cones.
            maths: |-
              delta_a = delta + theta_a
              delta_f = delta - theta_f
          - say:
              ro: >-
                Strungarul are nevoie de cote în lungul axei. Muchia dintelui se află pe conul de cap, deci lungimile ei
                se proiectează cu $cos(delta_a)$. Întreaga generatoare $Rae$ dă $Hae$, iar porțiunea dințată dă
                $\Delta L_{a}$.
              en: >-
                Turning the blank needs sizes along the axis. The tooth's edge lies on the tip cone, so its lengths are
                projected with $cos(delta_a)$. The whole side $Rae$ gives $Hae$, and its toothed part gives
                $\Delta L_{a}$.
      - formulas:
          - theta_a = taper_angle(hae, Re)
          - Rae = tip_generator(Re, hae)
          - Hae = tip_cone_height(Rae, delta_a)
          - La = tip_face_length(b, delta_a, theta_a)
    check: Q2.9

  - id: spiral
    title: {ro: Roți conice cu dinți curbi, en: Spiral bevel gears}
    symbols:
      di: {unit: mm, name: {ro: diametrul de divizare interior, en: inner pitch diameter}}
      Hae:
        unit: mm
        name: {ro: distanța de la vârf la cercul de cap exterior, en: distance from the apex to the outer tip circle}
      s: {as: arc_thickness}
      scmt: {unit: mm, name: {ro: coarda frontală mediană, en: mean transverse chord}}
      hcmt: {unit: mm, name: {ro: înălțimea la coarda frontală, en: height to the transverse chord}}
      K: {name: {ro: factorul de corecție a coardei, en: chord correction factor}}
    explains: {steps: ["psi_Rm*", ham, "scmn?", "hcmn?"]}
    blocks:
      - text:
          ro: >-
            Dinții curbi sunt pentru roțile conice ceea ce sunt dinții înclinați pentru cele cilindrice. Înclinarea lor
            variază pe lățime, așa că datele se dau **la mijloc**: generatoarea $Rm$, unghiul $beta_m$ și lățimea
            relativă $psi_Rm = b/Rm$. Aflați modulul median din triunghiul razelor, apoi treceți la capete, în proporție
            cu distanța de la vârf.
          en: >-
            Spiral teeth are to bevel gears what helical teeth are to cylindrical ones. Their slant varies across the
            face, so the data are given **at the middle**: the cone distance $Rm$, the angle $beta_m$ and the relative
            width $psi_Rm = b/Rm$. Find the mean module from the triangle of the radii, then go to the ends, in
            proportion to the distance from the apex.
      - drawing:
          caption:
            ro: Un angrenaj conic cu dinți curbi, cu mărimile de la mijlocul lățimii și cu coarda mediană a unui dinte.
            en: A spiral bevel pair, with its sizes at the middle of the face, and a tooth's mean chord.
          figure: {kind: gear_pair, type: spiral_bevel, z1: 15, z2: 36, beta: 35, show: [Rm, b, beta_m], details: [chord]}
      - formulas:
          - mmt = module_from_cone(Rm, z1, u)
          - mmn = normal_from_transverse_module(mmt, beta_m)
          - psi_R = outer_face_ratio(psi_Rm)
          - met = module_at_outer_end(mmt, psi_R)
          - di = inner_pitch_diameter(dm, psi_Rm)
      - text:
          ro: >-
            La dantura **în arc de cerc** (Gleason), înălțimea scade spre vârf, ca la dinții drepți. La dantura
            **eloidă** (Oerlikon), înălțimea este constantă și se calculează cu modulul sculei, $mc$; capul median este
            atunci chiar $ha$. Conul de cap este paralel cu cel de divizare, deci cota axială se ia de la vârful
            acestuia din urmă.
          en: >-
            With **circular-arc** (Gleason) teeth, the height falls toward the apex, as it does for straight ones. With
            **eloid** (Oerlikon) teeth, the height is constant and follows the tool's module $mc$; the mean addendum is
            then just $ha$. The tip cone is parallel to the pitch cone, so the axial size is taken from the pitch cone's
            apex.
      - formulas: ["Hae = apex_to_crown(de, ha, delta)"]
      - derivation:
          - say:
              ro: >-
                Grosimea se măsoară tot la mijloc. Fără joc, arcul dintelui este o jumătate de pas. El se află pe un
                cerc cu diametrul $dm/cos(delta)$, deci coarda lui este puțin mai scurtă și puțin mai departe de vârful
                dintelui.
              en: >-
                The thickness is measured at the middle too. With no backlash, the tooth's arc is half a pitch. It lies
                on a circle of diameter $dm/cos(delta)$, so its chord is a little shorter, and a little farther from the
                tooth's tip.
          - say:
              ro: >-
                Șublerul se ține perpendicular pe dinte. Cursul trece în planul normal cu o corecție aproximativă $K$,
                pentru curbura dintelui.
              en: >-
                The callipers are held perpendicular to the tooth. The course goes over to the normal plane with an
                approximate correction $K$ for the tooth's curvature.
            maths: |-
              scmn = scmt * cos(beta_m) * K
              hcmn = hcmt * K
      - formulas:
          - s = half_pitch_thickness(mmt)
          - scmt = bevel_chord(s, dm, delta)
          - hcmt = bevel_chord_height(ham, s, dm, delta)
          - K = spiral_chord_factor(scmt, beta_m, Rm)
    check: Q2.10

  - id: hypoid
    title: {ro: Angrenajul hipoid, en: The hypoid pair}
    explains: {steps: [a, beta_m2, "Delta_A?"]}
    blocks:
      - text:
          ro: >-
            Un angrenaj **hipoid** seamănă cu unul conic, dar axa pinionului trece pe lângă cea a roții, la o distanță
            numită **dezaxare**. Ea se dă ca fracțiune din raza mediană a roții, $a = k*dm2/2$. La puntea unui
            automobil, dezaxarea coboară arborele cardanic și îngroașă pinionul.
          en: >-
            A **hypoid** pair is much like a bevel pair, but the pinion's axis passes the wheel's at a distance called
            the **offset**. This is given as a share of the wheel's mean radius, $a = k*dm2/2$. In a car's axle, the
            offset lowers the propeller shaft and makes the pinion stouter.
      - drawing:
          caption:
            ro: Axele nu se întâlnesc, deci conurile nu mai au același vârf.
            en: The axes do not meet, so the cones no longer share an apex.
          figure: {kind: gear_pair, type: hypoid, z1: 11, z2: 41, offset: 0.35, show: [a, phi_A, dm2, delta1, delta2]}
      - derivation:
          - say:
              ro: >-
                În pol, generatoarele celor două conuri fac între ele unghiul $phi_P$. Dinții trebuie să aibă totuși
                aceeași direcție, deci înclinările lor diferă cu acest unghi.
              en: >-
                At the pitch point, the sides of the two cones cross at the angle $phi_P$. Yet the teeth must run the
                same way, so their spiral angles differ by that angle.
            maths: beta_m2 = beta_m1 - phi_P
          - say:
              ro: >-
                Roțile au în comun doar modulul normal. Pinionul, mai înclinat, are un modul frontal mai mare, deci și
                un diametru mai mare decât un pinion conic.
              en: >-
                The gears share only the normal module. The pinion, with more slant, has a larger transverse module, and
                so a larger diameter than a bevel pinion.
            maths: mmt1 * cos(beta_m1) = mmt2 * cos(beta_m2)
      - text:
          ro: >-
            Unghiurile de dezaxare și lățimea pinionului se iau din relațiile aproximative ale cursului. După ele,
            fiecare roată se calculează pe conul ei, ca o roată eloidă.
          en: >-
            The offset angles and the pinion's face width come from the course's approximate relations. After these,
            each gear is worked out on its own cone, as an eloid gear.
      - formulas:
          - phi_P = hypoid_pitch_angle(k_offset, delta2)
          - phi_A = hypoid_axial_angle(k_offset, delta2)
          - delta1 = hypoid_pinion_cone(delta2, phi_A)
          - mmt2 = hypoid_wheel_module(Rm2, delta2, z2)
          - b1 = hypoid_pinion_face(b2, mmn, phi_P)
      - text:
          ro: >-
            Cotele de montaj se măsoară de la punctul în care axele par să se încrucișeze. Aflați întâi, pe fiecare axă,
            distanța de la el până în dreptul polului.
          en: >-
            Mounting distances are measured from the point where the axes seem to cross. First find, along each axis,
            the distance from there to the level of the pitch point.
      - formulas:
          - AP1 = pinion_pitch_point(dm2, phi_A)
          - AP2 = wheel_pitch_point(dm1, delta1, delta2)
      - derivation:
          - say:
              ro: >-
                Scăzând din această distanță înălțimea conului median, aflați unde este vârful conului. Pentru roată,
                cursul ia diferența în sens invers.
              en: >-
                Taking the mean cone's height from that distance tells where the cone's apex is. For the wheel, the
                course takes the difference the other way round.
            maths: |-
              \Delta A_{1} = A_{P1} - R_{m1} \cdot \cos \delta_{1}
              \Delta A_{2} = R_{m2} \cdot \cos \delta_{2} - A_{P2}
          - say:
              ro: De la vârf până la cercul de cap mai este distanța $Hae$, ca la orice roată eloidă.
              en: From the apex to the tip circle there is the distance $Hae$, as for any eloid gear.
            maths: |-
              A_{a1} = H_{ae1} + \Delta A_{1}
              A_{a2} = H_{ae2} - \Delta A_{2}
    check: Q2.11

  - id: worm
    title: {ro: Angrenajul melcat, en: The worm pair}
    symbols:
      z1: {as: worm_starts}
      z2: {as: worm_wheel_teeth}
      gamma: {as: reference_lead}
      x: {as: worm_shift}
      d1: {as: worm_working_diameter}
    explains: {steps: [d01]}
    blocks:
      - text:
          ro: >-
            Melcul este un șurub cu $z1$ începuturi. În secțiune axială, el arată ca o cremalieră cu **modulul axial**
            $mx$, care este și modulul frontal al roții. Diametrul lui nu depinde de $z1$: se alege prin **coeficientul
            diametral** $q$, standardizat ca să fie nevoie de puține freze.
          en: >-
            A worm is a screw with $z1$ starts. Cut along its axis, it looks like a rack with the **axial module** $mx$,
            which is also the wheel's transverse module. Its diameter does not depend on $z1$: it is chosen through the
            **diameter factor** $q$, which is standardised so that few hobs are needed.
      - drawing:
          sheet: true
          caption:
            ro: Melcul și roata, în planul median al roții.
            en: The worm and its wheel, in the wheel's middle plane.
          figure: {kind: gear_pair, type: worm, z1: 2, z2: 30, q: 10, show: [d1, d2, a, px, gamma]}
      - derivation:
          - say:
              ro: "Diametrul de referință al melcului și diametrul de divizare al roții sunt:"
              en: "The worm's reference diameter and the wheel's pitch diameter are:"
            maths: |-
              d01 = mx * q
              d2 = mx * z2
          - say:
              ro: Desfășurați o spiră. Pe o circumferință, ea înaintează cu $z1$ pași, ceea ce dă **unghiul de pantă**.
              en: Unroll one thread. In one circumference it advances by $z1$ pitches, which gives the **lead angle**.
            maths: tan(gamma) = z1 * pi * mx / (pi * d01)
          - say:
              ro: >-
                Pentru altă distanță dintre axe, freza se retrage cu $x*mx$ când taie roata. Melcul rămâne același, dar
                se rostogolește pe alt cilindru.
              en: >-
                For another centre distance, the hob is drawn back by $x*mx$ when it cuts the wheel. The worm stays the
                same, but rolls on another cylinder.
            maths: a = (d01 + d2) / 2 + x * mx
      - formulas:
          - gamma = worm_reference_lead(z1, q)
          - x = worm_shift(a, mx, q, z2)
          - d1 = worm_working_diameter(mx, q, x)
    check: Q2.12

  - id: example
    title: {ro: Un exemplu și greșelile obișnuite, en: An example and the usual slips}
    blocks:
      - text:
          ro: >-
            În geometrie, rezultatele sunt adesea diferențe mici între numere mari. Păstrați valorile intermediare în
            memoria calculatorului și rotunjiți doar la sfârșit.
          en: >-
            In geometry, a result is often a small difference between large numbers. Keep the intermediate values in
            your calculator's memory, and round only at the end.
      - example:
          problem: P1.1
          givens: {m: 4, z1: 21, z2: 64, aw: 172.5, alpha: 20, ha_star: 1, c_star: 0.25, k_a: 1}
      - slips:
          - for: [diameter_for_radius, radius_for_diameter, height_once, shift_once]
            say:
              ro: >-
                **Rază sau diametru.** Distanța dintre axe și generatoarea conului se află din raze. O înălțime sau o
                deplasare schimbă raza o dată, deci diametrul de două ori.
              en: >-
                **Radius or diameter.** The centre distance and the cone distance come from radii. A height or a shift
                changes the radius once, and so the diameter twice.
          - for: [normal_for_transverse, factor, first_helix_angle]
            say:
              ro: >-
                **Planul greșit.** Cercurile și angrenarea cer mărimile frontale, care sunt mai mari decât cele normale:
                împărțiți la $cos(beta)$. Dacă ați adoptat alt unghi de înclinare, folosiți-l peste tot.
              en: >-
                **The wrong plane.** The circles and the mesh take the transverse quantities, which are larger than the
                normal ones: divide by $cos(beta)$. If you have adopted another helix angle, use it throughout.
          - for: [inverted, wrong_gear, split_reversed]
            say:
              ro: >-
                **Roțile schimbate între ele.** Un diametru se împarte la dinții aceleiași roți, iar $u = z2/z1$. La
                repartizarea invers proporțională, partea pinionului are $z2$ la numărător.
              en: >-
                **The gears swapped.** A diameter is divided by the teeth of the same gear, and $u = z2/z1$. In an
                inverse split, the pinion's share has $z2$ in the numerator.
          - for: [radians, involute_in_degrees]
            say:
              ro: >-
                **Grade și radiani.** Țineți calculatorul în grade. Doar unghiul scăzut în involută se trece în radiani,
                înmulțindu-l cu $pi/180$.
              en: >-
                **Degrees and radians.** Keep the calculator in degrees. Only the angle that is taken away in an
                involute goes into radians, by multiplying it by $pi/180$.
          - for: [shift_left_out, shift_sign, flank_factor]
            say:
              ro: >-
                **Deplasarea.** Una pozitivă mărește și diametrul de cap, și pe cel de picior, și distanța dintre axe.
                Ea îngroașă dintele pe ambele flancuri, de unde factorul $2$.
              en: >-
                **The shift.** A positive one enlarges the tip diameter, the root diameter and the centre distance
                alike. It thickens the tooth on both flanks, hence the factor $2$.
          - for: [clearance_left_out, tip_not_shortened]
            say:
              ro: >-
                **Jocul radial.** Piciorul este mai înalt decât capul. Când suma deplasărilor nu este nulă, jocul se
                păstrează doar scurtând capetele.
              en: >-
                **The clearance.** The dedendum is greater than the addendum. When the shifts do not add up to zero,
                only shortening the tips keeps the clearance.
          - for: [involute_subtracted]
            say:
              ro: >-
                **Semnul din cota peste dinți.** Dintele ocupă un unghi mai mare pe cercul de bază decât pe cel de
                divizare, deci termenul cu involuta se adună.
              en: >-
                **The sign in the span.** A tooth takes up a wider angle on the base circle than on the pitch circle, so
                the involute term is added.
          - for: [cone_left_out, pitch_cone_for_tip, addendum_left_out, whole_face]
            say:
              ro: >-
                **Proiecțiile pe con.** Schițați triunghiul. Înălțimea dintelui se proiectează cu $delta$, atât pe rază,
                cât și pe axă, iar muchia de cap cu $delta_a$. De la mijloc la un capăt este doar $b/2$.
              en: >-
                **Projections on a cone.** Sketch the triangle. The tooth's height is projected with $delta$, both onto
                the radius and onto the axis, and the tip edge with $delta_a$. From the middle to an end is only $b/2$.
          - for: [offset_left_out, same_transverse_module]
            say:
              ro: >-
                **Hipoidul luat drept conic.** Semiunghiurile conurilor lui nu însumează un unghi drept, iar modulele
                frontale ale roților diferă.
              en: >-
                **A hypoid pair taken for a bevel pair.** Its cone angles do not add up to a right angle, and its gears'
                transverse modules differ.
          - for: [unit_factor]
            say:
              ro: >-
                **Unitățile.** Toate lungimile sunt în milimetri, inclusiv modulul. Coeficienții nu au unitate: devin
                lungimi abia după ce îi înmulțiți cu modulul.
              en: >-
                **Units.** Every length is in millimetres, the module too. The coefficients have no unit: they become
                lengths only when you multiply them by the module.
          - for: [helix_for_lead]
            say:
              ro: >-
                **Unghiul melcului.** $gamma$ se măsoară de la planul perpendicular pe axă și este mic. Unghiul față de
                axă este complementul lui.
              en: >-
                **The worm's angle.** $gamma$ is measured from the plane perpendicular to the axis, and is small. The
                angle to the axis is its complement.
    check:
      problem: T027
      givens: {pn: 9.425, z1: 23, z2: 70, beta: 11.5}
