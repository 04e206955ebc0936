	sound = PlayBuf.ar(1, buffer, BufRateScale.kr(buffer));
