format: 2
id: Q2.8
topic: gear-geometry
title:
  ro: Modulul unei roți conice
  en: The module of a bevel gear
statement:
  ro: O roată conică cu dinți drepți are modulul exterior de 4 mm.
  en: A straight bevel gear has an outer module of 4 mm.
steps:
  choice:
    name:
      ro: Cum este modulul la mijlocul lățimii?
      en: What is the module at the middle of the face?
    answer:
      kind: options
      options:
        a:
          right: true
          text:
            ro: Mai mic, în raportul dintre $Rm$ și $Re$.
            en: Smaller, in the ratio of $Rm$ to $Re$.
          message:
            ro: Același număr de dinți încape pe un cerc mai mic, proporțional cu distanța de la vârf.
            en: The same number of teeth fits on a smaller circle, in proportion to the distance from the apex.
        b:
          text:
            ro: Același, fiindcă numărul de dinți este același.
            en: The same, as the number of teeth is the same.
          message:
            ro: Modulul este diametrul împărțit la numărul de dinți, iar diametrul scade spre vârf.
            en: The module is the diameter over the number of teeth, and the diameter falls toward the apex.
        c:
          text:
            ro: Jumătate din cel exterior.
            en: Half of the outer one.
          message:
            ro: Așa ar fi doar dacă dinții ar ajunge până la vârful conului.
            en: That would be so only if the teeth reached all the way to the apex.
        d:
          text:
            ro: Mai mic, fiind înmulțit cu $cos(delta)$.
            en: Smaller, by the factor $cos(delta)$.
          message:
            ro: Cosinusul proiectează înălțimea dintelui. Modulul depinde de locul de pe generatoare.
            en: The cosine projects the tooth's height. The module depends on the place along the side of the cone.
