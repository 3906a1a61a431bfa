torque:
  ro: >-
    Puterea este produsul dintre momentul de torsiune și viteza unghiulară, $P = Mt*omega$, cu $omega = pi*n/30$.
    Factorul 10⁶ face trecerea între kW și Nmm.
  en: Power is torque times angular speed, $P = Mt*omega$, with $omega = pi*n/30$. The factor 10⁶ links kW with N·mm.
power: torque
speed_from_power: torque
tooth_ratio:
  ro: >-
    Ambele roți avansează cu același număr de dinți în același timp, deci turațiile lor sunt invers proporționale cu
    numerele de dinți.
  en: >-
    Both wheels advance by the same number of teeth in the same time, so their speeds are in inverse proportion to
    their numbers of teeth.
driven_speed:
  ro: >-
    Raportul de transmitere este turația arborelui conducător împărțită la cea a arborelui condus. Frecarea micșorează
    momentul, dar nu schimbă turațiile.
  en: The ratio is the driving speed over the driven one. Friction costs torque, but leaves the speeds as they are.
driving_speed: driven_speed
driven_power:
  ro: Frecarea transformă o parte din putere în căldură; randamentul este fracțiunea care ajunge la arborele condus.
  en: Friction turns part of the power into heat; the efficiency is the share that reaches the driven shaft.
driving_power:
  ro: Arborele conducător trebuie să acopere și pierderile, deci puterea utilă se împarte la randament.
  en: The driving shaft must supply the losses as well as the useful power, so we divide by the efficiency.
driven_torque:
  ro: >-
    Puterea este produsul dintre moment și viteza unghiulară. Când turația se împarte la raportul de transmitere,
    momentul se înmulțește cu el, iar randamentul ține seama de pierderi.
  en: >-
    Power is torque times angular speed. Where the speed is divided by the ratio, the torque is multiplied by it, and
    the efficiency takes off the losses.
driving_torque:
  ro: >-
    Spre intrare, turația se înmulțește cu raportul de transmitere, deci momentul se împarte la el. Arborele
    conducător acoperă și pierderile, deci momentul se împarte și la randament.
  en: >-
    Toward the input the speed is multiplied by the ratio, so the torque is divided by it. The driving shaft also
    covers the losses, so we divide by the efficiency too.
surface_speed:
  ro: La o rotație, un punct al cercului parcurge $pi*d$. Împărțirea la 60 și la 1000 transformă mm/min în m/s.
  en: In one turn a point of the circle travels $pi*d$. Dividing by 60 and by 1000 turns mm/min into m/s.
overall_ratio:
  ro: >-
    Fiecare treaptă împarte turația primită de la cea dinainte, deci rapoartele treptelor legate în serie se
    înmulțesc.
  en: Each stage divides the speed that it receives, so the ratios of stages in series multiply.
remaining_ratio: overall_ratio
signed_external_ratio:
  ro: >-
    Turațiile sunt invers proporționale cu numerele de dinți. Roțile unui angrenaj exterior se rotesc în sensuri
    opuse, de unde semnul minus.
  en: >-
    The speeds are in inverse proportion to the numbers of teeth. The gears of an external pair turn opposite ways,
    hence the minus.
ratio_from_torques:
  ro: >-
    Momentul la ieșire este momentul la intrare înmulțit cu raportul de transmitere și cu randamentul. Cunoscând
    ambele momente, rezultă raportul.
  en: >-
    The output torque is the input torque times the ratio and the efficiency. With both torques known, that gives the
    ratio.
