10 REM Snake. Steer with the arrow keys, or Z X K M; Q gives up.
20 REM It plays in a terminal, and better with --window.
30 MODE 1:OFF:COLOUR 2,2
40 VDU 23,224,126,255,255,255,255,255,255,126
50 VDU 23,225,12,24,126,255,255,255,255,102
60 wide%=40:high%=22:cells%=wide%*high%
70 DIM solid&(cells%),body%(cells%)
80 PROCwalls
90 place%=cells% DIV 2+5:heading%=1:head%=0:tail%=0:growth%=3:score%=0
100 body%(0)=place%:PROCput(place%,2,224):PROCnew_apple
110 REPEAT
120   WAIT 12-score% DIV 8
130   key%=INKEY(0)
140   PROCsteer(key%)
150   place%+=heading%
160   IF place%=apple% THEN score%+=1:growth%+=3:SOUND 1,-10,150,1
170   IF growth%>0 THEN growth%-=1 ELSE PROCput(body%(tail%),0,32):tail%=(tail%+1) MOD cells%
180   crashed%=solid&(place%)
190   head%=(head%+1) MOD cells%:body%(head%)=place%
200   PROCput(place%,2-crashed%,224)
210   IF place%=apple% THEN PROCnew_apple
220 UNTIL crashed% OR (key% OR 32)=ASC"q"
230 COLOUR 3:PRINT TAB(0,high%);"Game over. You ate ";score%;" apples."
240 ON
250 END
260 DEF PROCwalls
270 LOCAL cell%
280 FOR cell%=0 TO wide%-1
290   PROCput(cell%,3,ASC"#"):PROCput(cells%-1-cell%,3,ASC"#")
300 NEXT
310 FOR cell%=wide% TO cells%-wide% STEP wide%
320   PROCput(cell%,3,ASC"#"):PROCput(cell%-1,3,ASC"#")
330 NEXT
340 ENDPROC
350 DEF PROCput(cell%,colour%,shape%)
360 COLOUR colour%:PRINT TAB(cell% MOD wide%,cell% DIV wide%);CHR$(shape%);
370 IF shape%=32 OR shape%=225 THEN solid&(cell%)=0 ELSE solid&(cell%)=1
380 ENDPROC
390 DEF PROCnew_apple
400 REPEAT apple%=RND(cells%)-1:UNTIL solid&(apple%)=0
410 PROCput(apple%,1,225)
420 COLOUR 3:PRINT TAB(0,high%);"Apples: ";score%;
430 ENDPROC
440 REM A snake cannot turn back on itself
450 DEF PROCsteer(key%)
460 LOCAL wanted%
470 CASE key% OF
480   WHEN 136,ASC"z",ASC"Z":wanted%=-1
490   WHEN 137,ASC"x",ASC"X":wanted%=1
500   WHEN 138,ASC"m",ASC"M":wanted%=wide%
510   WHEN 139,ASC"k",ASC"K":wanted%=-wide%
520 ENDCASE
530 IF wanted%<>0 AND wanted%<>-heading% THEN heading%=wanted%
540 ENDPROC
