format: 2
id: Q1.4
topic: kinetostatics
title:
  ro: Puterea cerută motorului
  en: The power that the motor must give
statement:
  ro: O mașină cere 8 kW. Reductorul ei are raportul 20 și randamentul 0,8.
  en: A machine needs 8 kW. Its reducer has a ratio of 20 and an efficiency of 0.8.
steps:
  choice:
    name:
      ro: Ce putere trebuie să dea motorul?
      en: What power must the motor give?
    answer:
      kind: options
      options:
        a:
          right: true
          text:
            ro: 10 kW
            en: 10 kW
          message:
            ro: Din 10 kW se pierde o cincime și rămân 8 kW.
            en: A fifth of 10 kW is lost, and 8 kW remain.
        b:
          text:
            ro: 6,4 kW
            en: 6.4 kW
          message:
            ro: Ați înmulțit cu randamentul. Motorul trebuie să dea mai mult decât primește mașina.
            en: You multiplied by the efficiency. The motor must give more than the machine receives.
        c:
          text:
            ro: 9,6 kW
            en: 9.6 kW
          message:
            ro: Pierderea este o cincime din puterea de la intrare, nu din cea de la ieșire.
            en: The loss is a fifth of the input power, not of the output power.
        d:
          text:
            ro: 0,5 kW
            en: 0.5 kW
          message:
            ro: Raportul schimbă momentul și turația. Un reductor nu poate mări puterea.
            en: The ratio changes the torque and the speed. A reducer cannot increase power.
