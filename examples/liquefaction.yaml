# From a made-up delivery to FL. It needs no pile. `liquefied-pier.yaml` goes on from here.
title: Reclaimed ground
ground:
  boring: delivery
  laboratory: delivery
liquefaction: {khg: 0.6, motion: type_2}
