series:
  # Allowable stress in fully reversed bending, in MPa, from plain carbon steels to hardened alloy steels.
  shaft_stresses: [45, 50, 55, 60, 65, 70, 75, 80]
  cycle_factors: [0.55, 0.58, 0.6, 0.62, 0.65]
  pinion_modules: [2, 2.5, 3, 3.5, 4, 5]

symbols:
  a: {unit: mm, name: {ro: lungimea de referință din desen, en: reference length in the drawing}}
  k1: {name: {ro: lungimea relativă a primului tronson, en: relative length of the first segment}}
  l1: {unit: mm, name: {ro: lungimea primului tronson, en: length of the first segment}}
  k2: {name: {ro: lungimea relativă a celui de-al doilea tronson, en: relative length of the second segment}}
  l2: {unit: mm, name: {ro: lungimea celui de-al doilea tronson, en: length of the second segment}}
  k3: {name: {ro: lungimea relativă a celui de-al treilea tronson, en: relative length of the third segment}}
  l3: {unit: mm, name: {ro: lungimea celui de-al treilea tronson, en: length of the third segment}}
  l: {unit: mm, name: {ro: distanța dintre lagăre, en: distance between the bearings}}
  hf_star: {name: {ro: coeficientul înălțimii piciorului dintelui, en: dedendum factor}}
  d1_II:
    unit: mm
    tolerance: 0.2
    name: {ro: diametrul de divizare al pinionului treptei II, en: stage II pinion pitch diameter}
  d2_I:
    unit: mm
    tolerance: 0.2
    name: {ro: diametrul de divizare al roții treptei I, en: stage I wheel pitch diameter}
  df1: {unit: mm, tolerance: 0.2, name: {ro: diametrul de picior al pinionului, en: pinion root diameter}}
  dm1:
    unit: mm
    name: {ro: diametrul de divizare mediu al pinionului conic, en: mean pitch diameter of the bevel pinion}
  dm2: {unit: mm, name: {ro: diametrul de divizare mediu al roții conice, en: mean pitch diameter of the bevel wheel}}
  dr: {unit: mm, name: {ro: diametrul arborelui în dreptul rulmenților, en: shaft diameter at the bearings}}

  Mt1: {unit: N*m, name: {ro: momentul de torsiune transmis de arbore, en: torque carried by the shaft}}
  Mt2: {unit: N*m, name: {ro: momentul de torsiune dintre roată și pinion, en: torque between the wheel and the pinion}}
  Ft1: {unit: N, name: {ro: forța tangențială pe pinion, en: tangential force on the pinion}}
  Fr1: {unit: N, name: {ro: forța radială pe pinion, en: radial force on the pinion}}
  Fa1: {unit: N, name: {ro: forța axială pe pinion, en: axial force on the pinion}}
  Ma1: {unit: N*mm, name: {ro: momentul forței axiale de pe pinion, en: couple of the pinion's axial force}}
  Ft2: {unit: N, name: {ro: forța tangențială pe roată, en: tangential force on the wheel}}
  Fr2: {unit: N, name: {ro: forța radială pe roată, en: radial force on the wheel}}
  Fa2: {unit: N, name: {ro: forța axială pe roată, en: axial force on the wheel}}
  Ma2: {unit: N*mm, name: {ro: momentul forței axiale de pe roată, en: couple of the wheel's axial force}}
  Fre: {unit: N, name: {ro: forța radială pe capătul arborelui, en: radial force on the shaft end}}
  FrV: {symbol: "F_r^V", unit: N, name: {ro: forța verticală pe capătul arborelui, en: vertical force on the shaft end}}
  FrH:
    symbol: "F_r^H"
    unit: N
    name: {ro: forța orizontală pe capătul arborelui, en: horizontal force on the shaft end}
  Fx:
    unit: N
    limits: any
    name: {ro: "rezultanta forțelor axiale, pozitivă după +x", en: "net axial force, positive along +x"}
  Fx_rev:
    symbol: "F_x^'"
    unit: N
    limits: any
    name: {ro: rezultanta forțelor axiale la rotația inversă, en: net axial force with the rotation reversed}

  RA: {unit: N, limits: any, name: {ro: "reacțiunea din lagărul A, cu semn", en: signed reaction of bearing A}}
  FrA_resultant:
    unit: N
    name: {ro: reacțiunea radială rezultantă din lagărul A, en: resultant radial reaction of bearing A}
  FrA: {unit: N, name: {ro: reacțiunea radială din lagărul A, en: radial reaction of bearing A}}
  RA_V:
    symbol: "R_A^V"
    unit: N
    limits: any
    name: {ro: "reacțiunea din A în plan vertical, cu semn", en: signed reaction at A in the vertical plane}
  FrA_V:
    symbol: "F_rA^V"
    unit: N
    name: {ro: mărimea reacțiunii din A în plan vertical, en: magnitude of the reaction at A in the vertical plane}
  RA_H:
    symbol: "R_A^H"
    unit: N
    limits: any
    name: {ro: "reacțiunea din A în plan orizontal, cu semn", en: signed reaction at A in the horizontal plane}
  FrA_H:
    symbol: "F_rA^H"
    unit: N
    name: {ro: mărimea reacțiunii din A în plan orizontal, en: magnitude of the reaction at A in the horizontal plane}
  RA_XY:
    symbol: "R_A^xy"
    unit: N
    limits: any
    name: {ro: "reacțiunea din A în planul xy, cu semn", en: signed reaction at A in the xy plane}
  FrA_XY:
    symbol: "F_rA^xy"
    unit: N
    name: {ro: mărimea reacțiunii din A în planul xy, en: magnitude of the reaction at A in the xy plane}
  FrA_XZ:
    symbol: "F_rA^xz"
    unit: N
    name: {ro: mărimea reacțiunii din A în planul xz, en: magnitude of the reaction at A in the xz plane}
  FaA: {unit: N, name: {ro: reacțiunea axială din lagărul A, en: axial reaction of bearing A}}
  FaA_rev:
    symbol: "F_aA^'"
    unit: N
    name: {ro: reacțiunea axială din A la rotația inversă, en: axial reaction at A with the rotation reversed}

  RB: {unit: N, limits: any, name: {ro: "reacțiunea din lagărul B, cu semn", en: signed reaction of bearing B}}
  FrB_resultant:
    unit: N
    name: {ro: reacțiunea radială rezultantă din lagărul B, en: resultant radial reaction of bearing B}
  FrB: {unit: N, name: {ro: reacțiunea radială din lagărul B, en: radial reaction of bearing B}}
  RB_V:
    symbol: "R_B^V"
    unit: N
    limits: any
    name: {ro: "reacțiunea din B în plan vertical, cu semn", en: signed reaction at B in the vertical plane}
  FrB_V:
    symbol: "F_rB^V"
    unit: N
    name: {ro: mărimea reacțiunii din B în plan vertical, en: magnitude of the reaction at B in the vertical plane}
  RB_H:
    symbol: "R_B^H"
    unit: N
    limits: any
    name: {ro: "reacțiunea din B în plan orizontal, cu semn", en: signed reaction at B in the horizontal plane}
  FrB_H:
    symbol: "F_rB^H"
    unit: N
    name: {ro: mărimea reacțiunii din B în plan orizontal, en: magnitude of the reaction at B in the horizontal plane}
  RB_XY:
    symbol: "R_B^xy"
    unit: N
    limits: any
    name: {ro: "reacțiunea din B în planul xy, cu semn", en: signed reaction at B in the xy plane}
  FrB_XY:
    symbol: "F_rB^xy"
    unit: N
    name: {ro: mărimea reacțiunii din B în planul xy, en: magnitude of the reaction at B in the xy plane}
  FrB_XZ:
    symbol: "F_rB^xz"
    unit: N
    name: {ro: mărimea reacțiunii din B în planul xz, en: magnitude of the reaction at B in the xz plane}
  FaB: {unit: N, name: {ro: reacțiunea axială din lagărul B, en: axial reaction of bearing B}}
  FaB_rev:
    symbol: "F_aB^'"
    unit: N
    name: {ro: reacțiunea axială din B la rotația inversă, en: axial reaction at B with the rotation reversed}

  MiA: {unit: N*mm, name: {ro: momentul încovoietor în dreptul lagărului A, en: bending moment at bearing A}}
  MiA_resultant:
    unit: N*mm
    name: {ro: momentul încovoietor rezultant în dreptul lagărului A, en: resultant bending moment at bearing A}
  MiA_V:
    symbol: "M_iA^V"
    unit: N*mm
    name:
      ro: "momentul încovoietor în dreptul lagărului A, în plan vertical"
      en: "bending moment at bearing A, in the vertical plane"
  MiA_H:
    symbol: "M_iA^H"
    unit: N*mm
    name:
      ro: "momentul încovoietor în dreptul lagărului A, în plan orizontal"
      en: "bending moment at bearing A, in the horizontal plane"
  MiA_XY:
    symbol: "M_iA^xy"
    unit: N*mm
    name:
      ro: "momentul încovoietor în dreptul lagărului A, în planul xy"
      en: "bending moment at bearing A, in the xy plane"
  MiA_XZ:
    symbol: "M_iA^xz"
    unit: N*mm
    name:
      ro: "momentul încovoietor în dreptul lagărului A, în planul xz"
      en: "bending moment at bearing A, in the xz plane"
  MechA: {unit: N*mm, name: {ro: momentul echivalent în dreptul lagărului A, en: equivalent moment at bearing A}}
  sigma_echA: {unit: MPa, name: {ro: tensiunea echivalentă în dreptul lagărului A, en: equivalent stress at bearing A}}

  MiB: {unit: N*mm, name: {ro: momentul încovoietor în dreptul lagărului B, en: bending moment at bearing B}}
  MiB_resultant:
    unit: N*mm
    name: {ro: momentul încovoietor rezultant în dreptul lagărului B, en: resultant bending moment at bearing B}
  MiB_XY:
    symbol: "M_iB^xy"
    unit: N*mm
    name:
      ro: "momentul încovoietor în dreptul lagărului B, în planul xy"
      en: "bending moment at bearing B, in the xy plane"
  MiB_XZ:
    symbol: "M_iB^xz"
    unit: N*mm
    name:
      ro: "momentul încovoietor în dreptul lagărului B, în planul xz"
      en: "bending moment at bearing B, in the xz plane"
  MechB: {unit: N*mm, name: {ro: momentul echivalent în dreptul lagărului B, en: equivalent moment at bearing B}}
  sigma_echB: {unit: MPa, name: {ro: tensiunea echivalentă în dreptul lagărului B, en: equivalent stress at bearing B}}

  Mi1: {unit: N*mm, name: {ro: momentul încovoietor în dreptul pinionului, en: bending moment at the pinion}}
  Mi1_resultant:
    unit: N*mm
    name: {ro: momentul încovoietor rezultant în dreptul pinionului, en: resultant bending moment at the pinion}
  Mi1_peak:
    unit: N*mm
    name: {ro: momentul încovoietor maxim în dreptul pinionului, en: peak bending moment at the pinion}
  Mi1_V:
    symbol: "M_i1^V"
    unit: N*mm
    name:
      ro: "momentul încovoietor în dreptul pinionului, în plan vertical"
      en: "bending moment at the pinion, in the vertical plane"
  Mi1_H:
    symbol: "M_i1^H"
    unit: N*mm
    name:
      ro: "momentul încovoietor în dreptul pinionului, în plan orizontal"
      en: "bending moment at the pinion, in the horizontal plane"
  Mi1_left:
    symbol: "M_i1^A"
    unit: N*mm
    limits: any
    name: {ro: momentul încovoietor imediat la stânga pinionului, en: bending moment just left of the pinion}
  Mi1_right:
    symbol: "M_i1^B"
    unit: N*mm
    limits: any
    name: {ro: momentul încovoietor imediat la dreapta pinionului, en: bending moment just right of the pinion}
  Mech1: {unit: N*mm, name: {ro: momentul echivalent în dreptul pinionului, en: equivalent moment at the pinion}}
  sigma_ech1: {unit: MPa, name: {ro: tensiunea echivalentă în dreptul pinionului, en: equivalent stress at the pinion}}

  Mi2: {unit: N*mm, name: {ro: momentul încovoietor în dreptul roții, en: bending moment at the wheel}}
  Mi2_resultant:
    unit: N*mm
    name: {ro: momentul încovoietor rezultant în dreptul roții, en: resultant bending moment at the wheel}
  Mi2_peak: {unit: N*mm, name: {ro: momentul încovoietor maxim în dreptul roții, en: peak bending moment at the wheel}}
  Mi2_V:
    symbol: "M_i2^V"
    unit: N*mm
    name:
      ro: "momentul încovoietor în dreptul roții, în plan vertical"
      en: "bending moment at the wheel, in the vertical plane"
  Mi2_H:
    symbol: "M_i2^H"
    unit: N*mm
    name:
      ro: "momentul încovoietor în dreptul roții, în plan orizontal"
      en: "bending moment at the wheel, in the horizontal plane"
  Mi2_left:
    symbol: "M_i2^A"
    unit: N*mm
    limits: any
    name: {ro: momentul încovoietor imediat la stânga roții, en: bending moment just left of the wheel}
  Mech2: {unit: N*mm, name: {ro: momentul echivalent în dreptul roții, en: equivalent moment at the wheel}}

  sigma_aIII:
    unit: MPa
    name:
      ro: "tensiunea admisibilă la încovoiere, în ciclu alternant simetric"
      en: allowable stress in fully reversed bending
  alpha:
    name:
      ro: factorul care echivalează ciclurile de torsiune și de încovoiere
      en: factor that converts the torsion cycle to the bending cycle
  W: {unit: mm^3, name: {ro: modulul de rezistență axial al secțiunii, en: section modulus in bending}}
  dA: {unit: mm, name: {ro: diametrul minim în dreptul lagărului A, en: least diameter at bearing A}}
  dB: {unit: mm, name: {ro: diametrul minim în dreptul lagărului B, en: least diameter at bearing B}}
  dA2: {unit: mm, name: {ro: diametrul minim al arborelui sub roată, en: least shaft diameter under the wheel}}
  dr_nec:
    unit: mm
    name: {ro: diametrul minim necesar în dreptul rulmenților, en: least diameter needed at the bearings}
  check:
    symbol: ""
    choices: verdict
    name: {ro: condiția de rezistență în dreptul pinionului, en: strength check at the pinion}
  check_A:
    symbol: ""
    choices: verdict
    name: {ro: condiția de rezistență în dreptul lagărului A, en: strength check at bearing A}
  check_B:
    symbol: ""
    choices: verdict
    name: {ro: condiția de rezistență în dreptul lagărului B, en: strength check at bearing B}

  sigma_r: {symbol: "sigma_−1", unit: MPa, name: {ro: rezistența la oboseală a arborelui la încovoiere, en: fatigue limit of the shaft in bending}}
  tau_r: {symbol: "tau_−1", unit: MPa, name: {ro: rezistența la oboseală a arborelui la torsiune, en: fatigue limit of the shaft in torsion}}
  tau_c: {unit: MPa, name: {ro: limita de curgere a arborelui la torsiune, en: yield strength of the shaft in torsion}}
  sigma_v: {unit: MPa, name: {ro: amplitudinea tensiunii de încovoiere, en: amplitude of the bending stress}}
  tau_v: {unit: MPa, name: {ro: amplitudinea și media tensiunii de torsiune, en: amplitude and mean of the torsional stress}}
  beta_ksigma: {symbol: beta_kσ, role: none, name: {ro: coeficientul de concentrare la încovoiere, en: notch factor in bending}}
  epsilon: {limits: "(0, 1]", name: {ro: factorul dimensional, en: size factor}}
  surface_factor: {symbol: gamma, limits: "(0, 1]", name: {ro: factorul de calitate a suprafeței, en: surface factor}}
  K_sigma: {name: {ro: coeficientul global de reducere la încovoiere, en: overall reduction factor in bending}}
  K_tau: {name: {ro: coeficientul global de reducere la torsiune, en: overall reduction factor in torsion}}
  c_sigma: {name: {ro: coeficientul de siguranță la încovoiere, en: safety factor in bending}}
  c_tau: {name: {ro: coeficientul de siguranță la torsiune, en: safety factor in torsion}}
  fatigue_safety: {name: {ro: coeficientul de siguranță global la oboseală, en: overall safety factor in fatigue}}
  W_keyed: {unit: mm^3, name: {ro: modulul de rezistență axial net, en: net section modulus in bending}}
  Wp_keyed: {unit: mm^3, name: {ro: modulul de rezistență polar net, en: net section modulus in torsion}}
  key_width: {unit: mm, name: {ro: lățimea penei, en: key width}}
  key_height: {unit: mm, name: {ro: înălțimea penei, en: key height}}
  key_length: {unit: mm, name: {ro: lungimea penei, en: key length}}
  keyway_depth: {unit: mm, name: {ro: adâncimea canalului din arbore, en: depth of the keyway in the shaft}}
  seat_diameter: {unit: mm, name: {ro: diametrul arborelui, en: shaft diameter}}
  lc: {unit: mm, name: {ro: lungimea de calcul a penei, en: bearing length of the key}}
  lc_min: {symbol: l_cmin, unit: mm, name: {ro: lungimea de calcul minimă a penei, en: least bearing length of the key}}
  sigma_s: {unit: MPa, name: {ro: tensiunea de strivire, en: crushing stress}}
  sigma_as: {unit: MPa, name: {ro: tensiunea admisibilă de strivire, en: allowable crushing stress}}
  tau_f: {unit: MPa, name: {ro: tensiunea de forfecare a penei, en: shear stress in the key}}
  tau_max: {unit: MPa, name: {ro: tensiunea maximă de torsiune, en: largest torsional stress}}
  keyed_bending_moment: {unit: N*m, name: {ro: momentul încovoietor în secțiune, en: bending moment at the section}}
  least_key_length: {unit: mm, name: {ro: lungimea totală minimă a penei, en: least overall length of the key}}
