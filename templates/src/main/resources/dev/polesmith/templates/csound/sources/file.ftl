  afile[] diskin2 "${voice.file}"
  ain = afile[0]
