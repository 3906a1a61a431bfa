format: 2
id: X1
topic: gear-geometry
title: {ro: Subtăierea dinților pinionului, en: Undercut of a pinion's teeth}
statement:
  ro: Un pinion cu dinți drepți, fără deplasare de profil, este prelucrat cu o cremalieră standard de 20°.
  en: A spur pinion with no profile shift is cut with a standard 20° rack.
givens:
  m: {from: [2, 2.5, 3, 4, 5], unit: mm, name: {ro: modulul, en: module}}
  z1: {from: [11, 12, 13], name: {ro: numărul de dinți, en: number of teeth}}
steps:
  d1: {formula: m * z1, unit: mm, name: {ro: diametrul de divizare, en: pitch diameter}, ask: true}
  defect:
    name:
      ro: Ce defect apare la prelucrare, de ce este dăunător și cum se evită
      en: What fault the cutting leaves, why it does harm, and how it is avoided
    answer:
      kind: essay
      lines: 5
      model:
        ro: >-
          Cu {z1} dinți, adică sub 17, scula subtaie piciorul dintelui, care rezistă mai puțin la încovoiere.
          Subtăierea se evită printr-o deplasare pozitivă de profil sau cu mai mulți dinți.
        en: >-
          With {z1} teeth, which is fewer than 17, the tool undercuts the root, and the tooth is weaker in bending.
          A positive profile shift avoids this, and so do more teeth.
