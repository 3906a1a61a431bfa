format: 2
id: Q6.8
topic: rolling-bearings
title:
  ro: Sarcinile axiale ale unei perechi
  en: The axial loads of a pair
statement:
  ro: >-
    Într-un montaj în X, rulmentul $A$ induce 900 N, iar $B$ induce 1400 N. O forță exterioară de 300 N împinge arborele
    spre $B$.
  en: >-
    In an X arrangement, bearing $A$ induces 900 N and $B$ induces 1400 N. An external thrust of 300 N pushes the shaft
    toward $B$.
steps:
  choice:
    name:
      ro: Ce sarcini axiale au rulmenții?
      en: What axial loads do the bearings carry?
    answer:
      kind: options
      options:
        a:
          right: true
          text:
            ro: 1100 N pe $A$ și 1400 N pe $B$.
            en: 1100 N on $A$ and 1400 N on $B$.
          message:
            ro: >-
              Pe $B$ apasă 1200 N, mai puțin decât induce el. Rămâne deci cu 1400 N, din care 300 N țin forța
              exterioară, iar restul ajunge la $A$.
            en: >-
              What presses on $B$ is 1200 N, less than it induces. So it keeps 1400 N, of which 300 N hold the thrust
              and the rest reaches $A$.
        b:
          text:
            ro: 900 N pe $A$ și 1200 N pe $B$.
            en: 900 N on $A$ and 1200 N on $B$.
          message:
            ro: Echilibrul este respectat, dar $B$ nu poate avea mai puțin decât forța lui indusă.
            en: The forces balance, but $B$ cannot carry less than its induced force.
        c:
          text:
            ro: 900 N pe $A$ și 1700 N pe $B$.
            en: 900 N on $A$ and 1700 N on $B$.
          message:
            ro: Forța exterioară se adună cu forța indusă în celălalt rulment, nu cu cea proprie.
            en: The thrust adds to the force induced in the other bearing, not to a bearing's own.
        d:
          text:
            ro: 1700 N pe $A$ și 1400 N pe $B$.
            en: 1700 N on $A$ and 1400 N on $B$.
          message:
            ro: Așa ar fi în O, unde o forță îndreptată spre $B$ este oprită de $A$.
            en: That would hold in O, where $A$ stops a thrust that points toward $B$.
