keyed_section_modulus:
  ro: Din modulul secțiunii pline se scade partea pe care o îndepărtează canalul de pană.
  en: From the modulus of the solid section we take the part that the keyway removes.
fatigue_reduction:
  ro: >-
    Rezistența la oboseală se măsoară pe epruvete mici, netede și lustruite. Concentratorul de tensiuni, diametrul mai
    mare și suprafața mai rugoasă o micșorează.
  en: >-
    The fatigue limit is measured on small, smooth, polished specimens. A notch, a larger diameter and a rougher
    surface each lower it.
reversed_safety:
  ro: >-
    Tensiunea medie este nulă, deci rezistența la oboseală se compară numai cu amplitudinea, majorată cu coeficientul
    de reducere.
  en: >-
    The mean stress is zero, so the fatigue limit is compared with the amplitude alone, raised by the reduction
    factor.
soderberg_safety:
  ro: >-
    Amplitudinea consumă o fracțiune din rezistența la oboseală, iar tensiunea medie o fracțiune din limita de
    curgere. Pe dreapta lui Soderberg, suma lor este 1.
  en: >-
    The amplitude uses up a share of the fatigue limit, and the mean stress a share of the yield strength. On
    Soderberg's line the two add up to 1.
combined_safety:
  ro: >-
    Încovoierea și torsiunea solicită aceeași secțiune, deci coeficientul global este mai mic decât fiecare dintre cei
    doi.
  en: Bending and torsion load the same section, so the overall factor is smaller than either of the two.
