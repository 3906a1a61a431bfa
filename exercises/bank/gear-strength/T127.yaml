id: T127
topic: gear-strength
title:
  ro: Momentul pe care îl suportă dinții la încovoiere
  en: The torque that the teeth can carry in bending
statement:
  ro: >-
    Ce moment de torsiune poate transmite cel mult un pinion cu dinți drepți, fără ca tensiunea de la piciorul
    dintelui, $sigma_F = Ft*K*YFa*YSa*Y_eps/(b*m)$, să o depășească pe cea admisibilă? $K$ este produsul factorilor de
    sarcină. Pentru durată nelimitată, $sigma_FP = sigma_Flim*YST/SFmin$.
  en: >-
    What is the largest torque that a spur pinion can pass on while the stress at the root of its tooth,
    $sigma_F = Ft*K*YFa*YSa*Y_eps/(b*m)$, stays within the permissible one? $K$ is the product of the load factors. For
    an unlimited life, $sigma_FP = sigma_Flim*YST/SFmin$.
hidden:
  width: {range: [10, 16]}
givens:
  z1: {range: [18, 31]}
  m: {from: modules, range: [2, 5]}
  b: {formula: width * m, step: 1}
  YFa: {formula: "tooth_form_factor(z1, 0)", step: 0.01}
  YSa: {formula: "stress_correction_factor(z1, 0)", step: 0.01}
  Y_eps: {range: [0.68, 0.74], step: 0.01}
  KA_Kv: {range: [1.1, 1.7], step: 0.05}
  KFbeta_KFalpha: {range: [1.2, 1.6], step: 0.05}
  sigma_Flim: {range: [280, 460], step: 10}
  YST: {from: [2]}
  SFmin: {from: [1.4, 1.5, 1.6, 1.7]}
steps:
  sigma_FP:
    formula: "permissible_root_stress(sigma_Flim, YST, SFmin)"
    note:
      ro: >-
        Tensiunea limită este o tensiune nominală, măsurată pe o roată etalon. Factorul de corecție al acelei roți o
        transformă în tensiune locală.
      en: >-
        The fatigue limit is a nominal stress, measured on a test gear. That gear's stress correction factor turns it
        into a local stress.
  K: {formula: KA_Kv * KFbeta_KFalpha}
  Y: {formula: YFa * YSa * Y_eps}
  Ft: {formula: "bearable_tooth_force(sigma_FP, K, Y, b, m)"}
  d1: {formula: "pitch_diameter(m, z1)"}
  Mt1: {formula: "tangential_couple(Ft, d1)", as: bearable_torque, ask: true}
examples:
  - givens: {z1: 20, m: 3, b: 36, YFa: 2.8, YSa: 1.55, Y_eps: 0.7, KA_Kv: 1.3, KFbeta_KFalpha: 1.4, sigma_Flim: 300, YST: 2,
      SFmin: 1.5}
    answers: {Mt1: 234.39365}
