# From a made-up delivery to FL. It needs no pile. `liquefied-pier.yaml` goes on from here.
title: Reclaimed ground
ground:
  boring: delivery/BORING/DATA/BED0001.XML
  laboratory: delivery/BORING/TEST/STB0001.XML
liquefaction: {khg: 0.6, motion: type_2}
