  ain vco2 0.5, ${instrument.pitch}, 2, ${voice.width}
  ain = (ain + 0.5 - ${voice.width}) * ${voice.swing} ; With no DC
