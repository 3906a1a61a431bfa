topics:
  kinetostatics: {ro: Cinetostatica transmisiilor, en: "Speeds, torques and power"}
  gear-geometry: {ro: Geometria angrenajelor, en: Gear geometry}
  gear-strength: {ro: Rezistența angrenajelor, en: Gear strength}
  gear-forces: {ro: Forțe în angrenaje, en: Mesh forces}
  shafts: {ro: Arbori, en: Shafts}
  rolling-bearings: {ro: Rulmenți, en: Rolling bearings}
  belts: {ro: Transmisii prin curele, en: Belt drives}
  chains: {ro: Transmisii prin lanț, en: Chain drives}
  plain-bearings: {ro: Lagăre cu alunecare, en: Plain bearings}
  variators: {ro: Variatoare, en: Variators}
  other: {ro: Alte capitole, en: Other topics}
