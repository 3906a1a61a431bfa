format: 2
id: Q7.1
topic: belts
title:
  ro: Ce este la fel la ambele roți
  en: What both pulleys have in common
statement:
  ro: O curea leagă o roată mică de una mare. Alunecarea și pierderile se neglijează.
  en: A belt joins a small pulley to a large one. Slip and losses are neglected.
steps:
  choice:
    name:
      ro: Ce mărime este aceeași la ambele roți?
      en: Which quantity is the same at both pulleys?
    answer:
      kind: options
      options:
        a:
          right: true
          text:
            ro: Viteza periferică.
            en: The surface speed.
          message:
            ro: Ambele cercuri primitive se mișcă odată cu aceeași curea.
            en: Both pitch circles move with the same belt.
        b:
          text:
            ro: Viteza unghiulară.
            en: The angular velocity.
          message:
            ro: Roata mare face mai puține rotații pentru aceeași lungime de curea.
            en: The large pulley makes fewer turns for the same length of belt.
        c:
          text:
            ro: Momentul de torsiune.
            en: The torque.
          message:
            ro: Forța utilă este aceeași, dar la roata mare are brațul mai lung.
            en: The effective pull is the same, but its arm is longer on the large pulley.
        d:
          text:
            ro: Unghiul de înfășurare.
            en: The wrap angle.
          message:
            ro: Unghiurile sunt egale numai la roți egale.
            en: The angles are equal only on equal pulleys.
