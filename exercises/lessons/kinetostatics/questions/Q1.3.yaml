format: 2
id: Q1.3
topic: kinetostatics
title:
  ro: Efectul frecării într-o treaptă
  en: What friction does in a stage
statement:
  ro: Ungerea unui angrenaj se înrăutățește, iar randamentul scade. Turația și momentul de la intrare rămân aceleași.
  en: A gear pair's lubrication worsens, and its efficiency falls. The input speed and torque stay the same.
steps:
  choice:
    name:
      ro: Ce scade la ieșire?
      en: What falls at the output?
    answer:
      kind: options
      options:
        a:
          right: true
          text:
            ro: Momentul și puterea.
            en: The torque and the power.
          message:
            ro: Turația este impusă de numerele de dinți, deci puterea pierdută lipsește din moment.
            en: The numbers of teeth fix the speed, so the lost power comes out of the torque.
        b:
          text:
            ro: Turația și puterea.
            en: The speed and the power.
          message:
            ro: O curea poate aluneca, dar dinții nu. Turația depinde doar de numerele de dinți.
            en: A belt can slip, but teeth cannot. The speed depends only on the numbers of teeth.
        c:
          text:
            ro: Doar puterea.
            en: Only the power.
          message:
            ro: Puterea este momentul înmulțit cu viteza unghiulară. Ea scade numai dacă scade unul dintre ele.
            en: Power is torque times angular velocity. It cannot fall unless one of them does.
        d:
          text:
            ro: Turația, momentul și puterea.
            en: The speed, the torque and the power.
          message:
            ro: Fiecare dinte al pinionului împinge tot un dinte al roții, deci turația rămâne aceeași.
            en: Each tooth of the pinion still pushes one tooth of the wheel, so the speed stays the same.
