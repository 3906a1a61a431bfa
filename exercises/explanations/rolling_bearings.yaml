induced_axial_force:
  ro: >-
    Corpurile de rostogolire ating inelele după o direcție înclinată, deci chiar și o sarcină pur radială face
    rulmentul să împingă în lungul arborelui.
  en: >-
    The rolling elements touch the rings at a slant, so even a purely radial load makes the bearing push along the
    shaft.
paired_axial_load:
  ro: >-
    Arborele este în echilibru axial. Un rulment preia suma forțelor care apasă pe el, dacă ea îi depășește forța
    indusă; altfel rămâne încărcat doar cu propria forță indusă.
  en: >-
    The shaft is in axial balance. A bearing takes the sum of the forces that press on it if that exceeds its own
    induced force; otherwise it carries just its induced force.
equivalent_load:
  ro: >-
    Sarcina echivalentă este sarcina pur radială care ar da aceeași durabilitate. Sarcina axială contează numai dacă
    $Fa > e*Fr$.
  en: >-
    The equivalent load is the purely radial load that would give the same life. The axial load counts only if $Fa >
    e*Fr$.
life_exponent:
  ro: >-
    Încercările la oboseală dau exponentul 3 pentru bile, care au contact punctiform, și 10/3 pentru role, care au
    contact liniar.
  en: >-
    Fatigue tests give the exponent 3 for balls, which touch at a point, and 10/3 for rollers, which touch along a
    line.
rating_life:
  ro: >-
    Sarcina dinamică de bază $C$ este cea sub care 90 % dintre rulmenți rezistă un milion de rotații. Sub altă sarcină,
    durabilitatea în milioane de rotații este $L = (C/P)**p$.
  en: >-
    The rating $C$ is the load under which 90 % of bearings last a million revolutions. Under another load, the life
    in millions of revolutions is $L = (C/P)**p$.
required_rating: rating_life
bearable_load: rating_life
life_in_hours:
  ro: Oboseala depinde de numărul de rotații, iar arborele face $60*n$ rotații pe oră.
  en: Fatigue depends on the number of revolutions, and the shaft makes $60*n$ of them an hour.
life_in_revolutions: life_in_hours
