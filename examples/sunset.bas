10 REM A sunset over mountains and a lake: run it with --window
20 MODE 2:OFF
30 seed%=RND(-1983):horizon%=384
40 PROCpalette
50 PROCsky
60 PROCsun(800,horizon%+250,190)
70 PROCridge(10,horizon%+170,230)
80 PROCridge(11,horizon%+70,150)
90 PROClake
100 GCOL 0:ELLIPSE FILL 120,-40,520,170
110 PROCtree(230,100,PI/2+0.06,200,8)
120 END
130 DEF PROCpalette
140 LOCAL colour%,red%,green%,blue%
150 FOR colour%=0 TO 15
160   READ red%,green%,blue%:COLOUR colour%,red%,green%,blue%
170 NEXT
180 ENDPROC
190 REM Bands of colours 1 to 8, each shading into the next with a fill pattern
200 DEF PROCsky
210 LOCAL band%,top%
220 FOR band%=0 TO 14
230   PROCmix(1+band% DIV 2,1+(band%+1) DIV 2)
240   top%=1023-band%*40
250   RECTANGLE FILL 0,horizon%,1279,top%-horizon%
260 NEXT
270 GCOL 9:FOR band%=1 TO 40:PLOT RND(1279),1023-RND(RND(260)):NEXT
280 ENDPROC
290 DEF PROCmix(a%,b%)
300 LOCAL odd%,even%
310 odd%=2*FNspread(a%)+FNspread(b%):even%=2*FNspread(b%)+FNspread(a%)
320 VDU 23,2,odd%,even%,odd%,even%,odd%,even%,odd%,even%:GCOL 16,0
330 ENDPROC
340 REM A pattern's byte holds two pixels, with their bits interleaved
350 DEF FNspread(c%)=(c% AND 1)+2*(c% AND 2)+4*(c% AND 4)+8*(c% AND 8)
360 DEF PROCsun(x%,y%,radius%)
370 PROCmix(8,9):CIRCLE FILL x%,y%,radius%
380 GCOL 9:CIRCLE FILL x%,y%,radius%-24
390 ENDPROC
400 DEF PROCridge(colour%,height%,roughness)
410 GCOL colour%
420 PROCslope(0,height%+60,1280,height%-30,roughness)
430 ENDPROC
440 REM Push the middle of a slope up or down, and do the same to each half
450 DEF PROCslope(x1%,y1%,x2%,y2%,roughness)
460 LOCAL x%,y%
470 IF x2%-x1%<=8 THEN LINE x1%,horizon%,x1%,y1%:ENDPROC
480 x%=(x1%+x2%) DIV 2:y%=(y1%+y2%)/2+(RND(1)-0.5)*roughness
490 IF y%<horizon% THEN y%=horizon%
500 PROCslope(x1%,y1%,x%,y%,roughness*0.62)
510 PROCslope(x%,y%,x2%,y2%,roughness*0.62)
520 ENDPROC
530 REM Copy the scene upside down, a rippled row at a time
540 DEF PROClake
550 LOCAL depth%,ripple%
560 GCOL 12:RECTANGLE FILL 0,0,1279,horizon%-4
570 FOR depth%=8 TO horizon% STEP 8
580   ripple%=SIN(depth%*0.37)*depth%/10
590   RECTANGLE 0,horizon%+depth%*1.4,1279,0 TO ripple%,horizon%-depth%
600 NEXT
610 ENDPROC
620 DEF PROCtree(x,y,angle,length,depth%)
630 LOCAL tip_x,tip_y,side%
640 tip_x=x+length*COS(angle):tip_y=y+length*SIN(angle)
650 FOR side%=0 TO (depth%-5)*6 STEP 4:LINE x+side%,y,tip_x+side%*0.7,tip_y:NEXT
660 IF depth%=0 THEN ENDPROC
670 PROCtree(tip_x,tip_y,angle+0.15+RND(1)*0.45,length*(0.62+RND(1)*0.16),depth%-1)
680 PROCtree(tip_x,tip_y,angle-0.15-RND(1)*0.45,length*(0.62+RND(1)*0.16),depth%-1)
690 ENDPROC
700 DATA 10,6,24, 20,14,62, 48,22,96, 92,30,118, 146,42,122
710 DATA 200,62,108, 238,102,84, 252,150,72, 255,198,92, 255,244,196
720 DATA 84,34,98, 42,20,68, 36,24,84, 0,0,0, 0,0,0, 255,255,255
